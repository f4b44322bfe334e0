/* The keys on offer. It is drawn last, since the rest decides which are needed. */
#pragma once

#include "tui/draw/frame.h"

void draw_footer(struct frame *frame, struct pane pane);
