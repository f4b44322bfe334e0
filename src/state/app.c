#include "state/app.h"

#include "explain/story/pictures.h"
#include "explain/story/search.h"

void app_init(struct app *app, struct settings settings) {
    *app = (struct app){.settings = settings};
    progress_init(&app->progress, settings.store);
    practice_init(&app->practice);
}

void app_finish(struct app *app) {
    attempt_finish(&app->attempt);
    practice_finish(&app->practice);
    working_finish(&app->working);
    pool_clear(&app->scene_story.pool);
    source_destroy(app->here.source);
    source_destroy(app->doubted.location.source);
    trail_finish(&app->trail);
    progress_finish(&app->progress);
    recall_finish(&app->recall);
    editor_clear(&app->draft);
    editor_clear(&app->reply);
    editor_clear(&app->consent);
    notebook_finish(&app->notebook);
    buffer_finish(&app->forgotten);
    buffer_finish(&app->notice);
    buffer_finish(&app->draft_advice);
}

enum mode mode_of(const struct app *app) {
    return app->practice.mode;
}

struct revealed revealed(const struct app *app) {
    static const struct revealed by_mode[] = {
        [MODE_WATCHING] = {.entry = true, .move = true, .reasons = true, .future = true},
        [MODE_ASKING] = {0},
        [MODE_SCORE] = {.entry = true},
    };
    struct revealed shown = by_mode[mode_of(app)];
    shown.move |= app->practice.is_by_hand && mode_of(app) == MODE_ASKING;
    return shown;
}

bool asks_all(const struct app *app) {
    const unsigned steps = app->working.problem.opening.practised_steps;
    if (app->here.practising != PRACTICE_AS_WRITTEN)
        return chose_practice(&app->here);
    return app->here.source->worksheet.count || steps == ALL_STEPS ||
           (steps && !app->working.table);
}

bool is_playing(const struct app *app) {
    return app->player.is_on && (app->has_more || !working_at_end(&app->working, DAYAN_FORWARD));
}

bool asks_to_forget(const struct app *app) {
    return app->panel == PANEL_FORGET || app->panel == PANEL_AFRESH;
}

bool has_results(const struct app *app) {
    const bool is_scored = app->here.source->worksheet.count || chose_practice(&app->here);
    return is_scored && app->document->count > 1 && !app->document->lesson;
}

bool has_scene(const struct app *app, enum scene scene) {
    const struct problem *problem = &app->working.problem;
    const bool has[SCENE_COUNT] = {
        [SCENE_STORY] = problem->story.count > 0,
        [SCENE_SEARCH] = shows_search(&app->working),
        [SCENE_WORKING] = shows_working(&app->working),
        [SCENE_ENDING] = problem->ending.count > 0,
        [SCENE_CLOSE] = (app->document->lesson || has_results(app)) &&
                        app->here.problem + 1 == app->document->count,
    };
    return has[scene];
}

const struct story_page *current_story_page(const struct app *app) {
    return &app->scene_story.pages.all[app->here.page];
}

dayan_pace shown_pace(const struct app *app) {
    const struct opening opening = app->working.problem.opening;
    return opening.has_pace && !app->preferences.has_pace ? opening.pace : app->preferences.pace;
}

dayan_pace working_pace(const struct app *app) {
    return app->practice.is_by_hand ? DAYAN_PACE_SUBTRACT : shown_pace(app);
}

bool shows_why(const struct app *app) {
    const enum choice why = app->preferences.why;
    return has_algebra(&app->working) && !app->working.is_textbook &&
           (why ? why == CHOICE_ON : app->working.problem.opening.shows_why);
}

bool is_still(const struct app *app) {
    const enum choice motion = app->preferences.motion;
    return motion ? motion == CHOICE_OFF : app->preferences.prefers_stillness;
}

const char *own_picture(const struct app *app) {
    const char *named = app->working.problem.opening.picture;
    return named ? named : app->working.kind->picture;
}

/* A lesson's picture outranks the user's, and that outranks the kind's; but not once the user has
 * chosen against it. */
int chosen_picture(const struct app *app) {
    const struct preferences *preferences = &app->preferences;
    const int own = picture_named(own_picture(app));
    const bool is_users = own == picture_named(preferences->replaced_picture) ||
                          (preferences->picture && !app->working.problem.opening.picture);
    return is_users ? picture_named(preferences->picture) : own;
}

size_t first_picture(const struct app *app) {
    return (size_t)larger(0, chosen_picture(app));
}

static unsigned story_context(const struct app *app, unsigned field) {
    const struct story_page *page = current_story_page(app);
    if (app->here.scene == SCENE_CLOSE)
        return (app->scene_story.row_count ? ON_RESULTS : ON_STORY) |
               (app->score.total ? ON_SCORED : 0);
    if (!page->question || app->has_more)
        return ON_STORY;
    return ON_STORY_QUESTION | field | (can_turn(page->picture) ? ON_TURNABLE : 0);
}

unsigned app_base_context(const struct app *app) {
    const bool is_kept = app->document->lesson || app->here.source->worksheet.count > 1;
    const unsigned blank = ON_BLANK_FIELD | (is_kept ? ON_KEPT_FIELD : 0);
    const unsigned field = app->reply.text.length ? ON_FILLED_FIELD : blank;
    if (app->here.scene != SCENE_WORKING)
        return story_context(app, field);
    if (mode_of(app) == MODE_ASKING)
        return ON_QUESTION | field | (asks_for_row(&app->practice) ? ON_ROWS : 0);
    if (mode_of(app) == MODE_SCORE)
        return ON_SCORE | ON_SCORED;
    return (working_board(&app->working) ? ON_BOARD : ON_TABLE) |
           (app->here.source->varied ? ON_VARIATION : 0);
}

unsigned app_context(const struct app *app) {
    static const unsigned of_panel[] = {
        [PANEL_HELP] = ON_TEXT,
        [PANEL_IN_FULL] = ON_TEXT,
        [PANEL_GLOSSARY] = ON_TEXT,
        [PANEL_DOUBTS] = ON_DOUBTS,
        [PANEL_LESSONS] = ON_LESSONS,
        [PANEL_GO_TO] = ON_PROMPT,
        [PANEL_FORGET] = ON_PROMPT,
        [PANEL_AFRESH] = ON_PROMPT,
        [PANEL_DRAFT] = ON_PROMPT | ON_DRAFT,
        [PANEL_NOTEBOOK] = ON_NOTEBOOK,
    };
    return app->panel ? of_panel[app->panel] : app_base_context(app);
}

void app_notify(struct app *app, const char *label, const char *text) {
    app->notice_label = label;
    buffer_clear(&app->notice);
    buffer_add(&app->notice, text);
}

bool keep_progress(struct app *app) {
    progress_save(&app->progress);
    const bool is_news = app->progress.trouble.length && !app->knows_of_trouble;
    app->knows_of_trouble = app->progress.trouble.length > 0;
    if (is_news)
        app_notify(app, tr("Not saved."), app->progress.trouble.bytes);
    return is_news;
}
