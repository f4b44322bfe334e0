#include "practice/practice.h"

#include "text/unicode.h"

enum { FEEDBACK_DIGITS = 24 };

struct question practice_question(struct narration *narration, const struct practice *practice,
                                  const struct working *working) {
    if (practice->topic <= TOPIC_LEFT)
        return ask_move(narration, working_board(working), practice->topic, practice->times);
    return working->kind->ask(narration, working);
}

static bool table_asks(const struct working *working) {
    struct pool pool = {0};
    struct narration narration = working_narration(&pool, FEEDBACK_DIGITS, working);
    const bool asks = !working_board(working) && working->kind->ask(&narration, working).prompt;
    pool_clear(&pool);
    return asks;
}

/* A table's question is about the stop that it stands on, which the screen then hides. */
static void find_question(struct practice *practice, struct working *working) {
    while (!practice->finished && !working_board(working) && !table_asks(working))
        practice->finished = !working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP);

    const dayan_board *board = working_board(working);
    if (board)
        practice->topic = dayan_board_at_end(board, DAYAN_FORWARD) ? TOPIC_ANSWER : TOPIC_TIMES;
    else
        practice->topic = TOPIC_TABLE;
}

static void switch_on(struct practice *practice) {
    if (!practice->is_on)
        mpz_init(practice->times);
    practice->is_on = true;
    practice->finished = false;
}

void practice_start_here(struct practice *practice, struct working *working,
                         dayan_direction direction) {
    switch_on(practice);
    while (direction == DAYAN_BACK && !working_board(working) && !table_asks(working) &&
           working_advance(working, DAYAN_BACK, DAYAN_ONE_STOP))
        continue;
    if (working_at_end(working, DAYAN_BACK) && direction == DAYAN_BACK)
        practice->finished = true;
    find_question(practice, working);
}

void practice_start(struct practice *practice, struct working *working) {
    switch_on(practice);
    /* What is on screen has been seen, so begin after it. */
    const dayan_board *board = working_board(working);
    const bool was_at_start = working_at_end(working, DAYAN_BACK);
    const bool was_at_end = working_at_end(working, DAYAN_FORWARD);
    if (!board || dayan_board_at_end(board, DAYAN_FORWARD))
        working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    /* A conflict ends the working, but is still a question. */
    if (working_at_end(working, DAYAN_FORWARD) && (was_at_end || !table_asks(working))) {
        working_advance(working, DAYAN_BACK, DAYAN_ALL_THE_WAY);
        practice->has_seen_ahead |= !was_at_start;
    }
    find_question(practice, working);
}

static void record(struct practice *practice, bool is_first_try) {
    practice->scores[practice->topic].asked++;
    practice->scores[practice->topic].first_try += is_first_try;
    practice->missed = false;
    practice->hints = 0;
}

/* A question that is left after a mistake or a hint still counts. */
static void leave_question(struct practice *practice) {
    if (practice->missed || practice->hints)
        record(practice, false);
    buffer_finish(&practice->feedback);
}

void practice_stop(struct practice *practice) {
    if (practice->is_on)
        mpz_clear(practice->times);
    leave_question(practice);
    practice->is_on = false;
}

void practice_skip_to_end(struct practice *practice, struct working *working) {
    while (working_advance(working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY))
        continue;
    find_question(practice, working);
    practice->finished = true;
}

static void advance(struct practice *practice, struct working *working) {
    record(practice,
           practice->verdict == VERDICT_RIGHT && !practice->missed && practice->hints == 0);
    if (practice->topic < TOPIC_LEFT) {
        practice->topic++;
        return;
    }
    if (practice->topic == TOPIC_LEFT)
        dayan_board_subtract(working_board(working), practice->times);
    else
        practice->finished = !working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    find_question(practice, working);
}

/* A NULL text asks for the entry to be shown. */
enum verdict practice_reply(struct practice *practice, struct working *working, const char *text) {
    struct pool pool = {0};
    struct narration narration = working_narration(&pool, FEEDBACK_DIGITS, working);
    const struct question question = practice_question(&narration, practice, working);
    const struct reply reply =
        text ? read_reply(&pool, text) : (struct reply){.number = question.value};
    struct judgement judgement = text ? judge(&narration, &question, reply)
                                      : (struct judgement){VERDICT_SHOWN, question.praise};
    const bool moves_on = judgement.verdict == VERDICT_RIGHT || judgement.verdict == VERDICT_SHOWN;
    if (moves_on && practice->topic == TOPIC_TIMES) {
        mpz_set(practice->times, reply.number);
        judgement.feedback = praise_for_times(&narration, practice->times, question.value);
    }
    practice->verdict = judgement.verdict;
    practice->missed |= judgement.verdict == VERDICT_WRONG;
    buffer_clear(&practice->feedback);
    if (!moves_on && text)
        buffer_add(&practice->feedback, echo_of(&pool, text));
    buffer_add(&practice->feedback, judgement.feedback);
    pool_clear(&pool);
    if (moves_on)
        advance(practice, working);
    return judgement.verdict;
}

/* Goes back a question. On a board, that is the left cell of the run that led here. */
static bool retreat(struct practice *practice, struct working *working) {
    dayan_board *board = working_board(working);
    if (board && !dayan_board_at_end(board, DAYAN_BACK)) {
        mpz_set(practice->times, dayan_board_subtractions(board));
        dayan_board_step(board, DAYAN_BACK, DAYAN_WHOLE_STEP);
        practice->topic = TOPIC_LEFT;
        return true;
    }
    bool has_moved = working_advance(working, DAYAN_BACK, DAYAN_ONE_STOP);
    while (has_moved && !working_board(working) && !table_asks(working))
        has_moved = working_advance(working, DAYAN_BACK, DAYAN_ONE_STOP);
    find_question(practice, working);
    return has_moved;
}

bool practice_advance(struct practice *practice, struct working *working,
                      dayan_direction direction) {
    if (direction == DAYAN_FORWARD)
        return !practice->finished && practice_reply(practice, working, NULL) == VERDICT_SHOWN;
    leave_question(practice);
    const bool was_finished = practice->finished;
    practice->finished = false;
    bool has_moved = true;
    if (was_finished && (working_board(working) || table_asks(working)))
        find_question(practice, working);
    else if (practice->topic == TOPIC_RIGHT || practice->topic == TOPIC_LEFT)
        practice->topic--;
    else
        has_moved = retreat(practice, working);
    practice->has_seen_ahead |= has_moved;
    return has_moved;
}

void practice_hint(struct practice *practice) {
    practice->hints += practice->hints < HINT_COUNT;
    buffer_clear(&practice->feedback);
}

void explain_practice(struct narration *narration, const struct practice *practice,
                      const struct working *working) {
    if (practice->feedback.length)
        say_feedback(narration, practice->verdict, practice->feedback.bytes);
    if (practice->finished) {
        say_score(narration, practice->scores, practice->has_seen_ahead);
        return;
    }
    /* A board's purpose, and the name of its unknown, come before its first question. */
    const dayan_board *board = working_board(working);
    if (board && dayan_board_at_end(board, DAYAN_BACK) && practice->topic != TOPIC_RIGHT &&
        practice->topic != TOPIC_LEFT)
        working->kind->introduce(narration, working);
    const struct question question = practice_question(narration, practice, working);
    say_question(narration, &question, practice->hints, practice->feedback.length > 0);
}
