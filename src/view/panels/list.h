/* A list to pick a row from: the lessons, or the results that close a lesson or a worksheet. */
#pragma once

#include "state/command.h"
#include "view/view.h"

struct list_view {
    const char *title, *status;
    const char *introduction, *remark; /* over and under the rows; each may be NULL */
    const struct list_row *rows;
    size_t count, picked;
    bool is_of_lessons, can_forget, can_undo;
};

struct list_view view_list(struct pool *pool, const struct app *app);
