/* Where things are typed, and pads to type them on where there is no keyboard. The script keeps a
 * field's text, so that drawing does not disturb it. */
#pragma once

#include "page/draw/frame.h"

void draw_number_pad(const struct frame *frame);
/* For a question, or the number of a move. */
void draw_reply(const struct frame *frame);
void draw_new_problem(const struct frame *frame);
