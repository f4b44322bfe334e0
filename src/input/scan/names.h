/* Letters that a line gives values to, as in "For a = 66 and b = 48, find gcd(a, b)". */
#ifndef DAYAN_INPUT_SCAN_NAMES_H
#define DAYAN_INPUT_SCAN_NAMES_H

#include "input/fold/fold.h"

/* Puts each value where its letter is used, and takes out the "a = 66". One that is never used
 * stays, to be read by a wording or refused. Returns whether any was used. */
bool substitute_names(struct folded *line);

#endif
