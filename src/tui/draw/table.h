/* The table of a system. */
#ifndef DAYAN_TUI_DRAW_TABLE_H
#define DAYAN_TUI_DRAW_TABLE_H

#include "tui/draw/frame.h"

void draw_table(struct frame *frame, struct pane pane, struct working_view working);

#endif
