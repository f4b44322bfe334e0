#include "ui/app.h"

#include "explain/table.h"
#include "ui/mode.h"
#include "ui/view.h"

void app_init(struct app *app, struct list list, struct settings settings) {
    *app = (struct app){.settings = settings, .width = 80, .height = 24};
    app_open_list(app, list, settings.level);
}

void app_finish(struct app *app) {
    practice_destroy(app->practice);
    working_finish(&app->working);
    list_finish(&app->list);
    editor_clear(&app->draft);
    editor_clear(&app->entry);
    buffer_finish(&app->notice);
}

const struct view *app_view(const struct app *app) {
    if (app->panel)
        return app->panel;
    return app->on_story ? &story_view : &working_view;
}

enum context app_base_context(const struct app *app) {
    static const enum context contexts[] = {[MODE_ASKING] = ON_QUESTION, [MODE_SCORE] = ON_SCORE};
    if (app->on_story)
        return ON_STORY;
    if (mode_of(app) != MODE_WATCHING)
        return contexts[mode_of(app)];
    return working_board(&app->working) ? ON_BOARD : ON_TABLE;
}

enum context app_context(const struct app *app) {
    return app->panel ? app->panel->context : app_base_context(app);
}

void app_open_list(struct app *app, struct list list, int level) {
    list_finish(&app->list);
    app->list = list;
    app->settings.level = level;
    app_open_problem(app, 0);
}

void app_open_problem(struct app *app, size_t index) {
    working_finish(&app->working);
    working_init(&app->working, &app->list, index, app->settings.pace);
    app->index = index;
    app->page = 0;
    app->on_story = *app->working.problem.story != '\0';
    app_open_panel(app, NULL);
    app->player.is_playing = false;
    app_set_practice(app, app->settings.practice);
}

void app_open_panel(struct app *app, const struct view *panel) {
    app->panel = panel;
    app->scroll = 0;
}

void app_travel(struct app *app, dayan_direction direction, dayan_stride stride) {
    app->on_story = false;
    working_step(&app->working, direction, stride);
    app->page = 0;
    app_follow_table(app);
}

void app_set_practice(struct app *app, bool on) {
    practice_destroy(app->practice);
    app->practice = on ? practice_create(&app->working) : NULL;
    app->settings.practice = on;
    app->page = 0;
    editor_clear(&app->entry);
    app_follow_table(app);
}

void app_notify(struct app *app, const char *label, const char *text) {
    app->notice_label = label;
    buffer_clear(&app->notice);
    buffer_add(&app->notice, text);
}

void app_follow_table(struct app *app) {
    app->table_row = table_focus(app->working.table, revealed(app).future);
}
