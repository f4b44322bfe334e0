/* The screens that are only text, broken into lines: the help and the whole numbers. */
#ifndef DAYAN_UI_PAGE_H
#define DAYAN_UI_PAGE_H

#include "ui/app.h"

enum { WIDEST_PROSE = 78 };

struct page_line {
    const char *lead; /* stands out */
    int indent;       /* where the text starts */
    const char *text;
};

struct page {
    const char *title;
    struct page_line *lines;
    size_t count, capacity;
    int room, width; /* a page may widen its lines to the room that there is */
    bool ascii;
    struct pool pool;
};

/* The page that the app is showing. */
void page_init(struct page *page, const struct app *app);
void page_finish(struct page *page);
/* The text hangs at `indent` beside the lead, or goes under it if that would be too narrow. */
void page_add(struct page *page, const char *lead, int indent, const char *text);
void page_add_gap(struct page *page);
int page_height(const struct app *app);
/* How many of its lines do not fit. */
int page_overflow(const struct app *app);

#endif
