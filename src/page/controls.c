#include "page/controls.h"

#include "base/memory.h"
#include "page/alert.h"
#include "page/parts.h"
#include "state/commands/actions.h"
#include "state/commands/choices.h"
#include "state/commands/clock.h"
#include "state/motion.h"
#include "text/unicode.h"
#include "view/offers.h"

#include <string.h>

static size_t last_part(const struct app *app) {
    return app->here.scene == SCENE_WORKING ? 0 : part_ending(app, current_story_page(app)->end);
}

/* A story page that goes on from a question opens at its answer. */
static size_t landing_part(const struct app *app) {
    if (app->arrival.landing == LAND_AS_LEFT)
        return fewer((size_t)app->here.screen, last_part(app));
    if (app->here.scene == SCENE_WORKING || app->arrival.landing == LAND_AT_END)
        return last_part(app);
    return part_ending(app, current_story_page(app)->fresh);
}

void page_follow_app(struct page *page) {
    struct app *app = page->app;
    if (page->arrival != app->arrival.count || page->part > last_part(app))
        page->part = landing_part(app);
    page->arrival = app->arrival.count;
    app_set_screen(app, (int)page->part, page->part < last_part(app));
    keep_progress(app);
}

void page_pause(struct page *page) {
    app_do(page->app, (struct command){.action = ACTION_PAUSE});
}

static bool change_part(struct page *page, int direction) {
    if (direction == BACK ? page->part == 0 : !page->app->has_more)
        return false;
    page->part = direction == BACK ? page->part - 1 : page->part + 1;
    return true;
}

void page_show_overlay(struct page *page, enum overlay overlay) {
    alert_clear(&page->alert);
    page->overlay = overlay;
    if (overlay)
        page_pause(page);
}

static bool is_setting(enum action action) {
    return action == ACTION_METHOD || action == ACTION_PACE || action == ACTION_SPEED ||
           action == ACTION_MOTION || action == ACTION_TAPS || action == ACTION_QIN_NAMES ||
           action == ACTION_LANGUAGE;
}

static void obey(struct page *page, struct command command) {
    page_show_overlay(page, is_setting(command.action) ? page->overlay : OVERLAY_NONE);
    if (command.action == ACTION_SCROLL_TABLE)
        command.value *= MOST_TABLE_ROWS - 1;
    if (command.action == ACTION_ADVANCE && change_part(page, command.value))
        command.action = ACTION_PAUSE;
    app_do(page->app, command);
    page_follow_app(page);
}

void page_tap(struct page *page, struct command command) {
    if (!is_stray_tap(page->app, command))
        obey(page, command);
}

void page_tap_reply(struct page *page, const char *word) {
    const struct command check = {ACTION_CONFIRM, FORWARD};
    if (is_stray_tap(page->app, check))
        return;
    page_set_field(page, word);
    obey(page, check);
}

static int32_t key_named(const char *name) {
    static const struct {
        const char *name;
        int32_t key;
    } keys[] = {
        {"ArrowLeft", PRESS_LEFT}, {"ArrowRight", PRESS_RIGHT},   {"ArrowUp", PRESS_UP},
        {"ArrowDown", PRESS_DOWN}, {"Home", PRESS_HOME},          {"End", PRESS_END},
        {"PageUp", PRESS_PAGE_UP}, {"PageDown", PRESS_PAGE_DOWN}, {"Tab", PRESS_TAB},
        {"Enter", PRESS_ENTER},    {"Escape", PRESS_ESCAPE},      {"Backspace", PRESS_BACKSPACE},
        {"Delete", PRESS_DELETE}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (strcmp(keys[i].name, name) == 0)
            return keys[i].key;
    }
    const int32_t point = *name ? next_point(&name) : PRESS_NOTHING;
    return *name ? PRESS_NOTHING : point;
}

static enum key_result key_result_of(enum action action) {
    switch (action) {
    case ACTION_NONE:
    case ACTION_QUIT:
        return KEY_UNUSED;
    case ACTION_TYPE:
    case ACTION_CURSOR:
    case ACTION_CURSOR_ENDS:
    case ACTION_ERASE:
        return KEY_FOR_FIELD;
    case ACTION_SAVE:
        return KEY_SAVES;
    default:
        return KEY_HANDLED;
    }
}

/* The app's keys work in the menu too. But a presenter's remote has only Page Up and Page Down,
 * so those close an overlay. */
enum key_result page_press(struct page *page, const char *key) {
    const int32_t pressed = key_named(key);
    const struct command command = command_for_key(app_context(page->app), pressed);
    const enum key_result key_result = key_result_of(command.action);
    const bool leaves =
        pressed == PRESS_ESCAPE || pressed == PRESS_PAGE_DOWN || pressed == PRESS_PAGE_UP;
    if ((page->overlay && leaves) || (page->alert.title && pressed == PRESS_ESCAPE)) {
        page_show_overlay(page, OVERLAY_NONE);
        return KEY_HANDLED;
    }
    if (page->overlay > OVERLAY_MENU ||
        (page->overlay && (pressed == PRESS_TAB || key_result == KEY_FOR_FIELD)))
        return KEY_UNUSED;
    if (key_result == KEY_HANDLED)
        obey(page, command);
    else if (pressed != PRESS_NOTHING && key_result != KEY_FOR_FIELD)
        app_do(page->app, (struct command){.action = ACTION_NONE});
    return key_result;
}

double page_scroll_for(const struct page *page, const char *key) {
    const double line = 0.15;
    const double screen = 0.85;
    const double all = 1e6;
    const struct command command =
        command_for_key(page->overlay ? ON_TEXT : app_context(page->app), key_named(key));
    const bool is_text = page->overlay || view_screen(page->app) == SCREEN_TEXT;
    if (command.action == ACTION_PAGE ||
        (command.action == ACTION_ADVANCE && !view_field(page->app).text))
        return command.value * screen;
    if (is_text && (command.action == ACTION_LINE || command.action == ACTION_ENDS))
        return command.value * (command.action == ACTION_LINE ? line : all);
    return 0;
}

void page_swipe(struct page *page, int direction) {
    if (!page->overlay && !page->app->panel)
        page_tap(page, view_remote(page->app, direction));
}

void page_paste(struct page *page, const char *bytes, size_t length) {
    page_show_overlay(page, OVERLAY_NONE);
    app_paste(page->app, bytes, length);
    keep_progress(page->app);
}

void page_set_field(struct page *page, const char *text) {
    alert_clear(&page->alert);
    app_set_field(page->app, text);
    keep_progress(page->app);
}

void page_prefer_stillness(struct page *page, bool prefers) {
    struct preferences preferences = page->app->preferences;
    preferences.prefers_stillness = prefers;
    app_prefer(page->app, preferences);
}

bool page_set_time(struct page *page, int64_t milliseconds) {
    const unsigned before = page->arrival;
    page->progress_before = motion_progress(page->app);
    app_set_time(page->app, milliseconds);
    page_follow_app(page);
    return page->arrival != before;
}
