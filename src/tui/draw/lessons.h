/* The list of lessons. */
#pragma once

#include "tui/draw/frame.h"

void draw_lessons(struct frame *frame, struct pane pane);
