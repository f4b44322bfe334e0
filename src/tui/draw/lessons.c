/* The list of lessons. */
#include "tui/draw/draw.h"

#include "view/panels/lessons.h"

/* Each part has a heading, and a gap before it. */
static int row_of(struct lessons_view lessons, size_t index) {
    int row = lessons.all[0].part ? -2 : -1;
    for (size_t i = 0; i <= index; i++)
        row += lessons.all[i].part ? 3 : 1;
    return row;
}

static void draw_lesson(struct pane row, struct lessons_view lessons, size_t index) {
    enum { TICK_COLUMN = 5, TITLE_COLUMN = 7, NAME_WIDTH = 15, NARROWEST_FOR_NAMES = 70 };
    const struct lesson_row *lesson = &lessons.all[index];
    const bool is_picked = index == lessons.picked;
    const bool has_name = *lesson->name && row.width >= NARROWEST_FOR_NAMES;
    const int room = row.width - (has_name ? NAME_WIDTH : 0);
    pane_target(row, lesson->command);
    pane_put(row, 0, 0, STYLE_CHANGED, is_picked ? pane_glyph(row, GLYPH_POINTER) : "");
    pane_put(row, 2, 0, STYLE_QUIET, pool_format(&row.canvas->pool, "%2s", lesson->number));
    pane_put(row, TICK_COLUMN, 0, STYLE_RESULT, lesson->is_done ? pane_glyph(row, GLYPH_TICK) : "");
    pane_fit(pane_part(row, 0, 0, room, 1), *lesson->number ? TITLE_COLUMN : 2, 0,
             is_picked ? STYLE_SELECTED : STYLE_PLAIN, lesson->title);
    pane_fit(row, room + 1, 0, STYLE_QUIET, lesson->name);
}

/* The remark stands at the foot. Returns the pane that is left for the list. */
static struct pane draw_remark(struct pane pane, const char *remark) {
    const int rows = smaller(pane_count_lines(pane, remark), pane.height - 2);
    pane_wrap(pane_part(pane, 0, pane.height - rows, pane.width, rows), 0, STYLE_ACTING, remark);
    return pane_part(pane, 0, 0, pane.width, pane.height - rows - 1);
}

void draw_lessons(struct frame *frame, struct pane pane) {
    const struct lessons_view lessons = view_lessons(frame->pool, frame->app);
    pane = draw_title(frame, pane, WIDEST_PROSE, lessons.title, lessons.status);
    if (lessons.remark)
        pane = draw_remark(pane, lessons.remark);
    const int top = larger(0, smaller(row_of(lessons, lessons.picked) - pane.height / 2,
                                      row_of(lessons, lessons.count - 1) + 1 - pane.height));
    for (size_t index = 0; index < lessons.count; index++) {
        const int y = row_of(lessons, index) - top;
        if (y > 0 && y <= pane.height && lessons.all[index].part)
            pane_fit(pane, 0, y - 1, STYLE_ACTING, lessons.all[index].part);
        if (y >= 0 && y < pane.height)
            draw_lesson(pane_part(pane, 0, y, pane.width, 1), lessons, index);
    }
}
