#include "explain/shapes/dial.h"

#include <math.h>

enum { LEAST_RADIUS_WITH_TICKS = 8, NUMBERED_EVERY = 5 };

static double spacing(struct dial dial) {
    const double more_than_fit = 1000;
    return 2 * M_PI * dial.radius /
           (mpz_cmp_d(dial.modulus, more_than_fit) > 0 ? INFINITY : mpz_get_d(dial.modulus));
}

bool dial_has_ticks(struct dial dial) {
    return spacing(dial) > 1.7;
}

bool dial_has_numbers(struct dial dial) {
    const bool has_single_digits = mpz_cmp_ui(dial.modulus, 10) <= 0;
    return spacing(dial) > (has_single_digits ? 2.4 : 3.1);
}

double dial_turns(struct pool *pool, struct dial dial, mpz_srcptr number) {
    return ratio(modulo(pool, number, dial.modulus), dial.modulus);
}

void add_dial_arc(struct drawing *drawing, struct dial dial, enum ink ink, double start,
                  double sweep) {
    add_shape(drawing, (struct shape){.form = SHAPE_ARC,
                                      .ink = ink,
                                      .at = dial.centre,
                                      .radius = dial.radius,
                                      .start = start,
                                      .sweep = sweep});
}

void add_dial(struct drawing *drawing, struct dial dial) {
    const double tick_length = 0.8;
    const long count = dial_has_ticks(dial) ? mpz_get_si(dial.modulus) : 1;
    add_dial_arc(drawing, dial, INK_FAINT, 0, 1);
    for (long tick = 0; tick < count; tick++) {
        const double turns = (double)tick / (double)count;
        if (dial.radius > LEAST_RADIUS_WITH_TICKS)
            add_span(drawing, SHAPE_LINE, INK_FAINT,
                     point_on(dial.centre, dial.radius - tick_length, turns),
                     point_on(dial.centre, dial.radius, turns));
        if (tick == 0 || dial_has_numbers(dial) ||
            (tick % NUMBERED_EVERY == 0 && count - tick > 1 && dial.has_margin))
            add_label(drawing, tick ? INK_FAINT : INK_PLAIN,
                      point_on(dial.centre, dial.radius + LINE_HEIGHT + 0.2, turns), ANCHOR_MIDDLE,
                      phrase(drawing->narration, "%ld", tick));
    }
}

void add_dial_mark(struct drawing *drawing, struct dial dial, enum ink ink, mpz_srcptr number) {
    add_mark(
        drawing, ink,
        point_on(dial.centre, dial.radius, dial_turns(drawing->narration->pool, dial, number)));
}

void add_dial_hand(struct drawing *drawing, struct dial dial, enum ink ink, double turns) {
    const double clearance = 1;
    add_span(drawing, SHAPE_LINE, ink, dial.centre,
             point_on(dial.centre, dial.radius - clearance, turns));
}

void add_dial_caption(struct drawing *drawing, struct dial dial, enum ink ink, const char *text) {
    add_label(drawing, ink,
              (struct point){dial.centre.x, dial.centre.y + dial.radius + DIAL_MARGIN + 1},
              ANCHOR_MIDDLE, text);
}

struct dial dial_in_grid(const struct drawing *drawing, struct dial_grid grid, int index,
                         mpz_srcptr modulus) {
    const int across = (grid.count + grid.rows - 1) / grid.rows;
    const int height = (drawing->height - grid.top) / LINE_HEIGHT / grid.rows * LINE_HEIGHT;
    const double width = fmin(drawing->width / (double)across, height + LEAST_DIAL_WIDTH);
    const int row = index / across;
    const double left = (drawing->width - width * smaller(across, grid.count - row * across)) / 2;
    return (struct dial){{floor(left + width * (index % across + 0.5)) + 0.5,
                          grid.top + row * height + (height - LINE_HEIGHT) / 2.0},
                         fmin((height - LINE_HEIGHT) / 2.0, width / 2 - 1) - DIAL_MARGIN,
                         modulus,
                         true};
}
