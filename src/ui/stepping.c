#include "ui/stepping.h"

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

void step(struct app *app, dayan_direction direction) {
    if (app->on_story ? turn_page(app, direction) : step_working(app, direction))
        return;
    if (app->on_story && direction == DAYAN_FORWARD) {
        app->on_story = false;
    } else if (!app->on_story && direction == DAYAN_BACK && *app->working.problem.story) {
        app->on_story = true;
        app->scroll = 0;
    } else if (change_problem(app, direction) && direction == DAYAN_BACK && revealed(app).future) {
        app_travel(app, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
        app->page = INT_MAX;
    }
}

void step_whole(struct app *app, dayan_direction direction) {
    travel(app, direction, DAYAN_WHOLE_STEP);
    app->page = pages_of(app).verdict;
}

void go_to_end(struct app *app, dayan_direction direction) {
    if (app->panel) {
        scroll(app, direction, INT_MAX);
    } else if (!app->on_story || (direction == DAYAN_FORWARD && revealed(app).future)) {
        app_travel(app, direction, DAYAN_ALL_THE_WAY);
        app->page = pages_of(app).verdict;
    }
}
