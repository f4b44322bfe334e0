/* A student at the open question, of a story or of a working. */
#pragma once

#include "state/app.h"

/* Judges the reply, and goes on if it is right. In a working, NULL asks to be shown the entry. */
void give_reply(struct app *app, const char *text);
/* As many times as the field says, or once. */
void take_row(struct app *app, dayan_row row);
void give_hint(struct app *app);
void turn_picture(struct app *app, int32_t by);
