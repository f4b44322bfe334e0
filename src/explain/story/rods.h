/* Numbers in rods, in a story. */
#pragma once

#include "explain/shapes/drawing.h"
#include "problem/story.h"

/* Sets the drawing's size too. It is for paper; the screen has rods of its own. */
void draw_rod_numbers(struct drawing *drawing, const struct passage *rods, bool with_digits);
void say_rods(struct narration *narration, const struct passage *rods, bool with_digits);
/* Whether the rods at `index` may have their digits: not if a question on their page asks. */
bool rods_show_digits(struct story story, size_t index);
