/* The board or the table, with its pictures and its sentences. */
#ifndef DAYAN_TUI_DRAW_WORKING_H
#define DAYAN_TUI_DRAW_WORKING_H

#include "tui/draw/frame.h"

void draw_working(struct frame *frame, struct pane pane);

#endif
