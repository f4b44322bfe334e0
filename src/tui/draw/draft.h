/* Where a problem is typed or pasted. */
#ifndef DAYAN_TUI_DRAW_DRAFT_H
#define DAYAN_TUI_DRAW_DRAFT_H

#include "tui/draw/frame.h"

void draw_draft(struct frame *frame, struct pane pane);

#endif
