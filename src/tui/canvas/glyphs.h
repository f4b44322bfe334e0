/* Glyphs, named by what they are for. */
#pragma once

#include <stdbool.h>

/* A line's glyph is chosen by the sides that it reaches. */
enum side { SIDE_UP = 1, SIDE_DOWN = 2, SIDE_LEFT = 4, SIDE_RIGHT = 8, SIDES_ACROSS = 12 };
enum line_weight { LINE_FRAME, LINE_ROD };

enum glyph {
    GLYPH_TWO_RODS,
    GLYPH_BETWEEN_DIGITS,
    GLYPH_LANDING,
    GLYPH_UPPER_MARK,
    GLYPH_LOWER_MARK,
    GLYPH_GOAL_MARK,
    GLYPH_UPPER_HALF,
    GLYPH_LOWER_HALF,
    GLYPH_BLOCK,
    GLYPH_UP,
    GLYPH_DOWN,
    GLYPH_POINTER,
    GLYPH_PAST,
    GLYPH_PRESENT,
    GLYPH_FUTURE,
    GLYPH_TRAVELLED,
    GLYPH_AHEAD,
    GLYPH_TICK,
    GLYPH_CROSS,
    GLYPH_COUNT,
};

const char *glyph(enum glyph glyph, bool ascii);
const char *line_glyph(enum line_weight weight, unsigned sides, bool ascii);
