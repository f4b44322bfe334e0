#include "state/commands/navigation.h"

#include "lessons/lessons.h"
#include "practice/worksheet.h"
#include "state/commands/quiz.h"
#include "state/course.h"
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
    if (has_moved && direction == DAYAN_FORWARD && is_one_move)
        start_motion(app);
    pool_clear(&pool);
    return has_moved;
}

static bool advance_working(struct app *app, dayan_direction direction) {
    const bool has_moved = mode_of(app) == MODE_WATCHING
                               ? advance_watching(app, direction, DAYAN_ONE_STOP)
                               : advance_in_practice(app, direction);
    if (has_moved)
        show_working(app, mode_of(app) == MODE_WATCHING ? landing_from(direction) : LAND_AT_START);
    return has_moved;
}

static bool advance_story(struct app *app, dayan_direction direction) {
    const size_t page = moved_within(app->story_page, direction, 1, app->scene_story.pages.count);
    if (page == app->story_page)
        return false;
    if (direction == DAYAN_FORWARD)
        quiz_leave(app);
    const struct passage *old_picture = current_story_page(app)->picture;
    open_story_page(app, page, landing_from(direction));
    const struct passage *picture = current_story_page(app)->picture;
    if (direction == DAYAN_FORWARD && picture && picture != old_picture)
        start_motion(app);
    return true;
}

/* Opens the nearest scene past `from` that the problem has. */
static bool advance_scene(struct app *app, int from, dayan_direction direction) {
    const int by = direction == DAYAN_FORWARD ? 1 : -1;
    for (int scene = from + by; scene >= 0 && scene < SCENE_COUNT; scene += by) {
        if (has_scene(app, (enum scene)scene)) {
            open_scene(app, (enum scene)scene, landing_from(direction));
            return true;
        }
    }
    return false;
}

bool change_problem(struct app *app, dayan_direction direction) {
    const size_t index = moved_within(app->index, direction, 1, app->document.count);
    if (index == app->index)
        return false;
    open_problem(app, index);
    return true;
}

static bool change_lesson(struct app *app, dayan_direction direction) {
    const struct lesson *lesson = lesson_beside(app->document.lesson, direction);
    if (lesson)
        open_lesson(app, lesson);
    if (lesson && direction == DAYAN_BACK)
        open_problem(app, app->document.count - 1);
    return lesson != NULL;
}

static void go_to_last_scene(struct app *app) {
    finish_working(app);
    advance_scene(app, SCENE_COUNT, DAYAN_BACK);
}

static void make_up_problem(struct app *app, bool harder) {
    int level =
        app->settings.level ? app->settings.level : worksheet_level_of(&app->working.problem);
    level += harder && level < HARDEST_LEVEL;
    struct document document;
    worksheet_make((struct worksheet){1, level, ++app->settings.seed}, &document);
    app->settings.practice = true;
    open_document(app, document, level);
}

void advance(struct app *app, dayan_direction direction) {
    editor_clear(&app->reply);
    const bool has_moved = app->scene == SCENE_WORKING ? advance_working(app, direction)
                                                       : advance_story(app, direction);
    if (has_moved || advance_scene(app, (int)app->scene, direction))
        return;
    if (change_problem(app, direction) || change_lesson(app, direction)) {
        if (direction == DAYAN_BACK)
            go_to_last_scene(app);
    } else if (direction == DAYAN_FORWARD && mode_of(app) == MODE_SCORE && !app->document.lesson) {
        make_up_problem(app, false);
    } else if (direction == DAYAN_FORWARD && leads_to_course(app) && !app->player.is_on) {
        continue_course(app);
    }
}

void practise_another(struct app *app, bool harder) {
    if (!harder && (app->document.lesson || app->index + 1 < app->document.count))
        advance(app, DAYAN_FORWARD);
    else
        make_up_problem(app, harder);
}

void advance_whole(struct app *app, dayan_direction direction) {
    advance_watching(app, direction, DAYAN_WHOLE_STEP);
    show_working(app, LAND_AT_ANSWER);
}

/* From a story that leads up to the working, the end is the working's. */
void go_to_end(struct app *app, dayan_direction direction) {
    const bool leads_to_working = direction == DAYAN_FORWARD && app->scene < SCENE_WORKING &&
                                  has_scene(app, SCENE_WORKING) && revealed(app).future;
    if (app->scene == SCENE_WORKING || leads_to_working) {
        working_advance(&app->working, direction, DAYAN_ALL_THE_WAY);
        show_working(app, LAND_AT_ANSWER);
    } else if (direction == DAYAN_FORWARD) {
        open_story_page(app, app->scene_story.pages.count - 1, LAND_AT_END);
    } else {
        open_story_page(app, 0, LAND_AT_START);
    }
}

void seek(struct app *app, int32_t parts) {
    dayan_board *board = working_board(&app->working);
    if (!board || !revealed(app).future)
        return;
    struct pool pool = {0};
    mpz_ptr index = pool_number(&pool);
    mpz_mul_si(index, dayan_board_last_index(board), parts);
    mpz_add_ui(index, index, SEEK_RANGE / 2);
    mpz_fdiv_q_ui(index, index, SEEK_RANGE);
    dayan_board_go_to(board, index);
    pool_clear(&pool);
    show_working(app, LAND_AT_START);
}

void go_to_step(struct app *app, int number) {
    if (revealed(app).future && working_go_to_step(&app->working, number))
        show_working(app, LAND_AT_START);
}
