/* Blanks out what only dresses a folded line. Every other byte keeps its place. */
#ifndef DAYAN_INPUT_SCAN_MARKUP_H
#define DAYAN_INPUT_SCAN_MARKUP_H

#include <stdbool.h>

/* Brackets that hold a whole congruence, bound or pair, as in (x % 5 == 4) or (14, 45). Returns
 * whether there were any. */
bool drop_outer_brackets(char *folded);
/* The = before a blank to fill in, as in "d = ?" or "d = ____". */
void drop_blanks(char *folded);
/* Markdown's *emphasis*, **strong emphasis** and _underscores_. */
void drop_emphasis(char *folded);

#endif
