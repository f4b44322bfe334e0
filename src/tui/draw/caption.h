/* The sentences under the picture, and the field that answers them. */
#pragma once

#include "tui/draw/frame.h"
#include "tui/layout/caption.h"

/* Returns the rows that it leaves free at the foot of the pane. */
int draw_caption(struct frame *frame, struct pane pane, const struct caption *caption, int screen);
