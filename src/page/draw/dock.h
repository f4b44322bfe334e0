/* The large buttons at the foot, and the timeline between them. */
#ifndef DAYAN_PAGE_DRAW_DOCK_H
#define DAYAN_PAGE_DRAW_DOCK_H

#include "page/draw/frame.h"

void draw_dock(const struct frame *frame);

#endif
