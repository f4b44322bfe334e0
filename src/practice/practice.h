/* A student working a problem: which question is open, and the score so far. */
#pragma once

#include "explain/ask/feedback.h"
#include "explain/working.h"

/* Zero it to begin. The score lasts as long as the problem, however often practice stops. */
struct practice {
    bool is_on, finished;
    enum topic topic;
    mpz_t times;          /* the subtractions chosen for the move under way; set while it is on */
    int hints;            /* taken on this question */
    bool missed;          /* whether this question has had a wrong reply */
    enum verdict verdict; /* on the latest reply */
    struct buffer feedback;
    struct score scores[TOPIC_COUNT];
    bool has_seen_ahead; /* whether an entry was on screen before it was asked for */
};

/* Takes up the working where it stands, or from its start if it is over. */
void practice_start(struct practice *practice, struct working *working);
/* Starts at the nearest question that way, which may be of this very stop. */
void practice_start_here(struct practice *practice, struct working *working,
                         dayan_direction direction);
void practice_stop(struct practice *practice);
/* Finishes the working, as if every entry had been shown. */
void practice_skip_to_end(struct practice *practice, struct working *working);

struct question practice_question(struct narration *narration, const struct practice *practice,
                                  const struct working *working);
/* If the reply is right, moves the working on. */
enum verdict practice_reply(struct practice *practice, struct working *working, const char *text);
/* Shows the entry and moves on, or takes the last one back. False if there is none. */
bool practice_advance(struct practice *practice, struct working *working,
                      dayan_direction direction);
void practice_hint(struct practice *practice);
/* The feedback, then the question and its hint, or at the end the score. */
void explain_practice(struct narration *narration, const struct practice *practice,
                      const struct working *working);
