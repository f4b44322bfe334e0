/* A student working a problem: which question is open, and the score so far. */
#ifndef DAYAN_PRACTICE_PRACTICE_H
#define DAYAN_PRACTICE_PRACTICE_H

#include "explain/feedback.h"

struct practice {
    enum topic topic;
    mpz_t times; /* the subtractions chosen for the move under way */
    int hints;   /* taken on this question */
    bool missed, finished;
    struct buffer feedback; /* on the latest reply */
    bool was_right;
    struct score scores[TOPIC_COUNT];
};

/* Takes up the working where it stands, or from its start if it is over. */
struct practice *practice_create(struct working *working);
void practice_destroy(struct practice *practice);
struct question practice_question(struct voice *voice, const struct practice *practice,
                                  const struct working *working);
/* If the reply is right, moves the working on and returns true. */
bool practice_reply(struct practice *practice, struct working *working, const char *reply);
void practice_hint(struct practice *practice);
/* The feedback, then the question and its hint, or at the end the score. */
void explain_practice(struct voice *voice, const struct practice *practice,
                      const struct working *working);

#endif
