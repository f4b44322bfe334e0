/* The table of a system. */
#ifndef DAYAN_PAGE_DRAW_TABLE_H
#define DAYAN_PAGE_DRAW_TABLE_H

#include "page/draw/frame.h"

void draw_system_table(const struct frame *frame);

#endif
