/* The counting board itself, still or in motion. */
#include "tui/draw/draw.h"

#include "tui/draw/cell.h"
#include "view/offers.h"

static void draw_lines(struct pane pane) {
    const int right = pane.width - 1;
    const int foot = pane.height - 1;
    for (int y = 0; y <= foot; y++) {
        const bool is_rule = y == 0 || 2 * y == foot || y == foot;
        for (int x = 0; x <= right; x++) {
            const bool is_post = x == 0 || 2 * x == right || x == right;
            const unsigned across = (x > 0 ? SIDE_LEFT : 0U) | (x < right ? SIDE_RIGHT : 0U);
            const unsigned down = (y > 0 ? SIDE_UP : 0U) | (y < foot ? SIDE_DOWN : 0U);
            const unsigned sides = (is_rule ? across : 0) | (is_post ? down : 0);
            if (sides)
                pane_put(pane, x, y, STYLE_QUIET,
                         line_glyph(LINE_FRAME, sides, pane.canvas->ascii));
        }
    }
}

static void draw_on_rule(struct pane strip, int y, enum style style, const char *text) {
    if (*text)
        pane_put(strip, (strip.width - pane_measure(strip, text) - 2) / 2, y, style,
                 pool_format(&strip.canvas->pool, " %s ", text));
}

static void draw_amount(struct pane strip, const struct board_view *board,
                        struct text_forms forms) {
    const char *arrow = pane_glyph(strip, board->acting_row ? GLYPH_UP : GLYPH_DOWN);
    const char *amount = fitting_form(strip, forms, strip.width - 4);
    draw_on_rule(strip, strip.height / 2, board->acting_style,
                 *amount ? pool_format(&strip.canvas->pool, "%s %s", arrow, amount) : arrow);
}

static void draw_column(struct pane strip, struct board_size size, const struct board_view *board,
                        const struct column_view *column) {
    const int down = (strip.height - FRAME_LINES) / 2;
    const struct cell_parts cells[] = {
        parts_of_cell(pane_part(strip, 0, 1, strip.width, down), size),
        parts_of_cell(pane_part(strip, 0, down + 2, strip.width, down), size)};
    draw_on_rule(strip, 0, STYLE_PLAIN, fitting_form(strip, column->above, strip.width - 2));
    draw_on_rule(strip, strip.height - 1, STYLE_PLAIN,
                 fitting_form(strip, column->below, strip.width - 2));
    draw_cell(cells[0], &column->cells[0]);
    draw_cell(cells[1], &column->cells[1]);
    const bool is_rule_taken = column->copy.sign && draw_copy(strip, cells, board, column);
    if (column->amount.full && !is_rule_taken)
        draw_amount(strip, board, column->amount);
}

void draw_board(struct frame *frame, struct pane pane, struct board_size size) {
    const int across = (pane.width - FRAME_LINES) / 2;
    const int room = across - 2 * look_padding(size.look);
    const struct board_view board =
        view_board(frame->pool, frame->app,
                   (struct cell_room){(size_t)room, (size_t)(room + 1 - pane_measure(pane, "…"))});
    draw_lines(pane);
    frame->is_cut |= !size.is_whole;
    draw_column(pane_part(pane, 1, 0, across, pane.height), size, &board, &board.columns[0]);
    draw_column(pane_part(pane, across + 2, 0, across, pane.height), size, &board,
                &board.columns[1]);
    for (int row = 0; board.takes_rows && row < 2; row++)
        pane_target(pane_part(pane, 0, row * pane.height / 2, pane.width, pane.height),
                    command_to_take(row));
    if (!board.takes_rows) /* its right half goes forward, wherever in the window that lies */
        pane_target(pane_part(pane, pane.width / 2, 0, pane.width, pane.height),
                    view_remote(frame->app, FORWARD));
}
