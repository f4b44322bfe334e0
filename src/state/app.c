#include "state/app.h"

#include "explain/story/pictures.h"
#include "explain/story/search.h"

enum mode mode_of(const struct app *app) {
    if (!app->practice.is_on)
        return MODE_WATCHING;
    return app->practice.finished ? MODE_SCORE : MODE_ASKING;
}

struct revealed revealed(const struct app *app) {
    static const struct revealed by_mode[] = {
        [MODE_WATCHING] = {.entry = true, .move = true, .reasons = true, .future = true},
        [MODE_ASKING] = {0},
        [MODE_SCORE] = {.entry = true},
    };
    return by_mode[mode_of(app)];
}

bool is_playing(const struct app *app) {
    return app->player.is_on && (app->has_more || !working_at_end(&app->working, DAYAN_FORWARD));
}

bool has_scene(const struct app *app, enum scene scene) {
    const struct problem *problem = &app->working.problem;
    const bool has[SCENE_COUNT] = {
        [SCENE_STORY] = problem->story.count > 0,
        [SCENE_SEARCH] = shows_search(&app->working),
        [SCENE_WORKING] = shows_working(&app->working),
        [SCENE_ENDING] = problem->ending.count > 0,
        [SCENE_LESSON_END] = app->document.lesson && app->index + 1 == app->document.count,
    };
    return has[scene];
}

const struct story_page *current_story_page(const struct app *app) {
    return &app->scene_story.pages.all[app->story_page];
}

size_t first_picture(const struct app *app) {
    return app->picture == NO_PICTURE ? 0 : (size_t)app->picture;
}

bool leads_to_course(const struct app *app) {
    return (app->settings.greets || app->is_aside) && mode_of(app) == MODE_WATCHING;
}

size_t rows_before_lessons(const struct app *app) {
    return app->course.progress.place.lesson != NULL;
}

static unsigned story_context(const struct app *app, unsigned field) {
    const struct story_page *page = current_story_page(app);
    if (!page->question || app->has_more)
        return ON_STORY;
    return ON_STORY_QUESTION | field | (can_turn(page->picture) ? ON_TURNABLE : 0);
}

unsigned app_base_context(const struct app *app) {
    const unsigned blank = ON_BLANK_FIELD | (app->document.lesson ? ON_LESSON_FIELD : 0);
    const unsigned field = app->reply.text.length ? ON_FILLED_FIELD : blank;
    if (app->scene != SCENE_WORKING)
        return story_context(app, field);
    if (mode_of(app) != MODE_WATCHING)
        return mode_of(app) == MODE_ASKING ? ON_QUESTION | field : ON_SCORE;
    return working_board(&app->working) ? ON_BOARD : ON_TABLE;
}

unsigned app_context(const struct app *app) {
    static const unsigned of_panel[] = {
        [PANEL_HELP] = ON_TEXT,       [PANEL_IN_FULL] = ON_TEXT,  [PANEL_GLOSSARY] = ON_TEXT,
        [PANEL_LESSONS] = ON_LESSONS, [PANEL_DRAFT] = ON_PROMPT,  [PANEL_GO_TO] = ON_PROMPT,
        [PANEL_DOUBTS] = ON_DOUBTS,   [PANEL_FORGET] = ON_PROMPT,
    };
    return app->panel ? of_panel[app->panel] : app_base_context(app);
}

void app_notify(struct app *app, const char *label, const char *text) {
    app->notice_label = label;
    buffer_clear(&app->notice);
    buffer_add(&app->notice, text);
}
