/* The counting board, as one figure that scales to its box. */
#pragma once

#include "page/draw/frame.h"

void draw_counting_board(const struct frame *frame);
/* All of it that moves. */
void draw_board_columns(const struct frame *frame);
