/* The counting board itself, still or in motion. */
#ifndef DAYAN_TUI_DRAW_BOARD_H
#define DAYAN_TUI_DRAW_BOARD_H

#include "tui/board_size.h"
#include "tui/draw/frame.h"

/* The pane has the board's size. */
void draw_board(struct frame *frame, struct pane pane, struct board_size size);

#endif
