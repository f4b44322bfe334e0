/* Why it works, beside the board. */
#pragma once

#include "tui/draw/frame.h"

void draw_proof(struct frame *frame, struct pane pane);
