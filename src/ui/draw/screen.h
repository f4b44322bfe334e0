/* The state of the app → a picture. */
#ifndef DAYAN_UI_DRAW_SCREEN_H
#define DAYAN_UI_DRAW_SCREEN_H

#include "ui/app.h"
#include "ui/draw/canvas.h"

/* Fills a new canvas of the app's size, which the caller finishes. */
void draw_screen(struct canvas *canvas, const struct app *app);

#endif
