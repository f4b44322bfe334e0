/* Breaking text into lines. */
#pragma once

#include "base/pool.h"

/* Returns the next line of at most `width` columns and moves past it. It breaks between words,
 * or where Unicode's rules allow in writing that has no spaces. It
 * keeps a formula together where it can, and cuts only what is longer than a line. */
const char *wrap_next(struct pool *pool, const char **text, int width);
/* It stops counting at `most`. */
int wrap_count(const char *text, int width, int most);
