/* How the user is told to do something: by its key, or on a touch screen by its button. */
#pragma once

#include "state/app.h"

/* "Press →" or "Tap “Next”", to begin a sentence. The command must have a button here. */
const char *direction_for(struct pool *pool, const struct app *app, struct command command);
