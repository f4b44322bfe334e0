#include "practice/practice.h"

#include "explain/board/board.h"
#include "text/join.h"

void practice_init(struct practice *practice) {
    *practice = (struct practice){0};
    mpz_init(practice->times);
}

void practice_finish(struct practice *practice) {
    mpz_clear(practice->times);
    hand_clear(&practice->hand);
}

bool asks_for_row(const struct practice *practice) {
    return practice->is_by_hand && practice->mode == MODE_ASKING && practice->topic == TOPIC_TIMES;
}

/* A board's questions are about its next move. All others are about the stop that they stand on,
 * whose entry the screen then hides. */
static dayan_board *board_to_move(const struct working *working) {
    return working->is_textbook ? NULL : working_board(working);
}

bool is_first_of_board(const struct practice *practice, const struct working *working) {
    const struct euclid *lines = working_lines(working);
    const dayan_board *board = working_board(working);
    return board && !is_within_move(practice, working) &&
           (lines ? euclid_stop(lines) == 1 : dayan_board_at_end(board, DAYAN_BACK));
}

const dayan_congruence *inverse_to_give(const struct practice *practice,
                                        const struct working *working) {
    enum { SMALL_MODULUS = 100 };
    const dayan_board *board = working_board(working);
    if (dayan_table_stage(working->table) != DAYAN_STAGE_MULTIPLIER_BOARD ||
        !is_first_of_board(practice, working) ||
        mpz_cmp_ui(problem_number(board, DAYAN_BOARD_B), SMALL_MODULUS) > 0)
        return NULL;
    return dayan_board_congruence(board);
}

struct question practice_question(struct narration *narration, const struct practice *practice,
                                  const struct working *working) {
    const struct euclid *lines = working_lines(working);
    if (lines ? lines->part == PART_END : practice->topic > TOPIC_LEFT)
        return working->kind->ask(narration, working);
    if (asks_for_row(practice))
        return ask_by_hand(narration, working_board(working));
    struct question question =
        lines ? ask_line(narration, lines, practice->topic)
              : ask_move(narration, working_board(working), practice->topic, practice->times);
    if (inverse_to_give(practice, working))
        question.prompt = text_joined(
            narration->pool, question.prompt,
            phrase(narration, tr("Or, if you know %s, just type that."), unknown(narration)));
    return question;
}

static bool has_question(const struct working *working) {
    enum { DIGITS = 9 }; /* its words are not wanted */
    const struct euclid *lines = working_lines(working);
    if (lines && lines->part != PART_END)
        return first_topic(lines) != TOPIC_COUNT;
    struct pool pool = {0};
    struct narration narration = working_narration(&pool, DIGITS, working);
    const bool asks = board_to_move(working) || working->kind->ask(&narration, working).prompt;
    pool_clear(&pool);
    return asks;
}

/* False if the working ends first. */
static bool go_to_question(struct working *working, dayan_direction direction) {
    while (!has_question(working)) {
        if (!working_advance(working, direction, DAYAN_ONE_STOP))
            return false;
    }
    return true;
}

void practice_start_here(struct practice *practice, struct working *working,
                         dayan_direction direction) {
    practice->mode = go_to_question(working, direction) ? MODE_ASKING : MODE_SCORE;
    const dayan_board *board = working_board(working);
    if (working_lines(working))
        practice->topic = first_topic(working_lines(working));
    else if (board)
        practice->topic = dayan_board_at_end(board, DAYAN_FORWARD) ? TOPIC_ANSWER : TOPIC_TIMES;
    else
        practice->topic = TOPIC_TABLE;
}

void practice_start(struct practice *practice, struct working *working) {
    const dayan_board *board = board_to_move(working);
    const bool was_at_end = working_at_end(working, DAYAN_FORWARD);
    if (!board || dayan_board_at_end(board, DAYAN_FORWARD))
        working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    /* A conflict ends the working, but is still a question. */
    if (working_at_end(working, DAYAN_FORWARD) && (was_at_end || !has_question(working)))
        working_go_to_end(working, DAYAN_BACK);
    practice_start_here(practice, working, DAYAN_FORWARD);
}

void practice_skip_to_end(struct practice *practice, struct working *working) {
    working_go_to_end(working, DAYAN_FORWARD);
    practice_start_here(practice, working, DAYAN_FORWARD);
    practice->mode = MODE_SCORE;
}

bool is_within_move(const struct practice *practice, const struct working *working) {
    return practice->topic == TOPIC_RIGHT ||
           (practice->topic == TOPIC_LEFT && !working->is_textbook);
}

void practice_pass(struct practice *practice, struct working *working, mpz_srcptr times) {
    dayan_board *board = board_to_move(working);
    if (practice->topic == TOPIC_TIMES && times)
        mpz_set(practice->times, times);
    else if (practice->topic == TOPIC_TIMES)
        dayan_board_next_run(board, practice->times);

    if (practice->topic < (board ? TOPIC_LEFT : TOPIC_RIGHT))
        practice->topic++;
    else if (board && practice->topic == TOPIC_LEFT
                 ? dayan_board_subtract(board, practice->times)
                 : working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP))
        practice_start_here(practice, working, DAYAN_FORWARD);
    else
        practice->mode = MODE_SCORE;
}

/* The question before a move is the last one of the move that led here. */
bool practice_retreat(struct practice *practice, struct working *working) {
    dayan_board *board = board_to_move(working);
    if (practice->mode == MODE_SCORE) {
        practice_start_here(practice, working, DAYAN_BACK);
    } else if (is_within_move(practice, working)) {
        practice->topic--;
    } else if (board && practice->is_by_hand && hand_undo(&practice->hand, board)) {
        practice->topic = TOPIC_TIMES;
    } else if (board && !dayan_board_at_end(board, DAYAN_BACK)) {
        mpz_set(practice->times, dayan_board_subtractions(board));
        dayan_board_step(board, DAYAN_BACK, DAYAN_WHOLE_STEP);
        practice->topic = TOPIC_LEFT;
    } else {
        const bool has_moved = working_advance(working, DAYAN_BACK, DAYAN_ONE_STOP) &&
                               go_to_question(working, DAYAN_BACK);
        practice_start_here(practice, working, DAYAN_FORWARD);
        if (has_moved && working->is_textbook && practice->topic == TOPIC_TIMES)
            practice->topic = TOPIC_RIGHT;
        return has_moved;
    }
    return true;
}
