/* The face that the ring and the dials share: places round a circle, with 0 at the top. */
#pragma once

#include "explain/shapes/drawing.h"

struct face {
    struct point centre;
    double radius;
    mpz_srcptr places;
    bool has_margin; /* all round, and not only at the top */
};

/* The room that its numbers take outside the circle. */
enum { FACE_MARGIN = 3, LEAST_DIAL_WIDTH = 15 };

/* Dials in rows, of which the last may be short, from `top` down. Each has a caption. */
struct face_grid {
    int count, rows, top;
};

struct face face_in_grid(const struct drawing *drawing, struct face_grid grid, int index,
                         mpz_srcptr places);

/* Whether every place has room for a tick, and for its number. */
bool face_shows_places(struct face face);
bool face_numbers_places(struct face face);
/* Any integer has a place: its remainder. */
double face_turns(struct pool *pool, struct face face, mpz_srcptr number);
void add_face(struct drawing *drawing, struct face face);
void add_face_arc(struct drawing *drawing, struct face face, enum ink ink, double start,
                  double sweep);
void add_face_mark(struct drawing *drawing, struct face face, enum ink ink, mpz_srcptr number);
void add_face_hand(struct drawing *drawing, struct face face, enum ink ink, double turns);
void add_face_caption(struct drawing *drawing, struct face face, enum ink ink, const char *text);
