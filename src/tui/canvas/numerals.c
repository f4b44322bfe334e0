#include "tui/canvas/numerals.h"

#include "tui/canvas/shapes.h"

#include <math.h>
#include <string.h>

enum { MOST_LINE_CELLS = 5, FONT_WIDTH = 3, FONT_HEIGHT = 5, ROD_END = ROD_GRID - 1 };

/* Small rods are line characters, with a thickness of 0. Large ones are drawn in pixels. */
static const struct rod_metrics {
    int upright_width, flat_width, height, gap, thickness;
} all_metrics[] = {
    [RODS_NONE] = {0, 0, 0, 0, 0},   [RODS_LOW] = {5, 3, 3, 1, 0},
    [RODS_NARROW] = {5, 3, 5, 1, 0}, [RODS_STANDARD] = {5, 5, 5, 3, 0},
    [RODS_LARGE] = {9, 9, 5, 3, 1},  [RODS_TALL] = {9, 9, 7, 3, 1},
    [RODS_HUGE] = {18, 18, 9, 5, 2}, [RODS_GIANT] = {27, 27, 14, 7, 3},
};

int rods_width(enum rod_size size, int digits) {
    const struct rod_metrics *metrics = &all_metrics[size];
    return (digits + 1) / 2 * metrics->upright_width + digits / 2 * metrics->flat_width +
           (digits - 1) * metrics->gap;
}

int rods_height(enum rod_size size) {
    return all_metrics[size].height;
}

bool rods_suit_ascii(enum rod_size size) {
    return all_metrics[size].thickness % 2 == 0;
}

/* One digit of a number. Its rods start `lift` half rows above row `y`. */
struct digit_slot {
    struct pane pane;
    const struct rod_metrics *metrics;
    int y, lift;
    enum style style;
};

static void fill_pixels(struct pane pane, struct area area, enum style style) {
    for (int i = 0; i < area.width * area.height; i++)
        pane_pixel(pane, area.x + i % area.width, area.y + i / area.width, style);
}

static void draw_pixel_zero(struct digit_slot slot) {
    const int diameter = slot.pane.width;
    const int top = 2 * slot.y - slot.lift + (2 * slot.metrics->height - diameter) / 2;
    for (int y = 0; y < diameter; y++) {
        for (int x = 0; x < diameter; x++) {
            const double depth =
                diameter / 2.0 - hypot(x + 0.5 - diameter / 2.0, y + 0.5 - diameter / 2.0);
            if (fabs(depth - slot.metrics->thickness * 0.55) < slot.metrics->thickness * 0.6)
                pane_pixel(slot.pane, x, top + y, slot.style);
        }
    }
}

static void draw_small_zero(struct digit_slot slot) {
    static const char *const ascii[][3] = {{" _ ", "( )", " ~ "}, {" .-. ", "(   )", " '-' "}};
    const struct pane pane = slot.pane;
    const int middle = slot.y - slot.lift / 2 + slot.metrics->height / 2;
    for (int line = 0; pane.canvas->ascii && line < 3; line++)
        pane_put(pane, 0, middle - 1 + line, slot.style,
                 ascii[pane.width == MOST_LINE_CELLS][line]);
    if (!pane.canvas->ascii)
        draw_shape(pane,
                   &(struct shape){.form = SHAPE_ARC,
                                   .ink = INK_PLAIN,
                                   .at = {pane.width / 2.0, middle * LINE_HEIGHT + 1},
                                   .radius = pane.width / 2.0 - 0.2,
                                   .sweep = 1},
                   slot.style);
}

static void draw_pixel_rods(struct digit_slot slot, const struct numeral *numeral) {
    const int thickness = slot.metrics->thickness;
    const int across = slot.pane.width - thickness;
    const int down = (2 * slot.metrics->height - thickness) / (MOST_RODS - 1) * (MOST_RODS - 1);
    for (const struct rod *rod = numeral->rods; rod < numeral->rods + numeral->count; rod++)
        fill_pixels(slot.pane,
                    (struct area){rod->x0 * across / ROD_END,
                                  2 * slot.y - slot.lift + rod->y0 * down / ROD_END,
                                  (rod->x1 - rod->x0) * across / ROD_END + thickness,
                                  (rod->y1 - rod->y0) * down / ROD_END + thickness},
                    slot.style);
}

static void draw_line_rods(struct digit_slot slot, const struct numeral *numeral) {
    const struct pane pane = slot.pane;
    const int last_row = slot.metrics->height - 1;
    unsigned sides[MOST_LINE_CELLS][MOST_LINE_CELLS] = {0};
    int flat_rods[MOST_LINE_CELLS] = {0};
    for (const struct rod *rod = numeral->rods; rod < numeral->rods + numeral->count; rod++) {
        const int top = rod->y0 * last_row / ROD_END;
        const int foot = rod->y1 * last_row / ROD_END;
        const int right = rod->x1 * (pane.width - 1) / ROD_END;
        const bool is_flat = rod->y0 == rod->y1;
        flat_rods[top] += is_flat;
        for (int x = 0; is_flat && x <= right; x++)
            sides[top][x] |= SIDES_ACROSS;
        for (int y = top; !is_flat && y <= foot; y++)
            sides[y][right] |=
                (y > top || top == foot ? SIDE_UP : 0U) | (y < foot ? SIDE_DOWN : 0U);
    }
    for (int y = 0; y <= last_row; y++) {
        for (int x = 0; x < pane.width; x++) {
            if (sides[y][x])
                pane_put(pane, x, slot.y - slot.lift / 2 + y, slot.style,
                         flat_rods[y] > 1 ? pane_glyph(pane, GLYPH_TWO_RODS)
                                          : line_glyph(LINE_ROD, sides[y][x], pane.canvas->ascii));
        }
    }
}

static void draw_numeral(struct digit_slot slot, struct numeral numeral, bool is_zero) {
    if (is_zero)
        (slot.metrics->thickness ? draw_pixel_zero : draw_small_zero)(slot);
    (slot.metrics->thickness ? draw_pixel_rods : draw_line_rods)(slot, &numeral);
}

static void draw_rod_digit(struct digit_slot slot, struct rod_digit rods) {
    const bool is_zero = rods.all.count == 0;
    struct digit_slot still = slot;
    still.lift = 0;
    if (slot.lift == 0 || !rods.changes) {
        draw_numeral(still, rods.all, is_zero);
        return;
    }
    slot.pane.clips = true;
    slot.style = STYLE_STRONG;
    draw_numeral(slot, rods.moving, is_zero);
    draw_numeral(still, rods.staying, false);
}

void draw_rods(struct pane pane, int y, enum rod_size size, enum style style,
               struct number_view number) {
    const struct rod_metrics *metrics = &all_metrics[size];
    const int lift = (int)lround(number.lift * 2 * (y + metrics->height));
    const int count = size == RODS_NONE ? 0 : (int)strlen(number.digits);
    for (int index = 0; index < count; index++) {
        const int left = pane.width - rods_width(size, index + 1);
        const int width = index % 2 ? metrics->flat_width : metrics->upright_width;
        for (int row = 0; index > 0 && row < metrics->height; row++)
            pane_put(pane, left + width + metrics->gap / 2, y + row, STYLE_QUIET,
                     pane_glyph(pane, GLYPH_BETWEEN_DIGITS));
        draw_rod_digit((struct digit_slot){pane_part(pane, left, 0, width, pane.height), metrics, y,
                                           lift, style},
                       rods_of_digit(number, (size_t)index));
    }
}

int digits_width(int scale, int digits) {
    return scale ? ((FONT_WIDTH + 1) * digits - 1) * scale : digits;
}

int digits_height(int scale) {
    return scale ? (FONT_HEIGHT * scale + 1) / 2 : 1;
}

void draw_digits(struct pane pane, int y, int scale, enum style style, const char *digits) {
    /* Each octal digit is a row of three pixels. */
    static const unsigned font[10] = {075557, 026227, 071747, 071717, 055711,
                                      074717, 074757, 071111, 075757, 075717};
    const int count = pane_measure(pane, digits);
    const int left = pane.width - digits_width(scale, count);
    if (scale == 0) {
        pane_put(pane, left, y, style, digits);
        return;
    }
    for (int index = 0; index < count; index++) {
        for (int i = 0; i < FONT_WIDTH * FONT_HEIGHT; i++) {
            if (font[digits[index] - '0'] >> (FONT_WIDTH * FONT_HEIGHT - 1 - i) & 1)
                fill_pixels(
                    pane,
                    (struct area){left + (index * (FONT_WIDTH + 1) + i % FONT_WIDTH) * scale,
                                  2 * y + i / FONT_WIDTH * scale, scale, scale},
                    style);
        }
    }
}
