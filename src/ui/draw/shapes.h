/* Shapes in the terminal: braille dots and a few glyphs, or their nearest ASCII. */
#ifndef DAYAN_UI_DRAW_SHAPES_H
#define DAYAN_UI_DRAW_SHAPES_H

#include "explain/drawing.h"
#include "ui/draw/canvas.h"

void draw_shape(struct pane pane, const struct shape *shape, enum style style);
/* The picture is as wide as the pane, and two units high for each of its rows. */
void draw_shapes(struct pane pane, const struct drawing *drawing);

#endif
