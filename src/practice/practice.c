#include "practice/practice.h"

#include "base/memory.h"
#include "explain/kind.h"
#include "text/unicode.h"

#include <string.h>

enum { FEEDBACK_DIGITS = 24 };

struct question practice_question(struct voice *voice, const struct practice *practice,
                                  const struct working *working) {
    if (practice->topic <= TOPIC_LEFT)
        return ask_move(voice, working_board(working), practice->topic, practice->times);
    return working->kind->ask(voice, working);
}

static bool table_asks(const struct working *working) {
    struct pool pool = {0};
    struct voice voice = voice_of(&pool, FEEDBACK_DIGITS, working_unknown(working));
    const bool asks = !working_board(working) && working->kind->ask(&voice, working).prompt;
    pool_clear(&pool);
    return asks;
}

/* A table's question is about the stop that it stands on, which the screen then hides. */
static void find_question(struct practice *practice, struct working *working) {
    while (!practice->finished && !working_board(working) && !table_asks(working))
        practice->finished = !working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP);

    const dayan_board *board = working_board(working);
    if (board)
        practice->topic = dayan_board_at_end(board, DAYAN_FORWARD) ? TOPIC_ANSWER : TOPIC_TIMES;
    else
        practice->topic = TOPIC_TABLE;
}

struct practice *practice_create(struct working *working) {
    struct practice *practice = allocate(1, sizeof *practice);
    mpz_init(practice->times);
    /* What is on screen has been seen, so begin after it. */
    const dayan_board *board = working_board(working);
    if (!board || dayan_board_at_end(board, DAYAN_FORWARD))
        working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    /* A conflict ends the working, but is still a question. */
    if (working_at_end(working, DAYAN_FORWARD) && !table_asks(working))
        working_step(working, DAYAN_BACK, DAYAN_ALL_THE_WAY);
    find_question(practice, working);
    return practice;
}

void practice_destroy(struct practice *practice) {
    if (!practice)
        return;
    mpz_clear(practice->times);
    buffer_finish(&practice->feedback);
    free(practice);
}

static void advance(struct practice *practice, struct working *working) {
    struct score *score = &practice->scores[practice->topic];
    score->asked++;
    score->first_try += !practice->missed && practice->hints == 0;
    practice->missed = false;
    practice->hints = 0;
    if (practice->topic < TOPIC_LEFT) {
        practice->topic++;
        return;
    }
    if (practice->topic == TOPIC_LEFT)
        dayan_board_subtract(working_board(working), practice->times);
    else
        practice->finished = !working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    find_question(practice, working);
}

bool practice_reply(struct practice *practice, struct working *working, const char *reply) {
    struct pool pool = {0};
    struct voice voice = voice_of(&pool, FEEDBACK_DIGITS, working_unknown(working));
    const struct question question = practice_question(&voice, practice, working);
    const char *diagnosis = diagnose(&voice, &question, reply);
    const char *praise = question.praise;
    if (!diagnosis && practice->topic == TOPIC_TIMES) {
        mpz_set(practice->times, number_from_text(&pool, reply));
        praise = praise_for_times(&voice, practice->times, question.value);
    }
    practice->was_right = !diagnosis;
    practice->missed |= diagnosis && is_attempt(&voice, reply);
    buffer_clear(&practice->feedback);
    if (diagnosis && *reply) /* the field is cleared for the next try, so repeat what was typed */
        buffer_add(
            &practice->feedback,
            phrase(&voice, "%s? ", text_harmless(&pool, reply, strnlen(reply, FEEDBACK_DIGITS))));
    buffer_add(&practice->feedback, diagnosis ? diagnosis : praise);
    pool_clear(&pool);
    if (practice->was_right)
        advance(practice, working);
    return practice->was_right;
}

void practice_hint(struct practice *practice) {
    practice->hints += practice->hints < HINT_COUNT;
    buffer_clear(&practice->feedback);
}

void explain_practice(struct voice *voice, const struct practice *practice,
                      const struct working *working) {
    if (practice->feedback.length)
        say_feedback(voice, practice->was_right, practice->feedback.bytes);
    if (practice->finished) {
        say_score(voice, practice->scores);
        return;
    }
    const struct question question = practice_question(voice, practice, working);
    say_question(voice, &question, practice->hints, practice->feedback.length > 0);
}
