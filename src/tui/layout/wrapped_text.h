/* A screen that is only text, broken into lines. */
#pragma once

#include "tui/layout/size.h"
#include "view/view.h"

struct text_line {
    const char *label; /* stands out */
    int indent;        /* where the text starts */
    const char *text;
    bool is_strong;
};

struct wrapped_text {
    const char *title;
    struct text_line *lines;
    size_t count, capacity;
    int width, topic_indent;
    int overflow; /* how many of its lines do not fit */
};

/* Everything lives in the pool. */
struct wrapped_text wrapped_text_of(struct pool *pool, const struct app *app,
                                    struct window_size size);
