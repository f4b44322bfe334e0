/* The locations that were left by opening something else. Zero it to begin. */
#pragma once

#include "location/source.h"

enum { LONGEST_TRAIL = 48 }; /* browsers keep 50 entries */

struct trail {
    /* A ring. Each owns its source, which is NULL where only a browser's history knows it. */
    struct location left[LONGEST_TRAIL];
    size_t depth, floor; /* those under the floor have been dropped */
};

void trail_finish(struct trail *trail);
void trail_push(struct trail *trail, struct location location);
/* Goes back, or with a browser forward, and hands over the location that belongs at that depth. */
struct location trail_move(struct trail *trail, size_t depth);
bool can_go_back(const struct trail *trail);
/* The latest lesson on it, and its depth. NULL if there is none. */
const struct lesson *lesson_left(const struct trail *trail, size_t *depth);
