/* How far the working has got, and the way to any other part of it. */
#pragma once

#include "state/command.h"
#include "view/view.h"

/* Of a board. ACTION_SEEK goes to any part of the way. */
struct moves_view {
    int count;       /* 0 if there is nothing to show; INT_MAX stands for any more */
    double position; /* from 0 to 1 */
};

/* Of a table. */
struct step_view {
    struct text_forms name;
    enum tense { TENSE_PAST, TENSE_PRESENT, TENSE_FUTURE } tense;
    struct command command;
};

/* It has moves or steps. */
struct timeline_view {
    struct moves_view moves;
    const struct step_view *steps;
    size_t step_count;
};

struct timeline_view view_timeline(struct pool *pool, const struct app *app);
