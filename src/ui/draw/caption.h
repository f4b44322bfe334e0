/* The sentences under the picture, and the field that answers them. */
#ifndef DAYAN_UI_DRAW_CAPTION_H
#define DAYAN_UI_DRAW_CAPTION_H

#include "ui/draw/frame.h"

/* Returns the rows that it leaves free at the foot of the pane. */
int draw_caption(struct frame *frame, struct pane pane);

#endif
