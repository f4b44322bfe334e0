/* A page of a story, beside its picture. */
#pragma once

#include "page/draw/frame.h"

void draw_story_page(const struct frame *frame);
/* Nothing, if the page has none. */
void draw_story_picture(const struct frame *frame);
