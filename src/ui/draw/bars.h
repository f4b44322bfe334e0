/* The single lines around the picture: header, timeline and footer. */
#ifndef DAYAN_UI_DRAW_BARS_H
#define DAYAN_UI_DRAW_BARS_H

#include "ui/draw/frame.h"

/* The problem on the left, and where we are in it on the right. */
void draw_header(struct frame *frame, struct pane pane);
void draw_timeline(struct frame *frame, struct pane pane);
/* Last of all, since the rest decides which keys it offers. */
void draw_footer(struct frame *frame, struct pane pane);

#endif
