/* A picture, drawn once as shapes. The terminal, SVG and LaTeX each only draw shapes.
 *
 * A unit is the width of a character, and a line of text is two units high. y runs down. */
#pragma once

#include "explain/narration.h"

enum { LINE_HEIGHT = 2 };

/* What a shape stands for. */
enum ink { INK_FAINT, INK_PLAIN, INK_UPPER, INK_LOWER, INK_GOAL, INK_STRONG, INK_COUNT };
enum anchor { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END };

struct point {
    double x, y;
};

struct shape {
    enum shape_form {
        SHAPE_LINE,  /* from `at` to `to` */
        SHAPE_BAR,   /* a thick level line */
        SHAPE_BOX,   /* with those two corners */
        SHAPE_SLAB,  /* a filled box */
        SHAPE_ARC,   /* about `at`; thick unless it is faint or plain */
        SHAPE_MARK,  /* each ink has its own, so that nothing rests on colour */
        SHAPE_LABEL, /* `at` is half-way up the text */
    } form;
    enum ink ink;
    struct point at, to;
    double radius, start, sweep; /* in whole turns, clockwise from the top */
    enum anchor anchor;
    const char *text;
};

struct drawing {
    struct narration *narration; /* for its labels, while it is being drawn */
    int width, height;
    double progress;         /* of the move that led here, from 0 to 1 */
    bool may_tell;           /* false while a student is working out this stop */
    size_t legend_count;     /* the last so many shapes only repeat the problem's numbers */
    bool divides_whole;      /* whether the stops within a division are to be passed over */
    int cut_width;           /* of the sign that stands for digits left out */
    const char *description; /* for whoever cannot see it; NULL if words stand beside it */
    struct shape *shapes;
    size_t count, capacity;
};

/* An empty drawing, at rest and hiding nothing. Its shapes live in the narration's pool. */
struct drawing drawing_of(struct narration *narration, int width, int height);
void add_shape(struct drawing *drawing, struct shape shape);
void add_span(struct drawing *drawing, enum shape_form form, enum ink ink, struct point at,
              struct point to);
void add_mark(struct drawing *drawing, enum ink ink, struct point at);
void add_label(struct drawing *drawing, enum ink ink, struct point at, enum anchor anchor,
               const char *text);

/* part ÷ whole, for numbers of any size. */
double ratio(mpz_srcptr part, mpz_srcptr whole);
/* How far `progress` has got from `start` to `end`, from 0 to 1, gently at both ends. */
double eased(double progress, double start, double end);
/* The point so many turns clockwise from the top of a circle. */
struct point point_on(struct point centre, double radius, double turns);

static inline bool is_thick(const struct shape *shape) {
    return shape->form == SHAPE_BAR || (shape->form == SHAPE_ARC && shape->ink > INK_PLAIN);
}

static inline double between(double from, double to, double part) {
    return from + (to - from) * part;
}
