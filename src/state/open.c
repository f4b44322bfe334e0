#include "state/open.h"

#include "explain/system/table.h"
#include "explain/working.h"
#include "input/reader.h"
#include "lessons/lessons.h"
#include "state/scenes.h"

void app_init(struct app *app, struct document document, struct settings settings) {
    *app = (struct app){.settings = settings};
    open_document(app, document, settings.level);
}

void app_finish(struct app *app) {
    practice_stop(&app->practice);
    pool_clear(&app->scene_story.pool);
    working_finish(&app->working);
    document_finish(&app->document);
    document_finish(&app->doubted.document);
    editor_clear(&app->draft);
    editor_clear(&app->reply);
    editor_clear(&app->consent);
    buffer_finish(&app->quiz.feedback);
    buffer_finish(&app->notice);
    buffer_finish(&app->draft_advice);
}

void open_document(struct app *app, struct document document, int level) {
    app->settings.greets &= app->document.count == 0;
    app->is_aside = !document.lesson && (app->is_aside || app->document.lesson);
    app->lessons_to_revisit = 0;
    document_finish(&app->document);
    app->document = document;
    app->settings.level = level;
    open_problem(app, 0);
}

void ask_about(struct app *app, struct doubted doubted) {
    document_finish(&app->doubted.document);
    app->doubted = doubted;
    app->panel = PANEL_DOUBTS;
    if (!doubted.document.doubts)
        accept_doubted(app);
}

void accept_doubted(struct app *app) {
    const struct doubted doubted = app->doubted;
    app->doubted = (struct doubted){0};
    if (doubted.is_draft) {
        editor_clear(&app->draft);
        app->draft_joining = JOIN_AS_WRITTEN;
    }
    open_document(app, doubted.document, 0);
    if (doubted.index > 0)
        open_problem(app, doubted.index);
}

void open_lesson(struct app *app, const struct lesson *lesson) {
    struct document document;
    lesson_open(lesson, &document);
    app->settings.practice = false;
    open_document(app, document, 0);
}

static void follow_table(struct app *app) {
    app->table_row = table_focus(app->working.table, revealed(app).future);
}

/* The lesson's choice outranks the user's, and that outranks the kind's. */
static int opening_picture(const struct app *app) {
    if (app->working.problem.opening.picture)
        return picture_named(app->working.problem.opening.picture);
    return app->settings.picture == NO_PICTURE ? picture_named(app->working.kind->picture)
                                               : app->settings.picture;
}

static void apply_opening(struct app *app, struct opening opening) {
    app->pace = opening.has_pace && !app->settings.has_pace ? opening.pace : app->settings.pace;
    app->shows_why = (opening.shows_why || app->settings.shows_why) && has_algebra(&app->working);
    app->picture = opening_picture(app);
    working_set_pace(&app->working, app->pace);
    const bool practises = app->settings.practice || opening.practised_steps == ALL_STEPS ||
                           (opening.practised_steps && !app->working.table);
    app->working.folded_steps = opening.brief_steps ? ALL_STEPS : 0;
    if (opening.brief_steps && !app->working.table && !practises)
        working_advance(&app->working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    set_practice(app, practises);
}

void open_problem(struct app *app, size_t index) {
    practice_stop(&app->practice);
    app->practice = (struct practice){0};
    working_finish(&app->working);
    working_init(&app->working, &app->document, index, app->settings.pace);
    app->index = index;
    app->panel = PANEL_NONE;
    app->player.is_on = false;
    apply_opening(app, app->working.problem.opening);
    enum scene first = SCENE_STORY;
    while (!has_scene(app, first))
        first++;
    open_scene(app, first, LAND_AT_START);
}

void open_scene(struct app *app, enum scene scene, enum landing landing) {
    app->scene = scene;
    make_scene_story(app);
    const bool opens_last_page = scene != SCENE_WORKING && landing == LAND_AT_END;
    open_story_page(app, opens_last_page ? app->scene_story.pages.count - 1 : 0, landing);
}

void open_story_page(struct app *app, size_t page, enum landing landing) {
    app->story_page = page;
    app->has_answered = false;
    buffer_finish(&app->quiz.feedback);
    app->quiz = (struct quiz){0};
    app->has_more = false;
    app->arrival = (struct arrival){app->arrival.count + 1, landing};
}

void open_panel(struct app *app, enum panel panel) {
    app->panel = panel;
    editor_move(&app->draft, DAYAN_FORWARD, REACH_END);
    app->picked_row = app->document.lesson
                          ? rows_before_lessons(app) + lesson_number(app->document.lesson) - 1
                          : 0;
}

void finish_working(struct app *app) {
    if (mode_of(app) != MODE_WATCHING)
        practice_skip_to_end(&app->practice, &app->working);
    while (working_advance(&app->working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY))
        continue;
    show_working(app, LAND_AT_END);
}

/* To be watching inside a folded step unfolds it, however the user got there. */
void show_working(struct app *app, enum landing landing) {
    if (mode_of(app) == MODE_WATCHING && !working_ends_step(&app->working))
        app->working.folded_steps &= ~current_step(&app->working);
    open_scene(app, SCENE_WORKING, landing);
    follow_table(app);
}

void set_practice(struct app *app, bool on) {
    app->practice_step_number = NO_PRACTICE_STEP;
    if (on)
        practice_start(&app->practice, &app->working);
    else
        practice_stop(&app->practice);
    editor_clear(&app->reply);
    show_working(app, LAND_AT_START);
}

/* A translation has the same problems and pages, so only the words are replaced. */
static void translate_lesson(struct app *app) {
    const struct lesson *lesson = app->document.lesson;
    document_finish(&app->document);
    lesson_open(lesson, &app->document);
    problem_finish(&app->working.problem);
    document_problem(&app->document, app->index, &app->working.problem);
}

void change_language(struct app *app) {
    if (app->settings.keeps_to_english) {
        app_notify(app, tr("Language."), tr("This locale or terminal can show only English."));
        return;
    }
    use_language(next_language());
    buffer_clear(&app->practice.feedback);
    buffer_clear(&app->quiz.feedback);
    if (app->document.lesson)
        translate_lesson(app);
    make_scene_story(app);
}
