/* A number as rods that lie on wood. */
#pragma once

#include "page/draw/frame.h"
#include "view/number.h"

/* On the grid of a numeral. */
int rods_span(size_t length);
/* `corner` is the top right. */
void draw_rods_at(struct html html, struct number_view number, struct point corner, double scale);
