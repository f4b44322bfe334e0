/* A command → a new state. */
#pragma once

#include "state/app.h"

void app_do(struct app *app, struct command command);
/* Pasted bytes are text, never commands. */
void app_paste(struct app *app, const char *bytes, size_t length);
/* For a front end that edits the field itself: all that it now holds. */
void app_set_field(struct app *app, const char *text);
