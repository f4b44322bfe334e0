/* The table of a system. */
#pragma once

#include "page/draw/frame.h"

void draw_system_table(const struct frame *frame);
