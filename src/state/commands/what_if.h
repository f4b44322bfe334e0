/* "What if": the problem with one number changed. It is a source of its own, and each further
 * change takes its place, so that one step along the trail leads back. */
#pragma once

#include "state/app.h"

/* Begins one, or in one picks the next number. */
void ask_what_if(struct app *app);
/* By its index among the givens. */
void pick_number(struct app *app, size_t index);
size_t picked_number(const struct app *app, struct givens givens);
void step_number(struct app *app, int by);
bool has_just_varied(const struct app *app);
