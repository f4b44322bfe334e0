/* The textbook's lines, as far as the working has got. */
#pragma once

#include "view/view.h"

struct line_view {
    struct styled_text *pieces;
    size_t count;
    bool is_current; /* it is being written, or used */
};

struct block_of_lines {
    const char *title;
    struct line_view *lines;
    int count;
};

enum { MOST_BLOCKS = 2 };

/* The divisions, and then what is made of them. The last block is the one being written. */
struct lines_view {
    struct block_of_lines blocks[MOST_BLOCKS];
    int count;
    bool is_cut; /* whether any number lost digits */
};

/* Each block has at most so many rows, and at least one is allowed. A long one keeps the lines near
 * its current one, and says how many are left out. */
struct lines_view view_lines(struct pool *pool, const struct app *app, size_t digits,
                             const int most_rows[MOST_BLOCKS]);
