#include "practice/practice.h"

void practice_init(struct practice *practice) {
    *practice = (struct practice){0};
    mpz_init(practice->times);
}

void practice_finish(struct practice *practice) {
    mpz_clear(practice->times);
}

struct question practice_question(struct narration *narration, const struct practice *practice,
                                  const struct working *working) {
    if (practice->topic <= TOPIC_LEFT)
        return ask_move(narration, working_board(working), practice->topic, practice->times);
    return working->kind->ask(narration, working);
}

static bool has_question(const struct working *working) {
    enum { DIGITS = 9 }; /* its words are not wanted */
    struct pool pool = {0};
    struct narration narration = working_narration(&pool, DIGITS, working);
    const bool asks = working_board(working) || working->kind->ask(&narration, working).prompt;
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

/* A table's question is about the stop that it stands on, which the screen then hides. */
void practice_start_here(struct practice *practice, struct working *working,
                         dayan_direction direction) {
    practice->mode = go_to_question(working, direction) ? MODE_ASKING : MODE_SCORE;
    const dayan_board *board = working_board(working);
    if (board)
        practice->topic = dayan_board_at_end(board, DAYAN_FORWARD) ? TOPIC_ANSWER : TOPIC_TIMES;
    else
        practice->topic = TOPIC_TABLE;
}

void practice_start(struct practice *practice, struct working *working) {
    const dayan_board *board = working_board(working);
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

void practice_pass(struct practice *practice, struct working *working, mpz_srcptr times) {
    if (practice->topic == TOPIC_TIMES && times)
        mpz_set(practice->times, times);
    else if (practice->topic == TOPIC_TIMES)
        dayan_board_next_run(working_board(working), practice->times);

    if (practice->topic < TOPIC_LEFT)
        practice->topic++;
    else if (practice->topic == TOPIC_LEFT
                 ? dayan_board_subtract(working_board(working), practice->times)
                 : working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP))
        practice_start_here(practice, working, DAYAN_FORWARD);
    else
        practice->mode = MODE_SCORE;
}

/* On a board, the question before a move is the left cell of the run that led here. */
bool practice_retreat(struct practice *practice, struct working *working) {
    dayan_board *board = working_board(working);
    if (practice->mode == MODE_SCORE) {
        practice_start_here(practice, working, DAYAN_BACK);
    } else if (practice->topic == TOPIC_RIGHT || practice->topic == TOPIC_LEFT) {
        practice->topic--;
    } else if (board && !dayan_board_at_end(board, DAYAN_BACK)) {
        mpz_set(practice->times, dayan_board_subtractions(board));
        dayan_board_step(board, DAYAN_BACK, DAYAN_WHOLE_STEP);
        practice->topic = TOPIC_LEFT;
    } else {
        const bool has_moved = working_advance(working, DAYAN_BACK, DAYAN_ONE_STOP) &&
                               go_to_question(working, DAYAN_BACK);
        practice_start_here(practice, working, DAYAN_FORWARD);
        return has_moved;
    }
    return true;
}
