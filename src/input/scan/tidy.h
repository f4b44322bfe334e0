/* What is done to a folded line before it is scanned, in this order. */
#ifndef DAYAN_INPUT_SCAN_TIDY_H
#define DAYAN_INPUT_SCAN_TIDY_H

#include "input/fold/fold.h"

/* Markdown's *emphasis*, and the = before a blank to fill in, as in "d = ?". */
void drop_markup(char *folded);
/* In "For a = 66 and b = 48, find gcd(a, b)", puts each value where its letter is used. One that is
 * never used stays, to be read by a wording or refused. Returns whether any was used. */
bool substitute_names(struct folded *line);
/* Brackets round a whole congruence, bound or pair. Returns whether there were any. */
bool drop_outer_brackets(char *folded);

#endif
