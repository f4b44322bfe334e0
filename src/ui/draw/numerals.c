#include "ui/draw/numerals.h"

#include "explain/rods.h"

#include <string.h>

enum { LINE_WIDTH = 5, LINE_HEIGHT = 5, FONT_WIDTH = 3, FONT_HEIGHT = 5, ROD_END = ROD_GRID - 1 };

/* Small rods are line characters. Large ones are pixels, `scale` thick. */
static const struct shape {
    int upright_width, flat_width, height, gap, scale;
} shapes[] = {
    [RODS_NONE] = {0, 0, 0, 0, 0},     [RODS_LOW] = {5, 3, 3, 1, 0},
    [RODS_NARROW] = {5, 3, 5, 1, 0},   [RODS_STANDARD] = {5, 5, 5, 1, 0},
    [RODS_LARGE] = {9, 9, 5, 2, 1},    [RODS_HUGE] = {18, 18, 9, 4, 2},
    [RODS_GIANT] = {27, 27, 14, 6, 3},
};

int rods_width(enum rod_size size, int digits) {
    const struct shape *shape = &shapes[size];
    return (digits + 1) / 2 * shape->upright_width + digits / 2 * shape->flat_width +
           (digits - 1) * shape->gap;
}

int rods_height(enum rod_size size) {
    return shapes[size].height;
}

bool rods_suit_ascii(enum rod_size size) {
    return shapes[size].scale % 2 == 0;
}

static void draw_dot(struct pane pane, int x, int y, int scale, enum style style) {
    for (int i = 0; i < scale * scale; i++)
        pane_pixel(pane, x * scale + i % scale, y * scale + i / scale, style);
}

static void draw_pixel_ring(struct pane pane, int scale, enum style style) {
    const int diameter = ROD_GRID * scale;
    const int hole = diameter - 2 * scale;
    for (int i = 0; i < diameter * diameter; i++) {
        const int across = 2 * (i % diameter) + 1 - diameter;
        const int down = 2 * (i / diameter) + 1 - diameter;
        const int reach = across * across + down * down;
        if (reach <= diameter * diameter && reach > hole * hole)
            pane_pixel(pane, i % diameter, i / diameter, style);
    }
}

static void draw_pixel_numeral(struct pane pane, const struct numeral *numeral, int scale,
                               enum style style) {
    if (numeral->count == 0)
        draw_pixel_ring(pane, scale, style);
    for (const struct rod *rod = numeral->rods; rod < numeral->rods + numeral->count; rod++) {
        for (int y = rod->y0; y <= rod->y1; y++) {
            for (int x = rod->x0; x <= rod->x1; x++)
                draw_dot(pane, x, y, scale, style);
        }
    }
}

/* Slanted sides, since most fonts draw rounded corners all but square. */
static void draw_line_ring(struct pane pane, enum style style) {
    const int top = (pane.height - 3) / 2;
    const int right = pane.width - 1;
    for (int x = 1; x < right; x++) {
        pane_put(pane, x, top, style, pane_glyph(pane, GLYPH_FLOOR));
        pane_put(pane, x, top + 2, style, pane_glyph(pane, GLYPH_FLOOR));
    }
    pane_put(pane, 0, top + 1, style, pane_glyph(pane, GLYPH_RISING));
    pane_put(pane, right, top + 1, style, pane_glyph(pane, GLYPH_FALLING));
    pane_put(pane, 0, top + 2, style, pane_glyph(pane, GLYPH_FALLING));
    pane_put(pane, right, top + 2, style, pane_glyph(pane, GLYPH_RISING));
}

static void draw_line_numeral(struct pane pane, const struct numeral *numeral, enum style style) {
    unsigned sides[LINE_HEIGHT][LINE_WIDTH] = {0};
    int flat_rods[LINE_HEIGHT] = {0};
    /* Over an even number of uprights, the crosswise rod is centred by being one shorter. */
    const int last = pane.width - 1 - (numeral->upright && numeral->count % 2);
    for (const struct rod *rod = numeral->rods; rod < numeral->rods + numeral->count; rod++) {
        const int top = rod->y0 * (pane.height - 1) / ROD_END;
        const int foot = rod->y1 * (pane.height - 1) / ROD_END;
        const bool is_flat = rod->y0 == rod->y1;
        flat_rods[top] += is_flat;
        for (int x = 0; is_flat && x <= last; x++)
            sides[top][x] |= SIDES_ACROSS;
        for (int y = top; !is_flat && y <= foot; y++)
            sides[y][rod->x0 * (pane.width - 1) / ROD_END] |=
                (y > top || top == foot ? SIDE_UP : 0U) | (y < foot ? SIDE_DOWN : 0U);
    }
    for (int y = 0; y < pane.height; y++) {
        for (int x = 0; x < pane.width; x++)
            pane_put(pane, x, y, style,
                     flat_rods[y] > 1 ? pane_glyph(pane, GLYPH_TWO_RODS)
                                      : line_glyph(LINE_ROD, sides[y][x], pane.canvas->ascii));
    }
}

void draw_rods(struct pane pane, enum rod_size size, enum style style, const char *digits) {
    const struct shape *shape = &shapes[size];
    const int count = size == RODS_NONE ? 0 : (int)strlen(digits);
    for (int place = 0; place < count; place++) {
        const struct numeral numeral = rod_numeral(digits[count - 1 - place] - '0', (size_t)place);
        const struct pane box =
            pane_part(pane, pane.width - rods_width(size, place + 1), 0,
                      numeral.upright ? shape->upright_width : shape->flat_width, shape->height);
        if (shape->scale)
            draw_pixel_numeral(box, &numeral, shape->scale, style);
        else if (numeral.count)
            draw_line_numeral(box, &numeral, style);
        else
            draw_line_ring(box, style);
    }
}

int digits_width(int scale, int digits) {
    return scale ? ((FONT_WIDTH + 1) * digits - 1) * scale : digits;
}

int digits_height(int scale) {
    return scale ? (FONT_HEIGHT * scale + 1) / 2 : 1;
}

void draw_digits(struct pane pane, int scale, enum style style, const char *digits) {
    /* Each octal digit is a row of three pixels. */
    static const unsigned font[10] = {075557, 026227, 071747, 071717, 055711,
                                      074717, 074757, 071111, 075757, 075717};
    const int count = pane_measure(pane, digits);
    const int left = pane.width - digits_width(scale, count);
    if (scale == 0) {
        pane_put(pane, left, 0, style, digits);
        return;
    }
    const struct pane box = pane_part(pane, left, 0, pane.width, pane.height);
    for (int place = 0; place < count; place++) {
        for (int i = 0; i < FONT_WIDTH * FONT_HEIGHT; i++) {
            if (font[digits[place] - '0'] >> (FONT_WIDTH * FONT_HEIGHT - 1 - i) & 1)
                draw_dot(box, place * (FONT_WIDTH + 1) + i % FONT_WIDTH, i / FONT_WIDTH, scale,
                         style);
        }
    }
}
