/* The sentences under the picture, and the field that answers them. */
#ifndef DAYAN_UI_DRAW_CAPTION_H
#define DAYAN_UI_DRAW_CAPTION_H

#include "ui/draw/frame.h"

/* Chooses the remarks, and the length of their numbers, that fit. Returns the rows they need. */
int caption_fit(struct frame *frame, struct pane pane);
/* Draws what caption_fit chose. */
void draw_caption(struct frame *frame, struct pane pane);

#endif
