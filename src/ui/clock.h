/* The app is told the time, and says when it next wants it. It never looks at a clock itself. */
#ifndef DAYAN_UI_CLOCK_H
#define DAYAN_UI_CLOCK_H

#include "ui/app.h"

#define NEVER INT64_C(-1)

/* Does whatever is due by then. Tell the time before each key too. */
void app_set_time(struct app *app, int64_t milliseconds);
/* When something is next due, or NEVER. */
int64_t app_next_time(const struct app *app);

/* The state has changed already; motion is only how it is drawn. */
void start_motion(struct app *app);
void end_motion(struct app *app);
/* From 0 to 1, which is still. */
double motion_progress(const struct app *app);

void toggle_play(struct app *app);
void change_speed(struct app *app, dayan_direction direction);

#endif
