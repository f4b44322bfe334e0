#include "state/go.h"

#include "explain/system/table.h"
#include "input/reader.h"
#include "location/kept.h"
#include "state/motion.h"
#include "state/route.h"
#include "state/scenes.h"

void translate(struct app *app) {
    source_translate(app->here.source);
    if (app->document->lesson) {
        problem_finish(&app->working.problem);
        document_problem(app->document, app->here.problem, &app->working.problem);
    }
    buffer_clear(&app->attempt.feedback);
    make_scene_story(app);
}

static void load_problem(struct app *app) {
    struct source *source = app->here.source;
    working_finish(&app->working);
    source_translate(source);
    app->document = &source->document;
    if (app->here.problem >= app->document->count)
        app->here = (struct location){.source = source};
    working_init(&app->working, app->document, app->here.problem, DAYAN_PACE_MIXED);
    app->practice.mode = MODE_WATCHING;
    hand_clear(&app->practice.hand);
    app->player.is_on = false;
}

static void settle_scene(struct app *app) {
    struct location *here = &app->here;
    if (has_scene(app, here->scene))
        return;
    *here = (struct location){here->source, here->problem, .practising = here->practising};
    while (!has_scene(app, here->scene))
        here->scene++;
}

/* Around a story, the working stands at its nearer end. */
static void settle_working(struct app *app) {
    struct location *here = &app->here;
    struct working *working = &app->working;
    const bool is_in_sight = here->scene == SCENE_WORKING;
    const bool is_over = is_in_sight ? here->page == LAST_PAGE : here->scene > SCENE_WORKING;
    working_set_method(working, app->preferences.method);
    app->practice.is_by_hand = here->practising == PRACTICE_BY_HAND && !working->is_textbook;
    working_set_pace(working, working_pace(app));
    go_to_stop(&app->practice, working, is_in_sight ? here->stop : (struct stop){0});
    if (mode_of(app) != MODE_WATCHING && !asks_all(app) && !is_at_own_step(app))
        here->practising = PRACTICE_ON;

    const unsigned folded =
        working->problem.opening.brief_steps && !working->is_textbook ? ALL_STEPS : 0;
    const bool is_brief_board = !working->table && working_at_end(working, DAYAN_BACK) &&
                                folded & ~here->unfolded_steps & current_step(working);
    if (asks_all(app) && is_over)
        practice_skip_to_end(&app->practice, working);
    else if (asks_all(app) && mode_of(app) == MODE_WATCHING)
        practice_start_here(&app->practice, working, DAYAN_FORWARD);
    else if (!asks_all(app) && (is_over || is_brief_board))
        working_go_to_end(working, DAYAN_FORWARD);
    working->folded_steps = folded & ~here->unfolded_steps;
    here->stop = is_in_sight ? stop_of(&app->practice, working) : (struct stop){0};
    here->page = is_in_sight ? 0 : here->page;
    app->table_row = table_focus(working->table, revealed(app).future);
}

static void begin_attempt(struct app *app) {
    struct location *here = &app->here;
    const struct record record = record_of(&app->progress, here->source, here->problem);
    if (here->scene == SCENE_WORKING) {
        attempt_entry(&app->attempt, record, &app->practice, &app->working);
        return;
    }
    here->page = fewer(here->page, app->scene_story.pages.count - 1);
    const struct story_page *page = current_story_page(app);
    attempt_story(&app->attempt, record,
                  (struct story_in_sight){(int)here->scene, app->scene_story.story, page->first,
                                          page->fresh, page->end});
}

void go(struct app *app, struct location to, enum landing landing) {
    const struct location from = app->here;
    const bool is_new = to.source != from.source || to.problem != from.problem;
    if (from.source == to.source && place_index(&from) != place_index(&to))
        leave_place(&from);
    app->here = to;
    if (is_new)
        load_problem(app);
    settle_scene(app);
    settle_working(app);
    if (is_new || app->here.scene != from.scene || app->here.scene == SCENE_CLOSE)
        make_scene_story(app);
    /* A held key makes thousands of variations, whose records would crowd out real work. */
    if (is_new && to.source->varied && mode_of(app) == MODE_WATCHING)
        attempt_finish(&app->attempt);
    else
        begin_attempt(app);
    if (app->here.scene == SCENE_WORKING)
        count_score(app);
    editor_clear(&app->reply);
    app->picked_row = 0;
    arrive(app, landing);
    if (from.source == to.source)
        note_move(&app->progress, &from, &app->here, app->score.unanswered == 0);
}

/* To be watching inside a folded step unfolds it, however the user got there. */
struct location working_location(const struct app *app) {
    const struct working *working = &app->working;
    struct location to = app->here;
    to.scene = SCENE_WORKING;
    to.page = 0;
    to.stop = stop_of(&app->practice, working);
    if (mode_of(app) == MODE_WATCHING && !working_ends_step(working))
        to.unfolded_steps |= working->folded_steps & current_step(working);
    return to;
}

void go_to_working(struct app *app, enum landing landing) {
    go(app, working_location(app), landing);
}

void go_to_page(struct app *app, enum scene scene, size_t page, enum landing landing) {
    const struct location *here = &app->here;
    go(app,
       (struct location){here->source, here->problem, scene, page, here->practising,
                         .unfolded_steps = here->unfolded_steps},
       landing);
}

bool turn_page(struct app *app, dayan_direction direction) {
    const bool is_forward = direction == DAYAN_FORWARD;
    const size_t page = is_forward ? app->here.page + 1 : app->here.page - 1;
    if (page >= app->scene_story.pages.count)
        return false;
    const struct passage *old_picture = current_story_page(app)->picture;
    go_to_page(app, app->here.scene, page, is_forward ? LAND_AT_START : LAND_AT_END);
    const struct passage *picture = current_story_page(app)->picture;
    if (is_forward && picture && picture != old_picture)
        start_motion(app);
    return true;
}

void arrive(struct app *app, enum landing landing) {
    app->has_more = false;
    app->arrival = (struct arrival){app->arrival.count + 1, landing};
}
