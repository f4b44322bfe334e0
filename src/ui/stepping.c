#include "ui/stepping.h"

#include "input/lessons.h"
#include "ui/booklet.h"
#include "ui/caption.h"
#include "ui/clock.h"
#include "ui/layout.h"
#include "ui/mode.h"

#include <limits.h>

bool scroll(struct app *app, dayan_direction direction, int distance) {
    if (app_view(app)->scroll) {
        app_view(app)->scroll(app, direction, (size_t)distance);
        return true;
    }
    const int last = page_overflow(app);
    const int from = smaller(app->scroll, last);
    app->scroll = (int)moved_within((size_t)from, direction, (size_t)distance, (size_t)last + 1);
    return app->scroll != from;
}

bool turn_page(struct app *app, dayan_direction direction) {
    return scroll(app, direction, page_height(app) > 2 ? page_height(app) - 1 : 1);
}

bool change_problem(struct app *app, dayan_direction direction) {
    const size_t index = moved_within(app->index, direction, 1, app->list.count);
    if (index == app->index)
        return false;
    app_open_problem(app, index);
    return true;
}

struct pages {
    int last, verdict;
};

static struct pages pages_of(const struct app *app) {
    struct pool pool = {0};
    const struct caption caption = caption_of(&pool, app, layout_of(app).caption);
    pool_clear(&pool);
    return (struct pages){caption.pages - 1, caption.verdict_page};
}

/* A run that is made at once is still one move, and so is shown in motion. */
static void travel(struct app *app, dayan_direction direction, dayan_stride stride) {
    struct pool pool = {0};
    mpz_ptr run = pool_number(&pool);
    const bool was_at_end = working_at_end(&app->working, direction);
    dayan_board_next_run(working_board(&app->working), run);
    app_travel(app, direction, stride);
    const dayan_board *board = working_board(&app->working);
    const bool is_one_move = board ? mpz_sgn(run) > 0 && (stride == DAYAN_ONE_STOP ||
                                                          equal(run, dayan_board_times(board)))
                                   : stride == DAYAN_ONE_STOP;
    if (direction == DAYAN_FORWARD && is_one_move && !was_at_end)
        start_motion(app);
    pool_clear(&pool);
}

bool step_working(struct app *app, dayan_direction direction) {
    const int last = pages_of(app).last;
    const int page = smaller(app->page, last) + (direction == DAYAN_FORWARD ? 1 : -1);
    if (page >= 0 && page <= last) {
        app->page = page;
        return true;
    }
    if (working_at_end(&app->working, direction))
        return false;
    travel(app, direction, DAYAN_ONE_STOP);
    if (direction == DAYAN_BACK)
        app->page = INT_MAX;
    return true;
}

bool is_at_last_page(const struct app *app) {
    return working_at_end(&app->working, DAYAN_FORWARD) && app->page >= pages_of(app).last;
}

static bool step_booklet(struct app *app, dayan_direction direction) {
    const struct booklet *booklet = booklet_of(app);
    const struct booklet_page *page = booklet_page(app);
    if (page ==
        (direction == DAYAN_FORWARD ? &booklet->pages[booklet->page_count - 1] : booklet->pages))
        return false;
    app->page = (int)(page - booklet->pages) + (direction == DAYAN_FORWARD ? 1 : -1);
    app->turn = VERDICT_SHOWN;
    if (direction == DAYAN_FORWARD && page[1].ring && page[1].ring != page->ring)
        start_motion(app);
    return true;
}

static bool step_scene(struct app *app, dayan_direction direction) {
    if (app->scene != SCENE_WORKING)
        return step_booklet(app, direction);
    if (mode_of(app) == MODE_WATCHING)
        return step_working(app, direction);
    const bool has_moved = practice_step(&app->practice, &app->working, direction);
    app_follow_table(app);
    return has_moved;
}

/* To the first page of the nearest scene that the problem has, or going back, to its last. */
static bool enter_scene(struct app *app, int scene, dayan_direction direction) {
    for (; scene >= 0 && scene < SCENE_COUNT; scene += direction == DAYAN_FORWARD ? 1 : -1) {
        if (app_has_scene(app, (enum scene)scene)) {
            app->scene = (enum scene)scene;
            app->page = direction == DAYAN_FORWARD ? 0 : INT_MAX;
            app->turn = VERDICT_SHOWN;
            return true;
        }
    }
    return false;
}

static bool change_lesson(struct app *app, dayan_direction direction) {
    const struct lesson *lesson = lesson_beside(app->list.lesson, direction);
    if (lesson)
        app_open_lesson(app, lesson);
    if (lesson && direction == DAYAN_BACK)
        app_open_problem(app, app->list.count - 1);
    return lesson != NULL;
}

static void arrive_from_behind(struct app *app) {
    if (mode_of(app) == MODE_WATCHING)
        working_step(&app->working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    else
        practice_skip_to_end(&app->practice, &app->working);
    app_follow_table(app);
    enter_scene(app, SCENE_COUNT - 1, DAYAN_BACK);
}

void step(struct app *app, dayan_direction direction) {
    editor_clear(&app->entry);
    if (step_scene(app, direction) ||
        enter_scene(app, (int)app->scene + (direction == DAYAN_FORWARD ? 1 : -1), direction))
        return;
    const bool has_left = change_problem(app, direction) || change_lesson(app, direction);
    if (has_left && direction == DAYAN_BACK)
        arrive_from_behind(app);
    else if (!has_left && direction == DAYAN_FORWARD && mode_of(app) == MODE_SCORE &&
             !app->list.lesson)
        practise_another(app, false);
}

void practise_another(struct app *app, bool harder) {
    if (!harder && (app->list.lesson || app->index + 1 < app->list.count)) {
        step(app, DAYAN_FORWARD);
        return;
    }
    int level =
        app->settings.level ? app->settings.level : worksheet_level_of(&app->working.problem);
    level += harder && level < HARDEST_LEVEL;
    struct list list;
    worksheet_make((struct worksheet){1, level, ++app->settings.seed}, &list);
    app->settings.practice = true;
    app_open_list(app, list, level);
}

void step_whole(struct app *app, dayan_direction direction) {
    travel(app, direction, DAYAN_WHOLE_STEP);
    app->page = pages_of(app).verdict;
}

void go_to_end(struct app *app, dayan_direction direction) {
    if (app->panel) {
        scroll(app, direction, INT_MAX);
    } else if (app->scene != SCENE_WORKING &&
               (direction == DAYAN_BACK || app->scene > SCENE_WORKING ||
                !app_has_scene(app, SCENE_WORKING) || !revealed(app).future)) {
        app->page = direction == DAYAN_FORWARD ? INT_MAX : 0;
    } else {
        app_travel(app, direction, DAYAN_ALL_THE_WAY);
        app->page = pages_of(app).verdict;
    }
}
