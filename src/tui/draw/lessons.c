#include "tui/draw/lessons.h"

#include "tui/draw/title.h"
#include "view/lessons.h"

/* Each part has a heading, and a gap before it. */
static int row_of(struct lessons_view lessons, size_t index) {
    int row = -1;
    for (size_t i = 0; i <= index; i++)
        row += lessons.all[i].part ? 3 : 1;
    return row - 1;
}

static void draw_lesson(struct pane row, struct lessons_view lessons, size_t index) {
    enum { TITLE_COLUMN = 6, NAME_WIDTH = 15, NARROWEST_FOR_NAMES = 70 };
    const struct lesson_view *lesson = &lessons.all[index];
    const bool is_picked = index == lessons.picked;
    const int room = row.width - (row.width >= NARROWEST_FOR_NAMES ? NAME_WIDTH : 0);
    pane_target(row, lesson->command);
    pane_put(row, 0, 0, STYLE_CHANGED, is_picked ? pane_glyph(row, GLYPH_POINTER) : "");
    pane_put(row, 2, 0, STYLE_QUIET, pool_format(&row.canvas->pool, "%2zu", index + 1));
    pane_fit(pane_part(row, 0, 0, room, 1), TITLE_COLUMN, 0,
             is_picked ? STYLE_SELECTED : STYLE_PLAIN, lesson->title);
    pane_fit(row, room + 1, 0, STYLE_QUIET, lesson->name);
}

void draw_lessons(struct frame *frame, struct pane pane) {
    const struct lessons_view lessons = view_lessons(frame->pool, frame->app);
    pane = draw_title(frame, pane, WIDEST_PROSE, lessons.title,
                      pool_format(frame->pool, "%zu/%zu", lessons.picked + 1, lessons.count));
    const int top = larger(0, smaller(row_of(lessons, lessons.picked) - pane.height / 2,
                                      row_of(lessons, lessons.count - 1) + 1 - pane.height));
    for (size_t index = 0; index < lessons.count; index++) {
        const int y = row_of(lessons, index) - top;
        if (y > 0 && lessons.all[index].part)
            pane_fit(pane, 0, y - 1, STYLE_ACTING, lessons.all[index].part);
        if (y >= 0 && y < pane.height)
            draw_lesson(pane_part(pane, 0, y, pane.width, 1), lessons, index);
    }
}
