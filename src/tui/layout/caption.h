/* The sentences of a stop, broken into lines and screens for the room that they have. */
#pragma once

#include "tui/layout/layout.h"
#include "view/working/sentences.h"

struct caption_line {
    const struct sentence *sentence;
    const char *label; /* "" except on the first line of a sentence */
    const char *text;  /* with no column for labels, the label is in here too */
    int screen;
};

struct caption {
    struct caption_line *lines;
    size_t count, capacity;
    int indent;
    int screens, answer_screen;
    bool has_field; /* under the lines, for a reply */
    bool is_cut;
};

/* Everything lives in the pool. */
struct caption caption_of(struct pool *pool, const struct app *app, const struct layout *layout,
                          bool ascii);
bool is_screen_about_picture(const struct caption *caption, int screen);
