/* Breaking text into lines. */
#ifndef DAYAN_TEXT_WRAP_H
#define DAYAN_TEXT_WRAP_H

#include "base/pool.h"

#include <stdbool.h>

/* Returns the next line of at most `width` columns and moves past it. It breaks between words,
 * keeps a formula together where it can, and cuts only what is longer than a line. */
const char *wrap_next(struct pool *pool, const char **text, int width);
/* The same with no limit: up to the next line end. */
const char *next_paragraph(struct pool *pool, const char **text);
/* It stops counting at `most`. */
int wrap_count(const char *text, int width, int most);
/* Whether a space in `line` is next to a sign of arithmetic. */
bool is_inside_formula(const char *line, const char *space);

#endif
