/* A scene that is told in words, broken into pages. The lines are worked out once for each size of
 * window, so that a frame costs only what is on screen. */
#ifndef DAYAN_UI_BOOKLET_H
#define DAYAN_UI_BOOKLET_H

#include "ui/app.h"
#include "ui/draw/numerals.h"

struct booklet_line {
    const struct passage *passage; /* NULL for a gap, or a row that rods above it fill */
    const char *text;
    size_t first_number, end_number; /* of the rods in this row */
    bool with_digits;
};

struct booklet_page {
    size_t first, end; /* its lines */
    const struct passage *ring;
    const struct passage *question; /* that it ends by asking */
};

struct booklet {
    bool is_made;
    enum scene scene;
    int window_width, window_height;
    bool ascii;

    const char *title;
    const struct passage *passages;
    int width, height;           /* under the title */
    int ring_width, ring_height; /* beside the text, or above it if it has the whole width */
    enum rod_size rods;
    struct booklet_line *lines;
    size_t line_count, line_capacity;
    struct booklet_page *pages;
    size_t page_count, page_capacity;
    struct pool pool;
};

void booklet_forget(struct booklet *booklet);
/* Of the app's scene, which is not the working. */
const struct booklet *booklet_of(const struct app *app);
const struct booklet_page *booklet_page(const struct app *app);
/* The passage that the app's page has got to, and the page to go to for it in a new booklet. */
size_t booklet_place(const struct app *app);
int booklet_page_of(const struct app *app, size_t passage, bool is_asking);
int booklet_rows(const struct booklet *booklet, const struct booklet_page *page);
/* The room for one number's rods, with the gap after them. */
int booklet_rods_width(const struct booklet *booklet, long number);

#endif
