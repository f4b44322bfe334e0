/* The list of built-in lessons, to pick one from. */
#ifndef DAYAN_VIEW_LESSONS_H
#define DAYAN_VIEW_LESSONS_H

#include "state/command.h"
#include "view/view.h"

struct lesson_view {
    const char *part; /* of the course, if it begins here; otherwise NULL */
    const char *title, *name;
    struct command command;
};

struct lessons_view {
    const char *title;
    struct lesson_view *all;
    size_t count, picked;
};

struct lessons_view view_lessons(struct pool *pool, const struct app *app);

#endif
