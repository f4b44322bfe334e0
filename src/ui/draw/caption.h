/* The sentences under the picture, and the field that answers them. */
#ifndef DAYAN_UI_DRAW_CAPTION_H
#define DAYAN_UI_DRAW_CAPTION_H

#include "ui/draw/frame.h"

struct caption {
    struct voice voice;
    int rows;
};

/* Chooses the remarks, and the length of their numbers, that fit. */
struct caption caption_fit(struct frame *frame, struct pane pane);
void draw_caption(struct frame *frame, struct pane pane, const struct caption *caption);

#endif
