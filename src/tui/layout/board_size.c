#include "tui/layout/board_size.h"

#include "base/memory.h"

enum { ROOMY_CELL = 21, ROOMY_PLAIN_ROWS = 3 };

/* From the largest down. The last is used if none fits. */
static const struct board_look looks[] = {
    {RODS_GIANT, 3, false},    {RODS_HUGE, 2, false},     {RODS_TALL, 2, false},
    {RODS_LARGE, 2, false},    {RODS_LARGE, 1, false},    {RODS_STANDARD, 2, false},
    {RODS_STANDARD, 1, false}, {RODS_STANDARD, 0, false}, {RODS_NARROW, 0, false},
    {RODS_LOW, 0, false},      {RODS_LOW, 0, true},       {RODS_NONE, 2, false},
    {RODS_NONE, 1, false},     {RODS_NONE, 0, false},
};

int look_padding(struct board_look look) {
    return 1 + look.digit_scale;
}

/* Large digits have a clear line between them and the rods. */
int look_height(struct board_look look) {
    const bool has_clear_line =
        look.digit_scale > 1 || (look.digit_scale && look.rods != RODS_NONE);
    return rods_height(look.rods) + (look.digits_beside ? 0 : digits_height(look.digit_scale)) +
           has_clear_line;
}

static int look_width(struct board_look look, int digits) {
    const int rods = rods_width(look.rods, digits);
    const int numerals = digits_width(look.digit_scale, digits);
    return (look.digits_beside ? rods + 1 + numerals : larger(rods, numerals)) +
           2 * look_padding(look);
}

struct board_size board_fitting(int digits, int width, int height, bool ascii) {
    const int across = (width - FRAME_LINES) / 2;
    const int down = (height - FRAME_LINES) / 2;
    const struct board_look *look = looks;
    for (; look < &looks[COUNT_OF(looks) - 1]; look++) {
        const bool can_draw = !ascii || (rods_suit_ascii(look->rods) && look->digit_scale % 2 == 0);
        if (can_draw && look_width(*look, digits) <= across && look_height(*look) <= down)
            break;
    }
    /* A cell grows past its contents to fill its share, but not so far that they look lost. */
    const int rows = smaller(down, larger(look_height(*look) * 4 / 3, ROOMY_PLAIN_ROWS));
    const int columns =
        smaller(across, larger(look_width(*look, digits), larger(ROOMY_CELL, 5 * rows / 2)));
    return (struct board_size){*look, 2 * columns + FRAME_LINES, 2 * rows + FRAME_LINES, digits,
                               look_width(*look, digits) <= across};
}
