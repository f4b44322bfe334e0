/* Opening another source, and the way back. */
#pragma once

#include "state/app.h"

/* Takes over the location's source. What was showing joins the trail, unless it is replaced. */
void open_location(struct app *app, struct location to, bool replaces);
/* At its place, unless that is its end or the lesson is open already. */
void open_lesson(struct app *app, const struct lesson *lesson);
/* Takes over the source, and opens it at once if it has no doubts. */
void ask_about(struct app *app, struct doubted doubted);
void accept_doubted(struct app *app);
void go_to_depth(struct app *app, size_t depth);
