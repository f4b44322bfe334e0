/* The lessons, the help, and a stop in full. */
#pragma once

#include "page/draw/frame.h"
#include "view/panels/text.h"

void draw_lesson_list(const struct frame *frame);
void draw_items(const struct frame *frame, const struct text_view *text);
