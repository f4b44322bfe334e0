#include "tui/canvas/glyphs.h"

const char *glyph(enum glyph glyph, bool ascii) {
    static const char *const glyphs[GLYPH_COUNT][2] = {
        [GLYPH_TWO_RODS] = {"═", "="},   [GLYPH_BETWEEN_DIGITS] = {"╎", ":"},
        [GLYPH_LANDING] = {"•", "o"},    [GLYPH_UPPER_MARK] = {"●", "@"},
        [GLYPH_LOWER_MARK] = {"■", "#"}, [GLYPH_GOAL_MARK] = {"◇", "X"},
        [GLYPH_UPPER_HALF] = {"▀", "#"}, [GLYPH_LOWER_HALF] = {"▄", "#"},
        [GLYPH_BLOCK] = {"█", "#"},      [GLYPH_UP] = {"▲", "^"},
        [GLYPH_DOWN] = {"▼", "v"},       [GLYPH_POINTER] = {"▸", ">"},
        [GLYPH_PAST] = {"●", "*"},       [GLYPH_PRESENT] = {"◉", "@"},
        [GLYPH_FUTURE] = {"○", "o"},     [GLYPH_TRAVELLED] = {"━", "="},
        [GLYPH_AHEAD] = {"─", "-"},      [GLYPH_TICK] = {"✓", "*"},
        [GLYPH_CROSS] = {"✗", "X"},
    };
    return glyphs[glyph][ascii];
}

const char *line_glyph(enum line_weight weight, unsigned sides, bool ascii) {
    static const char *const lines[][16] = {
        [LINE_FRAME] = {" ", "│", "│", "│", "─", "┘", "┐", "┤", "─", "└", "┌", "├", "─", "┴", "┬",
                        "┼"},
        [LINE_ROD] = {" ", "╹", "╻", "┃", "━", "┛", "┓", "┫", "━", "┗", "┏", "┣", "━", "┻", "┳",
                      "╋"},
    };
    if (!ascii || sides == 0)
        return lines[weight][sides];
    if (!(sides & SIDES_ACROSS))
        return "|";
    if (!(sides & (SIDE_UP | SIDE_DOWN)))
        return "-";
    return "+";
}
