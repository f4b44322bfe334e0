/* The title of a story or a panel. */
#pragma once

#include "tui/draw/frame.h"

/* Sets a column of this width in the middle of the pane. Returns the pane for its body. */
struct pane draw_title(struct frame *frame, struct pane pane, int width, const char *title,
                       const char *aside);
