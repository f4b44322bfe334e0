/* A screen of a story. */
#pragma once

#include "tui/draw/frame.h"

void draw_story(struct frame *frame, struct pane pane);
