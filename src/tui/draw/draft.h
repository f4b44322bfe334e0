/* Where a problem is typed or pasted. */
#pragma once

#include "tui/draw/frame.h"

void draw_draft(struct frame *frame, struct pane pane);
