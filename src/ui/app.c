#include "ui/app.h"

#include "base/memory.h"
#include "explain/kind.h"
#include "explain/search.h"
#include "explain/table.h"
#include "input/lessons.h"
#include "ui/booklet.h"
#include "ui/mode.h"
#include "ui/view.h"

#include <string.h>

void app_init(struct app *app, struct list list, struct settings settings) {
    *app = (struct app){.settings = settings,
                        .width = 80,
                        .height = 24,
                        .booklet = allocate(1, sizeof *app->booklet)};
    app_open_list(app, list, settings.level);
    app->picked = list.lesson ? (size_t)(list.lesson - lessons) : 0;
}

void app_finish(struct app *app) {
    practice_stop(&app->practice);
    booklet_forget(app->booklet);
    free(app->booklet);
    working_finish(&app->working);
    list_finish(&app->list);
    editor_clear(&app->draft);
    editor_clear(&app->entry);
    buffer_finish(&app->notice);
}

const struct view *app_view(const struct app *app) {
    if (app->panel)
        return app->panel;
    return app->scene == SCENE_WORKING ? &working_view : &story_view;
}

unsigned app_base_context(const struct app *app) {
    const unsigned field = app->entry.text.length ? ON_FILLED_FIELD : ON_BLANK_FIELD;
    if (app->scene != SCENE_WORKING)
        return booklet_page(app)->question ? ON_TURN | field : ON_STORY;
    if (mode_of(app) != MODE_WATCHING)
        return mode_of(app) == MODE_ASKING ? ON_QUESTION | field : ON_SCORE;
    return working_board(&app->working) ? ON_BOARD : ON_TABLE;
}

unsigned app_context(const struct app *app) {
    return app->panel ? app->panel->context : app_base_context(app);
}

bool app_has_scene(const struct app *app, enum scene scene) {
    const struct problem *problem = &app->working.problem;

    const bool has[SCENE_COUNT] = {
        [SCENE_NOTES] = problem->note_count > 0,
        [SCENE_STORY] = problem->story.count > 0,
        [SCENE_SEARCH] = shows_search(&app->working),
        [SCENE_WORKING] = shows_working(&app->working),
        [SCENE_ENDING] = problem->ending.count > 0,
        [SCENE_FINALE] = app->list.lesson && app->index + 1 == app->list.count,
    };
    return has[scene];
}

void app_open_list(struct app *app, struct list list, int level) {
    app->settings.greets &= app->list.count == 0;
    list_finish(&app->list);
    app->list = list;
    app->settings.level = level;
    app_open_problem(app, 0);
}

void app_open_lesson(struct app *app, const struct lesson *lesson) {
    struct list list;
    lesson_open(lesson, &list);
    app->settings.practice = false;
    app->picked = (size_t)(lesson - lessons);
    app_open_list(app, list, 0);
}

static void apply_opening(struct app *app, struct opening opening) {
    app->pace = opening.has_pace && !app->settings.has_pace ? opening.pace : app->settings.pace;
    app->shows_why = opening.shows_why || app->settings.shows_why;
    app->picture = app->settings.picture;
    if (!opening.picture && !app->picture)
        opening.picture = app->working.kind->picture;
    for (size_t i = 0; opening.picture && i < PICTURE_COUNT; i++)
        app->picture = strcmp(pictures[i]->name, opening.picture) == 0 ? pictures[i] : app->picture;
    working_set_pace(&app->working, app->pace);
    app_set_practice(app, opening.practises || app->settings.practice);
}

void app_open_problem(struct app *app, size_t index) {
    practice_stop(&app->practice);
    app->practice = (struct practice){0};
    booklet_forget(app->booklet);
    working_finish(&app->working);
    working_init(&app->working, &app->list, index, app->settings.pace);
    app->index = index;
    app->scene = SCENE_NOTES;
    while (!app_has_scene(app, app->scene))
        app->scene++;
    app_open_panel(app, NULL);
    app->player.is_playing = false;
    apply_opening(app, app->working.problem.opening);
}

void app_open_panel(struct app *app, const struct view *panel) {
    app->panel = panel;
    app->scroll = 0;
}

void app_travel(struct app *app, dayan_direction direction, dayan_stride stride) {
    app->scene = SCENE_WORKING;
    working_step(&app->working, direction, stride);
    app->page = 0;
    app_follow_table(app);
}

void app_set_practice(struct app *app, bool on) {
    if (on)
        practice_start(&app->practice, &app->working);
    else
        practice_stop(&app->practice);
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
