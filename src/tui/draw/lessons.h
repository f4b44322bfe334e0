/* The list of lessons. */
#ifndef DAYAN_TUI_DRAW_LESSONS_H
#define DAYAN_TUI_DRAW_LESSONS_H

#include "tui/draw/frame.h"

void draw_lessons(struct frame *frame, struct pane pane);

#endif
