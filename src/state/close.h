/* The scene that closes a lesson or a practised list. */
#pragma once

#include "state/app.h"

/* Also sets the score, and the rows of `scene_story`. */
struct story make_close(struct app *app, const char **title);
struct list_row row_of_lesson(struct pool *pool, const struct lesson *lesson);
