#include "practice/practice.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <string.h>

enum { FEEDBACK_DIGITS = 24 };

struct question practice_question(struct voice *voice, const struct practice *practice,
                                  const struct working *working) {
    const dayan_board *board = working_board(working);
    return board ? ask_board(voice, board, practice->topic, practice->times)
                 : ask_table(voice, working->table);
}

/* A table's question is about the stop that it stands on, which the screen then hides. */
static void find_question(struct practice *practice, struct working *working) {
    struct voice voice = {.digits = FEEDBACK_DIGITS, .unknown = working->problem.unknown};
    while (!practice->finished && !working_board(working) &&
           !ask_table(&voice, working->table).prompt)
        practice->finished = !working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    voice_clear(&voice);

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
    const bool asks_agreement =
        working->table && dayan_table_stage(working->table) == DAYAN_STAGE_AGREEMENT;
    if (working_at_end(working, DAYAN_FORWARD) && !asks_agreement)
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

static const char *praise_for_times(struct voice *voice, mpz_srcptr chosen, mpz_srcptr most) {
    return phrase(voice,
                  equal(chosen, most) ? "It can be taken %s."
                                      : "Taking it %s is allowed, though it would go more often.",
                  how_often(voice, chosen));
}

bool practice_reply(struct practice *practice, struct working *working, const char *reply) {
    struct voice voice = {.digits = FEEDBACK_DIGITS, .unknown = working_unknown(working)};
    const struct question question = practice_question(&voice, practice, working);
    const char *diagnosis = diagnose(&voice, &question, reply);
    const char *praise = question.praise;
    if (!diagnosis && practice->topic == TOPIC_TIMES) {
        mpz_set(practice->times, number_from_text(&voice.pool, reply));
        praise = praise_for_times(&voice, practice->times, question.value);
    }
    practice->was_right = !diagnosis;
    practice->missed |= diagnosis && is_attempt(&voice, reply);
    buffer_clear(&practice->feedback);
    if (diagnosis && *reply) /* the field is cleared for the next try, so repeat what was typed */
        buffer_add(&practice->feedback,
                   phrase(&voice, "%s? ",
                          text_harmless(&voice.pool, reply, strnlen(reply, FEEDBACK_DIGITS))));
    buffer_add(&practice->feedback, diagnosis ? diagnosis : praise);
    voice_clear(&voice);
    if (practice->was_right)
        advance(practice, working);
    return practice->was_right;
}

void practice_hint(struct practice *practice) {
    practice->hints += practice->hints < HINT_COUNT;
    buffer_clear(&practice->feedback);
}

static void say_score(struct voice *voice, const struct practice *practice) {
    static const char *const names[TOPIC_COUNT] = {[TOPIC_TIMES] = "how many times",
                                                   [TOPIC_RIGHT] = "right column",
                                                   [TOPIC_LEFT] = "left column",
                                                   [TOPIC_TABLE] = "table",
                                                   [TOPIC_ANSWER] = "answer"};
    struct score total = {0};
    struct buffer parts = {0};
    for (size_t topic = 0; topic < TOPIC_COUNT; topic++) {
        const struct score score = practice->scores[topic];
        total.asked += score.asked;
        total.first_try += score.first_try;
        if (score.asked)
            buffer_add_item(
                &parts, ", ",
                phrase(voice, "%s %zu/%zu", names[topic], score.first_try, score.asked));
    }
    say(voice, WEIGHT_VERDICT, "Finished.", "%zu of %zu right at the first try, with no hint.",
        total.first_try, total.asked);
    say(voice, WEIGHT_WORKING, "", "By kind: %s.", pool_adopt(&voice->pool, &parts));
}

void explain_practice(struct voice *voice, const struct practice *practice,
                      const struct working *working) {
    if (practice->feedback.length)
        say(voice, practice->was_right ? WEIGHT_SUPPORT : WEIGHT_VERDICT,
            practice->was_right ? "Right." : "Not quite.", "%s", practice->feedback.bytes);
    if (practice->finished) {
        say_score(voice, practice);
        return;
    }
    const struct question question = practice_question(voice, practice, working);
    say(voice, WEIGHT_MAIN, "Your turn.", "%s", question.prompt);
    if (practice->hints)
        say(voice, practice->feedback.length ? WEIGHT_SUPPORT : WEIGHT_VERDICT,
            phrase(voice, "Hint %d of %d.", practice->hints, HINT_COUNT), "%s",
            question.hints[practice->hints - 1]);
}
