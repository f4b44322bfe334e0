/* The choices of how a working is shown. Each also holds for the problems to come. */
#pragma once

#include "state/app.h"

void change_pace(struct app *app);
void choose_practice(struct app *app, bool on);
void choose_why(struct app *app, bool on);
/* It may be NO_PICTURE. */
void choose_picture(struct app *app, int picture);
/* After the last picture comes NO_PICTURE, with which the default shows if there is room. */
void choose_next_picture(struct app *app);
void toggle_why(struct app *app);
void toggle_motion(struct app *app);
void toggle_taps(struct app *app);
