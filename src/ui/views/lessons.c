/* The list of built-in lessons, to pick one from. */
#include "input/lessons.h"
#include "ui/view.h"

static void open_picked(struct app *app) {
    struct list list;
    lesson_open(&lessons[app->picked], &list);
    app->settings.practice = false;
    app_open_list(app, list, 0);
}

static void tap_lesson(struct app *app, const struct target *target, int x) {
    (void)x;
    app->picked = (size_t)target->value;
    open_picked(app);
}

static void draw_picker(struct frame *frame, struct pane pane) {
    enum { NAME_WIDTH = 14, NARROWEST_FOR_NAMES = 60 };
    const int picked = (int)frame->app->picked;
    const int count = (int)lesson_count;
    pane = draw_title(frame, pane, WIDEST_PROSE, "Lessons",
                      pool_format(frame->pool, "%d/%d", picked + 1, count));
    const int top = larger(0, smaller(picked - pane.height / 2, count - pane.height));
    for (int y = 0; y < pane.height && top + y < count; y++) {
        const struct lesson *lesson = &lessons[top + y];
        const bool is_picked = top + y == picked;
        const bool has_name = pane.width >= NARROWEST_FOR_NAMES;
        pane_target(pane_part(pane, 0, y, pane.width, 1), tap_lesson, top + y);
        pane_put(pane, 0, y, STYLE_CHANGED, is_picked ? pane_glyph(pane, GLYPH_POINTER) : "");
        pane_put(pane, 2, y, STYLE_QUIET, has_name ? lesson->name : "");
        pane_fit(pane, has_name ? 2 + NAME_WIDTH : 2, y, is_picked ? STYLE_SELECTED : STYLE_PLAIN,
                 lesson_title(frame->pool, lesson));
    }
}

static void move_pick(struct app *app, dayan_direction direction, size_t distance) {
    app->picked = moved_within(app->picked, direction, distance, lesson_count);
}

const struct view lessons_view = {
    .draw = draw_picker, .context = ON_PICKER, .scroll = move_pick, .confirm = open_picked};
