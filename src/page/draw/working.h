/* A stop of the working: the board or the table, its sentences, and its picture. */
#ifndef DAYAN_PAGE_DRAW_WORKING_H
#define DAYAN_PAGE_DRAW_WORKING_H

#include "page/draw/frame.h"

void draw_stop(const struct frame *frame);
/* Only the figures that a motion changes. */
void draw_stop_in_motion(const struct frame *frame);

#endif
