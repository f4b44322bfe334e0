/* A stop of the working: the board or the table, its sentences, and its picture. */
#pragma once

#include "page/draw/frame.h"

void draw_stop(const struct frame *frame);
/* Only the figures that a motion changes. */
void draw_stop_in_motion(const struct frame *frame);
