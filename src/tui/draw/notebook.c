/* The student's own lines, scrolled to keep the open one in sight. */
#include "tui/draw/draw.h"

#include "text/join.h"
#include "view/panels/notebook.h"

enum { MOST_ROWS_A_TEXT = 4 };

static const char *note_of(struct pane pane, const struct notebook_row *row) {
    return *row->note ? text_joined(&pane.canvas->pool, row->verdict, row->note) : "";
}

static int rows_of(struct pane pane, const char *text) {
    const int most = smaller(MOST_ROWS_A_TEXT, larger(1, pane.height - 2));
    return *text ? smaller(pane_count_lines(pane, text), most) : 0;
}

/* The field may end on a cursor at the start of a row. */
static int text_rows(struct frame *frame, struct pane texts, struct notebook_view view,
                     size_t index) {
    if (index != view.open)
        return larger(1, rows_of(texts, view.rows[index].text));
    return smaller(pane_measure(texts, view_field(frame->app).text) / larger(1, texts.width) + 1,
                   MOST_ROWS_A_TEXT);
}

static int height_of(struct frame *frame, struct pane texts, struct notebook_view view,
                     size_t index) {
    return text_rows(frame, texts, view, index) + rows_of(texts, note_of(texts, &view.rows[index]));
}

/* The first line to show: as far up as leaves room for the open one, and for some after it. */
static size_t top_line(struct frame *frame, struct pane texts, struct notebook_view view) {
    int room = texts.height - height_of(frame, texts, view, view.open);
    for (size_t i = view.open + 1;
         i < view.count && room - height_of(frame, texts, view, i) >= texts.height / 2; i++)
        room -= height_of(frame, texts, view, i);
    size_t top = view.open;
    while (top > 0 && (room -= height_of(frame, texts, view, top - 1)) >= 0)
        top--;
    return top;
}

static const char *sign_of(struct pane pane, enum sign sign) {
    return sign == SIGN_TICK    ? pane_glyph(pane, GLYPH_TICK)
           : sign == SIGN_CROSS ? pane_glyph(pane, GLYPH_CROSS)
           : sign == SIGN_QUERY ? "?"
                                : "";
}

/* Returns the row after the last line. */
static int draw_marked_lines(struct frame *frame, struct pane pane, struct notebook_view view) {
    const int digits = pane_measure(pane, pool_format(frame->pool, "%zu", view.count));
    const int indent = digits + 1 + FIELD_INDENT;
    const struct pane texts = pane_part(pane, indent, 0, pane.width, pane.height);
    int y = 0;
    for (size_t i = top_line(frame, texts, view); i < view.count && y < pane.height; i++) {
        const struct notebook_row *row = &view.rows[i];
        const int rows = text_rows(frame, texts, view, i);
        pane_target(pane_part(pane, 0, y, pane.width, height_of(frame, texts, view, i)),
                    row->command);
        pane_put(pane, 0, y, STYLE_QUIET, pool_format(frame->pool, "%*zu", digits, row->number));
        if (i == view.open) {
            draw_field(pane_part(pane, digits + 1, y, pane.width, rows), view_field(frame->app));
        } else {
            pane_put(pane, digits + 1, y, row->style, sign_of(pane, row->sign));
            pane_wrap(pane_part(texts, 0, y, texts.width, rows), 0, STYLE_PLAIN, row->text);
        }
        const char *note = note_of(pane, row);
        pane_wrap(pane_part(texts, 0, y + rows, texts.width, rows_of(texts, note)), 0, row->style,
                  note);
        y += rows + rows_of(texts, note);
    }
    return smaller(y, pane.height);
}

void draw_notebook(struct frame *frame, struct pane pane) {
    enum { CRAMPED_HEIGHT = 12 };
    const struct notebook_view view = view_notebook(frame->pool, frame->app);
    const bool fits_status =
        pane_measure(pane, view.title) + pane_measure(pane, view.status) + 2 <= pane.width;
    pane = draw_title(frame, pane, smaller(WIDEST_PROSE, pane.width), view.title,
                      fits_status ? view.status : "");
    const int gap = pane.height > CRAMPED_HEIGHT;
    const int share = pane.height / 4;
    const int head = smaller(rows_of(pane, view.problem), larger(1, share));
    const int foot = smaller(pane_count_lines(pane, view.summary.text),
                             view.count > 1 ? share : pane.height - head - 1);
    pane_wrap(pane_part(pane, 0, 0, pane.width, head), 0, STYLE_ACTING, view.problem);
    pane = pane_part(pane, 0, head + gap, pane.width, pane.height);
    const int y = draw_marked_lines(
        frame, pane_part(pane, 0, 0, pane.width, larger(1, pane.height - foot - gap)), view);
    pane_wrap(pane, y + gap, view.summary.style, view.summary.text);
}
