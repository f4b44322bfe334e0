/* A canvas → the terminal. */
#ifndef DAYAN_UI_TERMINAL_PAINT_H
#define DAYAN_UI_TERMINAL_PAINT_H

#include "ui/app.h"

void paint_set_up(void);
void paint(const struct app *app);

#endif
