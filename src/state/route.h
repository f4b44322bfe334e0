/* The stops of a working that the forward key visits. A problem may open with its steps folded,
 * some left out, and some for the student to fill in. These find a stop for go_to_working. */
#pragma once

#include "state/app.h"

/* To the next stop that is shown, or the first question of a step that is the student's. False if
 * there is none. */
bool follow_route(struct app *app, dayan_direction direction);
/* Whether a question is open in a step that is left to the student. */
bool is_at_own_step(const struct app *app);
/* Call it when practice has moved. If that has left the one step that it was on for, this goes to
 * the step's edge instead, to watch, and returns true. */
bool end_own_step(struct app *app, dayan_direction direction, bool has_moved);
/* Whether this stop stands for hidden ones. Unfolding goes to the first of them, if so. */
bool can_unfold(const struct app *app);
bool unfold(struct app *app);
