/* What is said to a student who is practising. */
#pragma once

#include "explain/ask/question.h"

/* How a question first ended. */
enum outcome {
    OUTCOME_RIGHT, /* at once */
    OUTCOME_HINTED,
    OUTCOME_MISSED,
    OUTCOME_SHOWN,
    OUTCOME_UNTRIED, /* it has not ended yet */
    OUTCOME_COUNT
};

struct score {
    size_t total, outcomes[OUTCOME_COUNT];
    size_t asked[TOPIC_COUNT], right[TOPIC_COUNT];
    size_t unanswered;           /* even at a later try */
    uint64_t lessons_to_revisit; /* a set, from the questions that were missed or shown */
    bool is_textbook;
};

const char *praise_for_times(struct narration *narration, mpz_srcptr chosen, mpz_srcptr most);
const char *verdict_label(enum verdict verdict);
void say_feedback(struct narration *narration, enum verdict verdict, const char *feedback);
/* With the latest of the hints that have been taken. */
void say_question(struct narration *narration, const struct question *question, size_t hints,
                  bool follows_reply);
/* "5 of 7 right at the first try, with no hint.", and what became of the rest. */
const char *score_text(struct pool *pool, const struct score *score);
/* The same for a row of a list. */
const char *brief_score_text(struct pool *pool, const struct score *score);
void say_score(struct narration *narration, const struct score *score);
