/* The counting board itself, still or in motion. */
#ifndef DAYAN_UI_DRAW_BOARD_H
#define DAYAN_UI_DRAW_BOARD_H

#include "ui/draw/board_size.h"
#include "ui/draw/frame.h"

/* The pane has the board's size. */
void draw_board(struct frame *frame, struct pane pane, struct board_size size);

#endif
