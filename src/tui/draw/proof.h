/* Why it works, beside the board. */
#ifndef DAYAN_TUI_DRAW_PROOF_H
#define DAYAN_TUI_DRAW_PROOF_H

#include "tui/draw/frame.h"

void draw_proof(struct frame *frame, struct pane pane);

#endif
