/* The counting board, as one figure that scales to its box. */
#ifndef DAYAN_PAGE_DRAW_BOARD_H
#define DAYAN_PAGE_DRAW_BOARD_H

#include "page/draw/frame.h"

void draw_counting_board(const struct frame *frame);
/* All of it that moves. */
void draw_board_columns(const struct frame *frame);

#endif
