/* The figures in a story. */
#ifndef DAYAN_EXPLAIN_FIGURE_H
#define DAYAN_EXPLAIN_FIGURE_H

#include "explain/picture.h"

/* A ring with the hops that have been made on it. */
void describe_hops(struct picture *picture, const struct passage *ring);
void say_hops(struct voice *voice, const struct passage *ring);
/* For paper; the screen has rods of its own. */
void describe_rods(struct picture *picture, const struct passage *rods, bool with_digits);
void say_rods(struct voice *voice, const struct passage *rods, bool with_digits);
/* Whether the rods at `index` may have their digits: not if a question on their page asks. */
bool rods_show_digits(struct tale tale, size_t index);

#endif
