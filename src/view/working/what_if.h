/* The problem in a "what if", with its numbers to pick from, and how it turns out. */
#pragma once

#include "view/view.h"

struct what_if_view {
    struct what_if_piece {
        const char *before, *digits; /* the digits are "" where no number is written */
        bool is_picked;
        struct command command;
    } * pieces;
    size_t count; /* 0 if no "what if" is open */
    const char *after;
    struct text_forms outcome;
};

/* As many numbers round the picked one as fit the width. */
struct what_if_view view_what_if(struct pool *pool, const struct app *app, int width);
