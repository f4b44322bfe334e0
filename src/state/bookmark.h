/* The app's place in a lesson as a bookmark, and the way back to one. */
#pragma once

#include "state/app.h"

/* It has no lesson if the app is in none. */
struct bookmark bookmark_of(const struct app *app);
bool is_same_bookmark(const struct bookmark *one, const struct bookmark *other);
/* As near as the lesson allows: it may have changed since. */
void open_bookmark(struct app *app, struct bookmark bookmark);
