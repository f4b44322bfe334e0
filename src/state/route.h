/* The stops of a working that the forward key visits. A problem may open with its steps folded,
 * some left out, and some for the student to fill in. */
#pragma once

#include "state/app.h"

/* To the next stop that is shown, or the first question of a step that is the student's. False if
 * there is none. */
bool follow_route(struct app *app, dayan_direction direction);
/* Starts practice at the nearest question that way: just for this step, if it is the student's. */
void ask_here(struct app *app, dayan_direction direction);
/* These two end practice on leaving the one step that it was on for. */
bool advance_in_practice(struct app *app, dayan_direction direction);
void reply_in_practice(struct app *app, const char *text);
/* Whether this stop stands for hidden ones. Unfolding goes to the first of them. */
bool can_unfold(const struct app *app);
void unfold(struct app *app);
