/* A canvas → the terminal. */
#ifndef DAYAN_UI_TERMINAL_PAINT_H
#define DAYAN_UI_TERMINAL_PAINT_H

#include "ui/app.h"
#include "ui/draw/canvas.h"

void paint_set_up(void);
/* `shown` is the frame before, or zeroed to paint afresh. It becomes this one. */
void paint(const struct app *app, struct canvas *shown);

#endif
