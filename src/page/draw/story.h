/* A page of a story, beside its picture. */
#ifndef DAYAN_PAGE_DRAW_STORY_H
#define DAYAN_PAGE_DRAW_STORY_H

#include "page/draw/frame.h"

void draw_story_page(const struct frame *frame);
/* Nothing, if the page has none. */
void draw_story_picture(const struct frame *frame);

#endif
