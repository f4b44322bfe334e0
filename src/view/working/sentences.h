/* Everything that there is to say at a stop of the working. */
#pragma once

#include "view/view.h"

enum { MOST_SPARE = 3 };

struct sentence {
    const char *label; /* "Divide.", or "" to go on from the sentence before */
    const char *text;
    enum style label_style, style;
    bool is_answer, leads_to_answer, is_about_picture, is_invitation;
    /* 0 if it is needed. The others are not worth a page: first leave out 1, and last MOST_SPARE.
     */
    int spare;
};

struct sentences_view {
    struct sentence *all;
    size_t count;
    bool is_cut; /* whether any number lost digits */
};

/* The first picture speaks only if the front end is showing it. */
struct sentences_view view_sentences(struct pool *pool, const struct app *app, size_t digits,
                                     bool with_picture);
