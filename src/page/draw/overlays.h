/* The menu, the worksheet's form, and the credits. */
#pragma once

#include "page/draw/frame.h"

const char *overlay_title(enum overlay overlay);
void draw_overlay(const struct frame *frame);
