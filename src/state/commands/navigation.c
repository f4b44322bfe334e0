#include "state/commands/navigation.h"

#include "lessons/lessons.h"
#include "location/kept.h"
#include "practice/another.h"
#include "state/commands/replies.h"
#include "state/commands/what_if.h"
#include "state/go.h"
#include "state/motion.h"
#include "state/open.h"
#include "state/route.h"

size_t moved_within(size_t index, dayan_direction direction, size_t distance, size_t count) {
    if (direction == DAYAN_BACK)
        return index > distance ? index - distance : 0;
    return count - 1 - index > distance ? index + distance : count - 1;
}

static enum landing landing_from(dayan_direction direction) {
    return direction == DAYAN_FORWARD ? LAND_AT_START : LAND_AT_END;
}

/* A run that is made at once is still one move, and so is shown in motion. */
static bool advance_watching(struct app *app, dayan_direction direction, dayan_stride stride) {
    struct pool pool = {0};
    mpz_ptr run = pool_number(&pool);
    dayan_board_next_run(working_board(&app->working), run);
    const bool has_moved = stride == DAYAN_ONE_STOP
                               ? follow_route(app, direction)
                               : working_advance(&app->working, direction, stride);
    const dayan_board *board = working_board(&app->working);
    const bool is_one_move = board ? mpz_sgn(run) > 0 && (stride == DAYAN_ONE_STOP ||
                                                          equal(run, dayan_board_times(board)))
                                   : stride == DAYAN_ONE_STOP;
    const struct euclid *lines = working_lines(&app->working);
    if (has_moved && direction == DAYAN_FORWARD &&
        (lines ? euclid_moves_board(lines) : is_one_move))
        start_motion(app);
    pool_clear(&pool);
    return has_moved;
}

static bool advance_working(struct app *app, dayan_direction direction) {
    bool has_moved;
    if (mode_of(app) == MODE_WATCHING) {
        has_moved = advance_watching(app, direction, DAYAN_ONE_STOP);
    } else if (direction == DAYAN_BACK) {
        has_moved = practice_retreat(&app->practice, &app->working);
        has_moved |= end_own_step(app, direction, has_moved);
    } else {
        has_moved = mode_of(app) == MODE_ASKING;
        if (has_moved)
            give_reply(app, NULL);
        return has_moved;
    }
    if (has_moved)
        go_to_working(app, mode_of(app) == MODE_WATCHING ? landing_from(direction) : LAND_AT_START);
    return has_moved;
}

/* Opens the nearest scene past `from` that the problem has, at its near end. */
static bool advance_scene(struct app *app, int from, dayan_direction direction) {
    const int by = direction == DAYAN_FORWARD ? 1 : -1;
    for (int scene = from + by; scene >= 0 && scene < SCENE_COUNT; scene += by) {
        if (has_scene(app, (enum scene)scene)) {
            go_to_page(app, (enum scene)scene, by > 0 ? 0 : LAST_PAGE, landing_from(direction));
            return true;
        }
    }
    return false;
}

enum practising practising_to_come(const struct app *app) {
    if (chose_practice(&app->here))
        return app->here.practising;
    return app->here.source->worksheet.count && asks_all(app) ? PRACTICE_ON : PRACTICE_AS_WRITTEN;
}

void go_to_start_of(struct app *app, size_t index) {
    go(app,
       (struct location){app->here.source, fewer(index, app->document->count - 1),
                         index < app->document->count ? SCENE_STORY : SCENE_CLOSE,
                         .practising = chose_practice(&app->here) ? app->here.practising
                                                                  : PRACTICE_AS_WRITTEN},
       LAND_AT_START);
}

/* A place that was only watched is no place to go on practising from. */
static bool return_to(struct app *app, size_t index, enum landing landing) {
    const struct location *place = place_left(app->here.source, index);
    if (!place || (chose_practice(&app->here) && !chose_practice(place)))
        return false;
    go(app, *place, landing);
    return true;
}

void go_to_problem(struct app *app, size_t index) {
    if (index < app->document->count + has_results(app) && !return_to(app, index, LAND_AS_LEFT))
        go_to_start_of(app, index);
}

/* To come into a practised problem at its end would give its answer away. */
static bool advance_problem(struct app *app, dayan_direction direction) {
    const bool is_at_close = app->here.scene == SCENE_CLOSE;
    const size_t from = place_index(&app->here);
    const size_t index = direction == DAYAN_FORWARD ? from + 1 : from - 1;
    const bool practises = practising_to_come(app) && !app->document->lesson;
    if (index >= app->document->count)
        return false;
    if ((practises || direction == DAYAN_BACK) && return_to(app, index, landing_from(direction)))
        return true;
    if (!is_at_close || practises)
        go_to_start_of(app, index);
    if (direction == DAYAN_BACK && !practises)
        advance_scene(app, SCENE_CLOSE, DAYAN_BACK);
    return true;
}

static void make_up_problem(struct app *app, bool harder) {
    const struct worksheet own = app->here.source->worksheet;
    const uint64_t seed = own.count ? own.seed : app->settings.seed++;
    struct document document;
    const struct worksheet sheet = make_another(&app->working, own, seed + 1, harder, &document);
    struct source *source = source_create(document, sheet);
    source->omits_key = app->here.source->omits_key;
    const enum practising typed = sheet.count ? PRACTICE_AS_WRITTEN : PRACTICE_ON;
    open_location(app,
                  (struct location){
                      source, .practising = app->practice.is_by_hand ? PRACTICE_BY_HAND : typed},
                  false);
}

void go_back(struct app *app) {
    if (can_go_back(&app->trail))
        go_to_depth(app, app->trail.depth - 1);
}

void continue_course(struct app *app) {
    open_location(app, place_in_course(&app->progress), false);
}

const struct lesson *lesson_to_resume(const struct app *app) {
    size_t depth;
    return app->here.source->is_example ? kept_lesson(&app->progress)
                                        : lesson_left(&app->trail, &depth);
}

bool leads_to_course(const struct app *app) {
    return !app->document->lesson && mode_of(app) == MODE_WATCHING &&
           (app->here.source->is_example || lesson_to_resume(app));
}

static void go_on_from_source(struct app *app) {
    const struct lesson *lesson = lesson_beside(app->document->lesson, DAYAN_FORWARD);
    size_t depth;
    if (lesson) {
        const bool is_worked_in = app->document->lesson == kept_lesson(&app->progress);
        open_location(app, (struct location){.source = source_of_lesson(lesson)}, false);
        if (is_worked_in)
            progress_note(&app->progress, "continue %s", lesson->name);
    } else if (mode_of(app) == MODE_SCORE && app->here.scene != SCENE_CLOSE) {
        make_up_problem(app, false);
    } else if (leads_to_course(app) && !app->player.is_on) {
        if (app->here.source->is_example)
            continue_course(app);
        else if (lesson_left(&app->trail, &depth))
            go_to_depth(app, depth);
    }
}

static void go_back_from_source(struct app *app) {
    const struct lesson *lesson = lesson_beside(app->document->lesson, DAYAN_BACK);
    if (can_go_back(&app->trail) || !lesson) {
        go_back(app);
        return;
    }
    struct source *source = source_of_lesson(lesson);
    open_location(app, (struct location){source, source->document.count - 1, .scene = SCENE_CLOSE},
                  true);
    arrive(app, LAND_AT_END);
}

void advance(struct app *app, dayan_direction direction) {
    const enum scene scene = app->here.scene;
    editor_clear(&app->reply);
    if (direction == DAYAN_BACK && has_just_varied(app)) {
        go_back(app);
        return;
    }
    if ((scene == SCENE_WORKING ? advance_working(app, direction) : turn_page(app, direction)) ||
        (scene != SCENE_CLOSE && advance_scene(app, (int)scene, direction)) ||
        advance_problem(app, direction))
        return;
    if (direction == DAYAN_FORWARD)
        go_on_from_source(app);
    else
        go_back_from_source(app);
}

void choose_practice(struct app *app, enum practising practising) {
    if (practising == PRACTICE_OFF)
        app->practice.mode = MODE_WATCHING;
    else
        practice_start(&app->practice, &app->working);
    struct location to = working_location(app);
    to.practising = practising;
    go(app, to, LAND_AT_START);
}

void practise_another(struct app *app, bool harder) {
    if (!harder && (app->document->lesson || app->document->count > 1))
        advance(app, DAYAN_FORWARD);
    else
        make_up_problem(app, harder);
}

void advance_whole(struct app *app, dayan_direction direction) {
    advance_watching(app, direction, DAYAN_WHOLE_STEP);
    go_to_working(app, LAND_AT_ANSWER);
}

/* From a story that leads up to the working, the end is the working's. */
void go_to_end(struct app *app, dayan_direction direction) {
    const enum scene scene = app->here.scene;
    const bool leads_to_working = direction == DAYAN_FORWARD && scene < SCENE_WORKING &&
                                  has_scene(app, SCENE_WORKING) && revealed(app).future;
    if (app_base_context(app) & ON_SCORE) {
        go_to_problem(app, app->document->count);
    } else if (scene == SCENE_WORKING || leads_to_working) {
        working_advance(&app->working, direction, DAYAN_ALL_THE_WAY);
        go_to_working(app, LAND_AT_ANSWER);
    } else if (direction == DAYAN_FORWARD) {
        go_to_page(app, scene, LAST_PAGE, LAND_AT_END);
    } else {
        go_to_page(app, scene, 0, LAND_AT_START);
    }
}

void seek(struct app *app, int32_t parts) {
    if (!working_board(&app->working) || !revealed(app).future)
        return;
    struct pool pool = {0};
    mpz_ptr index = pool_number(&pool);
    mpz_mul_si(index, board_last_stop(&pool, &app->working), parts);
    mpz_add_ui(index, index, SEEK_RANGE / 2);
    mpz_fdiv_q_ui(index, index, SEEK_RANGE);
    board_go_to(&app->working, index);
    pool_clear(&pool);
    go_to_working(app, LAND_AT_START);
}

void go_to_step(struct app *app, int number) {
    if (revealed(app).future && working_go_to_step(&app->working, number))
        go_to_working(app, LAND_AT_START);
}
