/* The copy of the acting number that crosses the board. It never hides a number. */
#include "tui/draw/cell.h"

#include <math.h>

enum { LANE_GAP = 3 };

struct crossing {
    struct pane strip;
    struct cell_parts from;
    int shift, distance; /* in rows */
    struct copy_view copy;
    enum style style;
};

static int width_of_digits(struct cell_parts parts, struct number_view number) {
    return digits_width(parts.look.digit_scale, pane_measure(parts.digits, number.digits));
}

static int width_of_rods(struct cell_parts parts, struct number_view number) {
    return rods_width(parts.look.rods, pane_measure(parts.digits, number.digits));
}

static int width_of_number(struct cell_parts parts, struct number_view number) {
    return larger(width_of_rods(parts, number), width_of_digits(parts, number));
}

/* Draws the copy in a clear lane, which ends `lane` columns into the cell. */
static bool draw_in_rods(struct crossing crossing, int lane) {
    struct cell_parts parts = crossing.from;
    parts.digits.y += crossing.shift;
    parts.rods = parts.digits = pane_part(parts.digits, 0, 0, lane, parts.digits.height);
    const int sign_x = lane - width_of_digits(parts, crossing.copy.number) - 1 -
                       pane_measure(parts.digits, crossing.copy.sign);
    const int left = smaller(sign_x, lane - width_of_rods(parts, crossing.copy.number));
    const int height = look_height(parts.look);
    pane_clear(pane_part(parts.rods, left, parts.rods_top, lane, height));
    draw_number(parts, crossing.style, crossing.copy.number);
    pane_put(parts.digits, sign_x, row_beside_digits(parts), crossing.style, crossing.copy.sign);
    const int above_rule =
        crossing.strip.y + crossing.strip.height / 2 - (parts.rods.y + parts.rods_top);
    return above_rule >= 0 && above_rule < height;
}

/* Draws the copy as text that ends at column `end`. It waits on the last row of its way that has
 * room, and never level with a number, where the two would read as one. */
static bool draw_in_digits(struct crossing crossing, int end) {
    const struct pane strip = crossing.strip;
    const char *text = pool_format(&strip.canvas->pool, " %s %s ", crossing.copy.sign,
                                   crossing.copy.number.digits);
    const int width = pane_measure(strip, text);
    const int x = crossing.from.digits.x - strip.x + end - width;
    const int start = crossing.from.digits.y - strip.y + row_beside_digits(crossing.from);
    const int direction = crossing.distance < 0 ? -1 : 1;
    const int shift =
        crossing.shift == crossing.distance ? crossing.shift - direction : crossing.shift;
    for (int y = start + shift; x >= 0 && y != start; y -= direction) {
        const bool is_on_rule = y == strip.height / 2;
        if (is_on_rule || pane_is_blank(pane_part(strip, x, y, width, 1), 0, 0)) {
            pane_put(strip, x, y, crossing.style, text);
            return is_on_rule;
        }
    }
    return false;
}

bool draw_copy(struct pane strip, const struct cell_parts cells[2], const struct board_view *board,
               const struct column_view *column) {
    const struct copy_view copy = column->copy;
    const struct cell_parts from = cells[board->acting_row];
    const int distance = cells[!board->acting_row].digits.y - from.digits.y;
    const struct crossing crossing = {strip,    from, (int)lround(distance * copy.way),
                                      distance, copy, board->acting_style};
    const struct number_view upper = column->cells[0].number;
    const struct number_view lower = column->cells[1].number;
    const int lane = from.digits.width -
                     larger(width_of_number(from, upper), width_of_number(from, lower)) - LANE_GAP;
    const int needed =
        larger(width_of_rods(from, copy.number),
               pane_measure(strip, copy.sign) + 1 + width_of_digits(from, copy.number));
    if (from.look.rods != RODS_NONE && !from.look.digits_beside && needed <= lane)
        return draw_in_rods(crossing, lane);
    return draw_in_digits(
        crossing,
        from.digits.width - larger(width_of_digits(from, upper), width_of_digits(from, lower)) - 1);
}
