/* The times of motion and play. A move changes the state at once; motion is only how it is shown.
 */
#pragma once

#include "state/app.h"

enum { SLOWEST_PLAY = -2, FASTEST_PLAY = 4 };

/* In milliseconds. */
int pause_between_moves(const struct player *player);
void start_motion(struct app *app);
void end_motion(struct app *app);
/* From 0 to 1, which is still. */
double motion_progress(const struct app *app);
