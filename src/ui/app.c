#include "ui/app.h"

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

enum context app_base_context(const struct app *app) {
    if (app->on_story)
        return ON_STORY;
    if (app->practice)
        return is_asking(app) ? ON_QUESTION : ON_SCORE;
    return working_board(&app->working) ? ON_BOARD : ON_TABLE;
}

enum context app_context(const struct app *app) {
    static const enum context contexts[] = {[PANEL_HELP] = ON_PAGE,
                                            [PANEL_WHOLE] = ON_PAGE,
                                            [PANEL_LESSONS] = ON_PICKER,
                                            [PANEL_NEW] = ON_PROMPT,
                                            [PANEL_GO_TO] = ON_PROMPT};
    return app->panel == PANEL_NONE ? app_base_context(app) : contexts[app->panel];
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
    app->on_story = *app->working.problem.story != '\0';
    app->panel = PANEL_NONE;
    app->scroll = 0;
    app->playing = false;
    app_set_practice(app, app->settings.practice);
}

void app_set_practice(struct app *app, bool on) {
    practice_destroy(app->practice);
    app->practice = on ? practice_create(&app->working) : NULL;
    app->settings.practice = on;
    editor_clear(&app->entry);
    app_follow_table(app);
}

void app_notify(struct app *app, const char *label, const char *text) {
    app->notice_label = label;
    buffer_clear(&app->notice);
    buffer_add(&app->notice, text);
}

void app_follow_table(struct app *app) {
    const struct working *working = &app->working;
    size_t first;
    size_t second;
    app->table_row = working->table ? dayan_table_row(working->table) : 0;
    if (working->table && !app->practice && working_at_end(working, DAYAN_FORWARD) &&
        dayan_system_conflict(working->system, &first, &second))
        app->table_row = second;
}
