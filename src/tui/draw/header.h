/* The problem on the left, and where we are in it on the right. */
#ifndef DAYAN_TUI_DRAW_HEADER_H
#define DAYAN_TUI_DRAW_HEADER_H

#include "tui/draw/frame.h"

void draw_header(struct frame *frame, struct pane pane);

#endif
