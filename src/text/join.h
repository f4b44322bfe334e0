/* Putting words together, in writing with spaces or without. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

/* Goes on with a sentence or a line: after a space, unless the writing has none there. */
void add_words(struct buffer *text, const char *more);
const char *text_joined(struct pool *pool, const char *text, const char *more);
/* Whether a space in `line` is next to a sign of arithmetic. */
bool is_inside_formula(const char *line, const char *space);
/* A formula that must be broken is broken here, before its = or ≡. */
bool is_before_relation(const char *space);
/* Whether only a letter or a number follows, which should not stand on a line alone. */
bool is_before_last_symbol(const char *space);
