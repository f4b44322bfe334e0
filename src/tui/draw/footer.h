/* The keys on offer. It is drawn last, since the rest decides which are needed. */
#ifndef DAYAN_TUI_DRAW_FOOTER_H
#define DAYAN_TUI_DRAW_FOOTER_H

#include "tui/draw/frame.h"

void draw_footer(struct frame *frame, struct pane pane);

#endif
