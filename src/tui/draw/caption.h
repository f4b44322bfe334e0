/* The sentences under the picture, and the field that answers them. */
#pragma once

#include "tui/caption.h"
#include "tui/draw/frame.h"

/* Returns the rows that it leaves free at the foot of the pane. */
int draw_caption(struct frame *frame, struct pane pane, const struct caption *caption, int page);
