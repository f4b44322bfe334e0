/* The choices of how things are shown. Each also holds for the problems to come. */
#pragma once

#include "state/app.h"

void app_prefer(struct app *app, struct preferences preferences);
void toggle_method(struct app *app);
/* For a student who is stuck in their own working. */
void practise_textbook(struct app *app);
void practise_by_hand(struct app *app);
void change_pace(struct app *app);
void choose_why(struct app *app, bool on);
/* It may be NO_PICTURE. */
void choose_picture(struct app *app, int picture);
/* After the last picture comes NO_PICTURE, with which the default shows if there is room. */
void choose_next_picture(struct app *app);
void toggle_why(struct app *app);
void toggle_motion(struct app *app);
void toggle_taps(struct app *app);
/* Changes to the next language, and keeps the place. */
void change_language(struct app *app);
