/* The line under the sentences. */
#pragma once

#include "tui/draw/frame.h"

void draw_timeline(struct frame *frame, struct pane pane);
