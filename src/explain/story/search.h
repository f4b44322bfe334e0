/* The slow way, told as a story. */
#pragma once

#include "explain/working.h"

/* A lesson may ask for a search before the working, or in its place. It gets one only if the
 * kind allows it and the numbers are small. */
bool shows_search(const struct working *working);
bool shows_working(const struct working *working);
/* The search as a story: a page for each hop, or else all on one. */
struct story search_story(struct narration *narration, const struct working *working,
                          bool in_pages);
