/* A screen of a story. */
#ifndef DAYAN_TUI_DRAW_STORY_H
#define DAYAN_TUI_DRAW_STORY_H

#include "tui/draw/frame.h"

void draw_story(struct frame *frame, struct pane pane);

#endif
