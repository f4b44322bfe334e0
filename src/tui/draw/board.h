/* The counting board itself, still or in motion. */
#pragma once

#include "tui/draw/frame.h"
#include "tui/layout/board_size.h"

/* The pane has the board's size. */
void draw_board(struct frame *frame, struct pane pane, struct board_size size);
