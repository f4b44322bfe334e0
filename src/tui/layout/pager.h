/* A story's pages, spread over as many screens as each needs. The lines are worked out once for
 * each size of window, so that a frame costs only what is on screen. */
#pragma once

#include "tui/canvas/numerals.h"
#include "tui/layout/size.h"
#include "view/story.h"

/* A story may have millions of these. */
struct pager_line {
    const char *text;
    uint32_t passage;
    uint8_t first_number, end_number; /* of the rods in this row */
    bool is_gap;                      /* a blank row, or one that the rods above it fill */
};

struct pager_screen {
    size_t first, end; /* its lines */
    bool has_picture;
};

/* Zero it to begin. */
struct pager {
    unsigned edition;
    struct window_size size;

    int width, height;                 /* under the title */
    int picture_width, picture_height; /* beside the text, or above it if it has the whole width */
    enum rod_size rods;
    struct pager_line *lines;
    size_t line_count, line_capacity;
    struct pager_screen *screens;
    size_t screen_count, screen_capacity;
    size_t *first_screens; /* of each page, and then the count */
    int most_rows;         /* that any screen fills */
    struct pool pool;
};

/* Works the lines out afresh if the story or the size has changed. */
void pager_update(struct pager *pager, const struct app *app, struct window_size size);
void pager_finish(struct pager *pager);
/* The room for one number's rods, with the gap after them. */
int pager_rods_width(const struct pager *pager, struct number_view number);
