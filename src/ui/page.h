/* The screens that are only text, broken into lines: a story, the help, the whole numbers. */
#ifndef DAYAN_UI_PAGE_H
#define DAYAN_UI_PAGE_H

#include "ui/app.h"

struct page_line {
    const char *lead; /* stands out */
    int indent;       /* where the text starts */
    const char *text;
};

struct page {
    const char *title;
    struct page_line *lines;
    size_t count, capacity;
    int width;
    bool ascii;
    struct voice voice;
};

/* The page that the app is showing. */
void page_init(struct page *page, const struct app *app);
void page_finish(struct page *page);
int page_height(const struct app *app);
/* How many of its lines do not fit. */
int page_overflow(const struct app *app);

#endif
