/* Blanks out what only dresses a folded line. Every other byte keeps its place.
 * Each returns whether it found any. */
#ifndef DAYAN_INPUT_LEX_MARKUP_H
#define DAYAN_INPUT_LEX_MARKUP_H

#include <stdbool.h>

/* Brackets that hold a whole congruence or pair, as in (x % 5 == 4) or (14, 45). */
bool drop_outer_brackets(char *folded);
/* Markdown's *emphasis*, **strong emphasis** and _underscores_. */
bool drop_emphasis(char *folded);

#endif
