/* A text, scrolled, under its title. */
#ifndef DAYAN_TUI_DRAW_TEXT_H
#define DAYAN_TUI_DRAW_TEXT_H

#include "tui/draw/frame.h"

void draw_text(struct frame *frame, struct pane pane);

#endif
