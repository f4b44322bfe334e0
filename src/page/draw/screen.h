/* The page as HTML. Each outermost element takes the place of the one with its id. */
#pragma once

#include "page/page.h"

void draw_page(const struct page *page, FILE *file);
/* Only what changes from one frame of a motion to the next. */
void draw_page_in_motion(const struct page *page, FILE *file);
