/* The large buttons at the foot, and the timeline between them. */
#pragma once

#include "page/draw/frame.h"

void draw_dock(const struct frame *frame);
