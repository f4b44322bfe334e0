/* A text, scrolled, under its title. */
#pragma once

#include "tui/draw/frame.h"

void draw_text(struct frame *frame, struct pane pane);
