#include "tui/controls.h"

#include "state/commands/actions.h"
#include "state/commands/clock.h"
#include "tui/draw/screen.h"
#include "tui/layout/wrapped_text.h"

#include <limits.h>

struct screens {
    int count, with_answer;
};

static struct screens screens_of_working(struct window *window) {
    /* The keys that would change the screen are the question's, or the list's. */
    if (view_field(window->app).text || view_screen(window->app) == SCREEN_LIST)
        return (struct screens){1, 0};
    const struct layout layout = layout_of(view_working(window->app), window->size);
    window->caption = caption_of(&window->caption_pool, window->app, &layout, window->size.ascii);
    return (struct screens){window->caption.screens, window->caption.answer_screen};
}

static struct screens screens_of_story_page(struct window *window) {
    pager_update(&window->pager, window->app, window->size);
    const size_t *first = &window->pager.first_screens[view_story(window->app).page];
    return (struct screens){(int)(first[1] - first[0]), 0};
}

static void go_to_screen(struct window *window, int screen) {
    window->screen = screen;
    app_set_screen(window->app, screen_showing(window), screen < window->screen_count - 1);
}

/* Counts the screens of the app's stop again, and finds the one to show. */
static void follow_app(struct window *window) {
    const struct app *app = window->app;
    pool_clear(&window->caption_pool);
    window->caption = (struct caption){0};
    if (app->panel)
        return;
    const struct screens screens = view_screen(app) == SCREEN_STORY ? screens_of_story_page(window)
                                                                    : screens_of_working(window);
    const int landings[] = {[LAND_AT_START] = 0,
                            [LAND_AT_ANSWER] = screens.with_answer,
                            [LAND_AT_END] = INT_MAX,
                            [LAND_AS_LEFT] = app->here.screen};
    int screen = window->screen;
    if (window->arrival != app->arrival.count)
        screen = landings[app->arrival.landing];
    else if (app_context(app) & ON_STORY_QUESTION) /* the question is on the last screen */
        screen = INT_MAX;
    window->arrival = app->arrival.count;
    window->screen_count = screens.count;
    window->scroll = 0;
    go_to_screen(window, screen);
}

void window_init(struct window *window, struct app *app, struct window_size size) {
    *window = (struct window){.app = app, .size = size};
    follow_app(window);
}

void window_finish(struct window *window) {
    pager_finish(&window->pager);
    pool_clear(&window->caption_pool);
}

void window_resize(struct window *window, struct window_size size) {
    window->size = size;
    follow_app(window);
}

/* Returns false if there is no further to go, and so does scroll_text. */
static bool change_screen(struct window *window, int direction) {
    const int screen = screen_showing(window) + direction;
    if (screen < 0 || screen >= window->screen_count)
        return false;
    go_to_screen(window, screen);
    return true;
}

static bool scroll_text(struct window *window, struct command command) {
    struct pool pool = {0};
    const int last = wrapped_text_of(&pool, window->app, window->size).overflow;
    pool_clear(&pool);
    int distance = command.action == ACTION_ENDS ? last : 1;
    if (command.action == ACTION_PAGE)
        distance = larger(1, body_height(window->size) - 1);
    const int from = smaller(window->scroll, last);
    window->scroll = larger(0, smaller(from + command.value * distance, last));
    return window->scroll != from;
}

/* Returns whether the command was used up on another screen of this stop, or on scrolling. */
static bool move_within_stop(struct window *window, struct command command) {
    switch (command.action) {
    case ACTION_ADVANCE:
        return change_screen(window, command.value);
    case ACTION_LINE:
    case ACTION_PAGE:
    case ACTION_ENDS:
        return view_screen(window->app) == SCREEN_TEXT && scroll_text(window, command);
    default:
        return false;
    }
}

/* Where the picture has no room, the first press asks for it all the same. A table has only the
 * one picture, so the next press gives the table back. */
static struct command picture_command(const struct window *window) {
    struct working_view working = view_working(window->app);
    if (window->app->working.is_textbook)
        return (struct command){ACTION_NEXT_PICTURE, FORWARD};
    working.beside = BESIDE_NOTHING;
    const struct layout layout = layout_of(working, window->size);
    if (layout.side_count == 0 || layout.alternates)
        return (struct command){ACTION_SHOW_PICTURE, (int32_t)first_picture(window->app)};
    if (working.stage == STAGE_TABLE && layout.stage.height == 0)
        return (struct command){ACTION_SHOW_PICTURE, NO_PICTURE};
    return (struct command){ACTION_NEXT_PICTURE, FORWARD};
}

static bool picture_hides_stage(const struct window *window) {
    const struct layout layout = layout_of(view_working(window->app), window->size);
    return app_context(window->app) & (ON_BOARD | ON_TABLE) && layout.shows_picture &&
           layout.stage.height == 0;
}

/* What a command means in a window of this size. */
static struct command fitted_to_window(const struct window *window, struct command command) {
    enum { ROWS_BESIDE_TABLE = 16, LEAST_SCROLL = 2 };
    if (command.action == ACTION_SCROLL_TABLE)
        command.value *= larger(window->size.height - ROWS_BESIDE_TABLE, LEAST_SCROLL);
    else if (command.action == ACTION_NEXT_PICTURE)
        command = picture_command(window);
    else if (command.action == ACTION_CLOSE && picture_hides_stage(window))
        command = (struct command){ACTION_SHOW_PICTURE, NO_PICTURE};
    return command;
}

static void obey(struct window *window, struct command command) {
    if (move_within_stop(window, command)) {
        app_do(window->app, (struct command){.action = ACTION_PAUSE});
        return;
    }
    app_do(window->app, fitted_to_window(window, command));
    follow_app(window);
}

void window_press(struct window *window, int32_t key) {
    obey(window, command_for_key(app_context(window->app), key));
}

void window_paste(struct window *window, const char *bytes, size_t length) {
    app_paste(window->app, bytes, length);
}

void window_tap(struct window *window, int x, int y) {
    struct canvas canvas;
    draw_screen(&canvas, window);
    const struct command command = canvas_command_at(&canvas, x, y);
    canvas_finish(&canvas);
    if (!is_stray_tap(window->app, command))
        obey(window, command);
}

void window_set_time(struct window *window, int64_t milliseconds) {
    if (app_set_time(window->app, milliseconds))
        change_screen(window, FORWARD);
    else if (window->arrival != window->app->arrival.count)
        follow_app(window);
}
