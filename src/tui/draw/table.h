/* The table of a system. */
#pragma once

#include "tui/draw/frame.h"

void draw_table(struct frame *frame, struct pane pane, struct working_view working);
