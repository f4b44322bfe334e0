/* The problem on the left, and where we are in it on the right. */
#pragma once

#include "tui/draw/frame.h"

void draw_header(struct frame *frame, struct pane pane);
