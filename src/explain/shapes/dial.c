#include "explain/shapes/dial.h"

#include <math.h>

enum { LEAST_RADIUS_WITH_TICKS = 8, NUMBERED_EVERY = 5 };

static double spacing(struct face face) {
    const double more_than_fit = 1000;
    return 2 * M_PI * face.radius /
           (mpz_cmp_d(face.places, more_than_fit) > 0 ? INFINITY : mpz_get_d(face.places));
}

bool face_shows_places(struct face face) {
    return spacing(face) > 1.7;
}

bool face_numbers_places(struct face face) {
    const bool has_single_digits = mpz_cmp_ui(face.places, 10) <= 0;
    return spacing(face) > (has_single_digits ? 2.4 : 3.1);
}

double face_turns(struct pool *pool, struct face face, mpz_srcptr number) {
    return ratio(modulo(pool, number, face.places), face.places);
}

void add_face_arc(struct drawing *drawing, struct face face, enum ink ink, double start,
                  double sweep) {
    add_shape(drawing, (struct shape){.form = SHAPE_ARC,
                                      .ink = ink,
                                      .at = face.centre,
                                      .radius = face.radius,
                                      .start = start,
                                      .sweep = sweep});
}

void add_face(struct drawing *drawing, struct face face) {
    const double tick = 0.8;
    const long count = face_shows_places(face) ? mpz_get_si(face.places) : 1;
    add_face_arc(drawing, face, INK_FAINT, 0, 1);
    for (long place = 0; place < count; place++) {
        const double turns = (double)place / (double)count;
        if (face.radius > LEAST_RADIUS_WITH_TICKS)
            add_span(drawing, SHAPE_LINE, INK_FAINT,
                     point_on(face.centre, face.radius - tick, turns),
                     point_on(face.centre, face.radius, turns));
        if (place == 0 || face_numbers_places(face) ||
            (place % NUMBERED_EVERY == 0 && count - place > 1 && face.has_margin))
            add_label(drawing, place ? INK_FAINT : INK_PLAIN,
                      point_on(face.centre, face.radius + LINE_HEIGHT + 0.2, turns), ANCHOR_MIDDLE,
                      phrase(drawing->voice, "%ld", place));
    }
}

void add_face_mark(struct drawing *drawing, struct face face, enum ink ink, mpz_srcptr number) {
    add_mark(drawing, ink,
             point_on(face.centre, face.radius, face_turns(drawing->voice->pool, face, number)));
}

void add_face_hand(struct drawing *drawing, struct face face, enum ink ink, double turns) {
    const double clearance = 1;
    add_span(drawing, SHAPE_LINE, ink, face.centre,
             point_on(face.centre, face.radius - clearance, turns));
}

void add_face_caption(struct drawing *drawing, struct face face, enum ink ink, const char *text) {
    add_label(drawing, ink,
              (struct point){face.centre.x, face.centre.y + face.radius + FACE_MARGIN + 1},
              ANCHOR_MIDDLE, text);
}

struct face face_in_grid(const struct drawing *drawing, struct face_grid grid, int index,
                         mpz_srcptr places) {
    const int across = (grid.count + grid.rows - 1) / grid.rows;
    const int height = (drawing->height - grid.top) / LINE_HEIGHT / grid.rows * LINE_HEIGHT;
    const double width = fmin(drawing->width / (double)across, height + LEAST_DIAL_WIDTH);
    const int row = index / across;
    const double left = (drawing->width - width * smaller(across, grid.count - row * across)) / 2;
    return (struct face){{floor(left + width * (index % across + 0.5)) + 0.5,
                          grid.top + row * height + (height - LINE_HEIGHT) / 2.0},
                         fmin((height - LINE_HEIGHT) / 2.0, width / 2 - 1) - FACE_MARGIN,
                         places,
                         true};
}
