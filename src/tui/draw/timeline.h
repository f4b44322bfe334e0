/* The line under the sentences. */
#ifndef DAYAN_TUI_DRAW_TIMELINE_H
#define DAYAN_TUI_DRAW_TIMELINE_H

#include "tui/draw/frame.h"

void draw_timeline(struct frame *frame, struct pane pane);

#endif
