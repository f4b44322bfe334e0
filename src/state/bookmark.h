/* The app's place in a lesson as a bookmark, and the way back to one. */
#pragma once

#include "state/app.h"

/* Its lesson is NULL outside the course. */
struct bookmark bookmark_of(const struct app *app);
bool is_same_bookmark(const struct bookmark *one, const struct bookmark *other);
/* Goes as near as it can, since the lesson may have changed. */
void open_bookmark(struct app *app, struct bookmark bookmark);
