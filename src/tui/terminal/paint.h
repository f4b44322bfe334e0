/* A canvas → the terminal. */
#pragma once

#include "tui/canvas/canvas.h"

void paint_set_up(void);
/* `shown` is the frame before, or zeroed to paint afresh. `canvas` then replaces it. */
void paint(struct canvas canvas, struct canvas *shown);
