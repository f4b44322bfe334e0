#include "explain/shapes/drawing.h"

#include <math.h>

struct drawing drawing_of(struct narration *narration, int width, int height) {
    return (struct drawing){.narration = narration,
                            .width = width,
                            .height = height,
                            .progress = 1,
                            .may_tell = true,
                            .cut_width = 1};
}

void add_shape(struct drawing *drawing, struct shape shape) {
    drawing->shapes = pool_reserve(drawing->narration->pool, drawing->shapes, &drawing->capacity,
                                   drawing->count, sizeof shape);
    drawing->shapes[drawing->count++] = shape;
}

void add_span(struct drawing *drawing, enum shape_form form, enum ink ink, struct point at,
              struct point to) {
    add_shape(drawing, (struct shape){.form = form, .ink = ink, .at = at, .to = to});
}

void add_mark(struct drawing *drawing, enum ink ink, struct point at) {
    add_span(drawing, SHAPE_MARK, ink, at, at);
}

void add_label(struct drawing *drawing, enum ink ink, struct point at, enum anchor anchor,
               const char *text) {
    add_shape(
        drawing,
        (struct shape){.form = SHAPE_LABEL, .ink = ink, .at = at, .anchor = anchor, .text = text});
}

double ratio(mpz_srcptr part, mpz_srcptr whole) {
    const double most_doublings = 200; /* far past what an eye can tell, and far from overflow */
    long part_exponent;
    long whole_exponent;
    const double fraction =
        mpz_get_d_2exp(&part_exponent, part) / mpz_get_d_2exp(&whole_exponent, whole);
    return fraction * exp2(fmax(-most_doublings,
                                fmin((double)(part_exponent - whole_exponent), most_doublings)));
}

double eased(double progress, double start, double end) {
    const double part = fmax(0, fmin((progress - start) / (end - start), 1));
    return part * part * (3 - 2 * part);
}

struct point point_on(struct point centre, double radius, double turns) {
    return (struct point){centre.x + radius * sin(2 * M_PI * turns),
                          centre.y - radius * cos(2 * M_PI * turns)};
}
