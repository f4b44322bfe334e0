/* Shapes in the terminal: braille dots and a few glyphs, or their nearest ASCII. */
#pragma once

#include "tui/canvas/canvas.h"
#include "view/working/working.h"

void draw_shape(struct pane pane, const struct shape *shape, enum style style);
/* As wide as the pane, and two units high for each of its rows. */
struct drawing_room room_of(struct pane pane);
void draw_shapes(struct pane pane, const struct drawing *drawing);
