/* The board or the table, with its pictures and its sentences. */
#pragma once

#include "tui/draw/frame.h"

void draw_working(struct frame *frame, struct pane pane);
