/* What is showing → a canvas. */
#ifndef DAYAN_TUI_DRAW_SCREEN_H
#define DAYAN_TUI_DRAW_SCREEN_H

#include "tui/window.h"

/* Fills a new canvas of the window's size, which the caller finishes. */
void draw_screen(struct canvas *canvas, const struct window *window);

#endif
