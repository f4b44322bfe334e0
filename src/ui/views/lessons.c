/* The list of built-in lessons, to pick one from. */
#include "input/lessons.h"
#include "text/language.h"
#include "ui/view.h"

#include <string.h>

static void open_picked(struct app *app) {
    app_open_lesson(app, &lessons[app->picked]);
}

static void tap_lesson(struct app *app, const struct target *target, int x) {
    (void)x;
    app->picked = (size_t)target->value;
    open_picked(app);
}

static bool opens_part(size_t index) {
    return index == 0 ||
           strcmp(lesson_part(&lessons[index]), lesson_part(&lessons[index - 1])) != 0;
}

/* Each part has a heading, and a gap before it. */
static int row_of(size_t index) {
    int row = -1;
    for (size_t i = 0; i <= index; i++)
        row += opens_part(i) ? 3 : 1;
    return row - 1;
}

static void draw_lesson(struct frame *frame, struct pane row, size_t index) {
    enum { TITLE_COLUMN = 6, NAME_WIDTH = 15, NARROWEST_FOR_NAMES = 70 };
    const bool is_picked = index == frame->app->picked;
    const int room = row.width - (row.width >= NARROWEST_FOR_NAMES ? NAME_WIDTH : 0);
    pane_target(row, tap_lesson, (int)index);
    pane_put(row, 0, 0, STYLE_CHANGED, is_picked ? pane_glyph(row, GLYPH_POINTER) : "");
    pane_put(row, 2, 0, STYLE_QUIET, pool_format(frame->pool, "%2zu", index + 1));
    pane_fit(pane_part(row, 0, 0, room, 1), TITLE_COLUMN, 0,
             is_picked ? STYLE_SELECTED : STYLE_PLAIN, lesson_title(frame->pool, &lessons[index]));
    pane_fit(row, room + 1, 0, STYLE_QUIET, lessons[index].name);
}

static void draw_picker(struct frame *frame, struct pane pane) {
    const size_t picked = frame->app->picked;
    pane = draw_title(frame, pane, WIDEST_PROSE, tr("Lessons"),
                      pool_format(frame->pool, "%zu/%zu", picked + 1, lesson_count));
    const int top = larger(
        0, smaller(row_of(picked) - pane.height / 2, row_of(lesson_count - 1) + 1 - pane.height));
    for (size_t index = 0; index < lesson_count; index++) {
        const int y = row_of(index) - top;
        if (y > 0 && opens_part(index))
            pane_fit(pane, 0, y - 1, STYLE_ACTING, lesson_part(&lessons[index]));
        if (y >= 0 && y < pane.height)
            draw_lesson(frame, pane_part(pane, 0, y, pane.width, 1), index);
    }
}

static void move_pick(struct app *app, dayan_direction direction, size_t distance) {
    app->picked = moved_within(app->picked, direction, distance, lesson_count);
}

const struct view lessons_view = {
    .draw = draw_picker, .context = ON_PICKER, .scroll = move_pick, .confirm = open_picked};
