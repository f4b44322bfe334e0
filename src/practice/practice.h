/* Which question of a working is open, and the way from one to the next. */
#pragma once

#include "explain/working.h"
#include "practice/hand.h"

enum mode { MODE_WATCHING, MODE_ASKING, MODE_SCORE };

struct practice {
    enum mode mode;
    enum topic topic;
    mpz_t times;     /* the subtractions chosen for the move under way */
    bool is_by_hand; /* the student picks the rows, and the board does the sums */
    struct hand hand;
};

void practice_init(struct practice *practice);
void practice_finish(struct practice *practice);

/* Takes up the working after what is on screen, or from its start if it is over. */
void practice_start(struct practice *practice, struct working *working);
/* Starts at the nearest question that way, which may be of this very stop. */
void practice_start_here(struct practice *practice, struct working *working,
                         dayan_direction direction);
void practice_skip_to_end(struct practice *practice, struct working *working);
/* To the next question. After "how many times", `times` is the choice, or NULL for all. */
void practice_pass(struct practice *practice, struct working *working, mpz_srcptr times);
/* To the question before. False if there is none. */
bool practice_retreat(struct practice *practice, struct working *working);

struct question practice_question(struct narration *narration, const struct practice *practice,
                                  const struct working *working);
bool asks_for_row(const struct practice *practice);
/* Whether the open question is a later one of its move, or of its division. */
bool is_within_move(const struct practice *practice, const struct working *working);
bool is_first_of_board(const struct practice *practice, const struct working *working);
/* At the first question about a system's small multiplier, the student may give that instead. The
 * inverse is always more than the first quotient, so a reply cannot be both. Otherwise NULL. */
const dayan_congruence *inverse_to_give(const struct practice *practice,
                                        const struct working *working);
