/* What stands beside the board. */
#ifndef DAYAN_UI_DRAW_SIDE_H
#define DAYAN_UI_DRAW_SIDE_H

#include "ui/draw/frame.h"

/* The boards so far, and the relations that always hold. */
void draw_history(struct frame *frame, struct pane pane, const dayan_board *board, int digits);
/* Why it works, as far as this board. */
void draw_proof(struct frame *frame, struct pane pane, const dayan_board *board);

#endif
