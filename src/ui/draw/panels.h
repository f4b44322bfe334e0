/* The screens that take the place of the working. Each pane runs from the top to the footer. */
#ifndef DAYAN_UI_DRAW_PANELS_H
#define DAYAN_UI_DRAW_PANELS_H

#include "ui/draw/frame.h"

void draw_page(struct frame *frame, struct pane pane);
void draw_picker(struct frame *frame, struct pane pane);
void draw_new_problem(struct frame *frame, struct pane pane);

#endif
