/* The list of built-in lessons, to pick one from. Its first row may be to continue. */
#pragma once

#include "state/command.h"
#include "view/view.h"

struct lesson_row {
    const char *part; /* of the course, if it begins here; otherwise NULL */
    const char *number, *title, *name;
    bool is_done;
    struct command command;
};

struct lessons_view {
    const char *title, *status;
    const char *remark; /* about the kept progress, or NULL */
    struct lesson_row *all;
    size_t count, picked;
    bool has_progress, has_forgotten;
};

struct lessons_view view_lessons(struct pool *pool, const struct app *app);
