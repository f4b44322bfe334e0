/* The pictures that stand beside a story: a ring, dials, or a board. */
#pragma once

#include "explain/shapes/drawing.h"
#include "problem/story.h"

void draw_passage(struct drawing *drawing, const struct passage *picture);
/* The same in words. */
void say_passage(struct narration *narration, const struct passage *picture);

/* Whether the picture is a ring or dials. It may be NULL. */
bool can_turn(const struct passage *picture);
/* The ring after so many more hops, or the dials with so much added to their number. */
struct passage turned(struct pool *pool, const struct passage *picture, long by);

/* A circle in a drawing, for a front end that lets a finger go round it. */
struct handle {
    struct point centre;
    double turns_per_notch; /* clockwise */
};

/* The handles of a picture that can turn, and their count. They live in the drawing's pool. */
const struct handle *handles_of(const struct drawing *drawing, const struct passage *picture,
                                size_t *count);
