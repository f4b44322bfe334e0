/* The slow way, told as a story. */
#ifndef DAYAN_EXPLAIN_SEARCH_H
#define DAYAN_EXPLAIN_SEARCH_H

#include "explain/voice.h"
#include "explain/working.h"

/* Only one congruence with small numbers can be. */
bool can_search(const struct working *working);
/* Hop by hop: a page for each, or else all on one. */
struct story search_story(struct voice *voice, const struct working *working, bool in_pages);

#endif
