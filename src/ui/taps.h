/* Taps and clicks. Drawing marks its targets on the canvas; a tap looks them up. */
#ifndef DAYAN_UI_TAPS_H
#define DAYAN_UI_TAPS_H

#include "ui/app.h"
#include "ui/draw/canvas.h"

void app_tap(struct app *app, int x, int y);
/* For a target whose value is a key. */
void tap_key(struct app *app, const struct target *target, int x);

#endif
