/* The app is told the time, and says when it next wants it. It never looks at a clock itself. */
#pragma once

#include "state/app.h"

#define NEVER INT64_C(-1)

/* Does whatever is due by then. Tell the time before each command too. True if play has come to a
 * further screen that the front end must show, which happens only where that has set `has_more`. */
bool app_set_time(struct app *app, int64_t milliseconds);
/* When something is next due, or NEVER. */
int64_t app_next_time(const struct app *app);

void toggle_play(struct app *app);
void change_speed(struct app *app, int by);
