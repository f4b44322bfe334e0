/* What to say at each stop of the textbook's way. */
#pragma once

#include "explain/textbook/lines.h"

/* Says what stands in for a number that is not positive. */
void explain_stand_in(struct narration *narration, const struct euclid *euclid);
/* A reminder of that, or "". */
const char *stand_in_text(struct narration *narration, const struct euclid *euclid);
/* At the end, this only brings the solution into range. The kind of problem gives the answer. */
void explain_line(struct narration *narration, const struct euclid *euclid);
/* "−5 + 43 = 38", from the first solution found. NULL if that is in range already. */
const char *range_sum(struct narration *narration, const struct euclid *euclid);
/* "20 ÷ 4 = 5": how far apart the values of the unknown are, or those of its partner. */
const char *spacing_sum(struct narration *narration, struct bezout bezout, bool is_partner);
/* "x = 4 + 11k and y = −5 − 14k, for any integer k." */
const char *all_pairs_text(struct narration *narration, const struct euclid *euclid);
