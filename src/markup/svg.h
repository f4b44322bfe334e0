/* Shapes and rods in SVG. Colours and strokes come from a style sheet, by class. */
#pragma once

#include "explain/shapes/drawing.h"
#include "explain/shapes/rods.h"
#include "markup/html.h"

/* From one digit of a number to the next, on the grid of a numeral. */
enum { SVG_ROD_PITCH = ROD_GRID + 3 };

/* A drawing with no description is hidden from a screen reader. */
void svg_put_drawing(struct html html, const struct drawing *drawing);
/* These two give the data of a path. */
void svg_trace_rods(struct html html, int left, struct numeral numeral);
void svg_trace_zero(struct html html, int left);
