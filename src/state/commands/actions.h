/* A command → a new state. */
#pragma once

#include "state/app.h"

void app_do(struct app *app, struct command command);
/* Ask it of each tap. The second of a double tap must not answer or reveal a question. */
bool is_stray_tap(struct app *app, struct command command);
/* For a front end that spreads a stop over several screens: the one that it is showing. */
void app_set_screen(struct app *app, int screen, bool has_more);
/* Pasted bytes are text, never commands. */
void app_paste(struct app *app, const char *bytes, size_t length);
/* For a front end that edits the field itself: all that it now holds. */
void app_set_field(struct app *app, const char *text);
