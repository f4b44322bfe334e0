/* A dial: places round a circle, with 0 at the top. The ring is drawn as one too. */
#pragma once

#include "explain/shapes/drawing.h"

struct dial {
    struct point centre;
    double radius;
    mpz_srcptr modulus;
    bool has_margin; /* whether there is room for numbers all round, and not only for the 0 */
};

/* The room that its numbers take outside the circle. */
enum { DIAL_MARGIN = 3, LEAST_DIAL_WIDTH = 15 };

/* Dials in rows, of which the last may be short, from `top` down. Each has a caption. */
struct dial_grid {
    int count, rows, top;
};

struct dial dial_in_grid(const struct drawing *drawing, struct dial_grid grid, int index,
                         mpz_srcptr modulus);

/* Whether every place has room for a tick, and for its number. */
bool dial_has_ticks(struct dial dial);
bool dial_has_numbers(struct dial dial);
/* How far round the dial a number lies, from 0 to 1. Any integer lies at its remainder. */
double dial_turns(struct pool *pool, struct dial dial, mpz_srcptr number);
void add_dial(struct drawing *drawing, struct dial dial);
void add_dial_arc(struct drawing *drawing, struct dial dial, enum ink ink, double start,
                  double sweep);
void add_dial_mark(struct drawing *drawing, struct dial dial, enum ink ink, mpz_srcptr number);
void add_dial_hand(struct drawing *drawing, struct dial dial, enum ink ink, double turns);
void add_dial_caption(struct drawing *drawing, struct dial dial, enum ink ink, const char *text);
