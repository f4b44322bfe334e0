/* A list to pick a row from. */
#include "tui/draw/draw.h"

#include "view/panels/list.h"

/* Each part has a heading, and a gap before it. */
static int y_of(struct list_view list, size_t index) {
    int y = list.rows[0].part ? -2 : -1;
    for (size_t i = 0; i <= index; i++)
        y += list.rows[i].part ? 3 : 1;
    return y;
}

/* From the right: the name if there is room, the result, and the title in what is left. */
static void draw_row(struct pane pane, const struct list_row *row, bool is_picked, int digits) {
    enum { NAME_WIDTH = 15, NARROWEST_FOR_NAMES = 70, LEAST_TITLE = 8 };
    const int title_column = row->number ? digits + 5 : 2;
    int room = pane.width;
    pane_target(pane, row->command);
    if (row->name && pane.width >= NARROWEST_FOR_NAMES) {
        room -= NAME_WIDTH + 2;
        pane_fit(pane, room + 3, 0, STYLE_QUIET, row->name);
    }
    if (row->result) {
        const int x = larger(title_column + LEAST_TITLE, room - pane_measure(pane, row->result));
        pane_fit(pane_part(pane, 0, 0, room, 1), x, 0, row->name ? STYLE_QUIET : STYLE_STRONG,
                 row->result);
        room = x - 2;
    }
    pane_put(pane, 0, 0, STYLE_CHANGED, is_picked ? pane_glyph(pane, GLYPH_POINTER) : "");
    if (row->number)
        pane_put(pane, 2, 0, STYLE_QUIET,
                 pool_format(&pane.canvas->pool, "%*s", digits, row->number));
    if (row->is_done)
        pane_put(pane, title_column - 2, 0, STYLE_RESULT, pane_glyph(pane, GLYPH_TICK));
    pane_fit(pane_part(pane, 0, 0, room, 1), title_column, 0,
             is_picked ? STYLE_SELECTED : STYLE_PLAIN, row->title);
}

/* Sets the text at the top or the foot, with a gap. Returns the pane that is left for the rows. */
static struct pane draw_beside(struct pane pane, const char *text, enum style style, bool is_over) {
    const int rows = text ? smaller(pane_count_lines(pane, text), pane.height - 2) : 0;
    if (rows <= 0)
        return pane;
    pane_wrap(pane_part(pane, 0, is_over ? 0 : pane.height - rows, pane.width, rows), 0, style,
              text);
    return pane_part(pane, 0, is_over ? rows + 1 : 0, pane.width, pane.height - rows - 1);
}

void draw_list(struct frame *frame, struct pane pane) {
    enum { WIDEST_RESULTS = 120 };
    const struct list_view list = view_list(frame->pool, frame->app);
    const int width = list.rows[list.count - 1].name ? WIDEST_PROSE : WIDEST_RESULTS;
    const int digits = larger(2, pane_measure(pane, list.rows[list.count - 1].number));
    pane = draw_title(frame, pane, smaller(width, pane.width), list.title, list.status);
    pane = draw_beside(pane, list.remark, STYLE_ACTING, false);
    pane = draw_beside(pane, list.introduction, STYLE_PLAIN, true);
    const int top = larger(0, smaller(y_of(list, list.picked) - pane.height / 2,
                                      y_of(list, list.count - 1) + 1 - pane.height));
    for (size_t index = 0; index < list.count; index++) {
        const int y = y_of(list, index) - top;
        if (y > 0 && y <= pane.height && list.rows[index].part)
            pane_fit(pane, 0, y - 1, STYLE_ACTING, list.rows[index].part);
        if (y >= 0 && y < pane.height)
            draw_row(pane_part(pane, 0, y, pane.width, 1), &list.rows[index], index == list.picked,
                     digits);
    }
}
