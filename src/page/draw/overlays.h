/* The menu, the worksheet's form, and the credits. */
#ifndef DAYAN_PAGE_DRAW_OVERLAYS_H
#define DAYAN_PAGE_DRAW_OVERLAYS_H

#include "page/draw/frame.h"

const char *overlay_title(enum overlay overlay);
void draw_overlay(const struct frame *frame);

#endif
