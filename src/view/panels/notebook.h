/* The student's own lines under their problem, with the marks. */
#pragma once

#include "view/view.h"

struct notebook_row {
    size_t number;
    const char *text;
    /* A new line has none of these. The open one keeps those that it had when it was opened. */
    enum sign { SIGN_NONE, SIGN_TICK, SIGN_QUERY, SIGN_CROSS } sign;
    const char *verdict, *note;
    enum style style;
    struct command command;
};

struct notebook_view {
    const char *title, *status, *problem;
    const char *letters[2];     /* of the unknowns, for a pad */
    struct notebook_row *rows;  /* the last is for a new line */
    size_t count, open;         /* the field stands in place of the open one's text */
    struct styled_text summary; /* or a notice; or with no lines yet, what to do */
};

struct notebook_view view_notebook(struct pool *pool, const struct app *app);
