/* What the user can do next, in words. */
#pragma once

#include "explain/narration.h"

struct app;

void say_what_follows(struct narration *narration, const struct app *app);
void say_what_follows_score(struct narration *narration, const struct app *app);
const char *how_to_take(struct pool *pool, const struct app *app);
