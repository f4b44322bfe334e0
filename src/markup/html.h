/* Writing HTML in which text stays text. Handouts and the page both use it. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

struct html {
    FILE *file;
    bool ascii;
};

/* As fprintf, but every %s is escaped, and a ' in the format stands for a ". It knows only %s, %d,
 * %zu, %f, which gives two decimals, and %-s, for a sentence: each formula in that is one block,
 * which breaks only if it is wider than a line. */
void html_put(struct html html, const char *format, ...) PRINTF_LIKE(2, 3);
