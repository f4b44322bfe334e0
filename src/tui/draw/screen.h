/* What is showing → a canvas. */
#pragma once

#include "tui/window.h"

/* Fills a new canvas of the window's size, which the caller finishes. */
void draw_screen(struct canvas *canvas, const struct window *window);
