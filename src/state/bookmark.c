#include "state/bookmark.h"

#include "state/open.h"
#include "state/route.h"

#include <string.h>

struct bookmark bookmark_of(const struct app *app) {
    struct bookmark bookmark = {
        app->document.lesson, app->index, app->scene, {[AT_PAGE] = app->story_page}};
    if (app->scene != SCENE_WORKING)
        return bookmark;
    const dayan_board *board = working_board(&app->working);
    mpz_srcptr subtractions = dayan_board_subtractions(board);
    bookmark.at[AT_STAGE] = dayan_table_stage(app->working.table);
    bookmark.at[AT_ROW] = dayan_table_row(app->working.table);
    bookmark.at[AT_DIVISION] = dayan_board_division(board);
    if (board && mpz_fits_uint_p(subtractions)) /* 0 stands for the whole division */
        bookmark.at[AT_SUBTRACTIONS] = mpz_get_ui(subtractions);
    bookmark.at[AT_QUESTION] = mode_of(app) == MODE_ASKING;
    return bookmark;
}

bool is_same_bookmark(const struct bookmark *one, const struct bookmark *other) {
    return one->lesson == other->lesson && one->problem == other->problem &&
           one->scene == other->scene && memcmp(one->at, other->at, sizeof one->at) == 0;
}

static void go_to_position(struct working *working, const size_t at[AT_COUNT]) {
    const dayan_table *table = working->table;
    const dayan_stage stage =
        at[AT_STAGE] > DAYAN_STAGE_CHECK ? DAYAN_STAGE_STATEMENT : (dayan_stage)at[AT_STAGE];
    working_advance(working, DAYAN_BACK, DAYAN_ALL_THE_WAY);
    while (dayan_table_visits(table, stage, at[AT_ROW]) &&
           !dayan_table_reached(table, stage, at[AT_ROW]))
        working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP);

    dayan_board *board = working_board(working);
    if (at[AT_DIVISION] == 0)
        return;
    while (dayan_board_division(board) + 1 < at[AT_DIVISION] &&
           dayan_board_step(board, DAYAN_FORWARD, DAYAN_WHOLE_STEP))
        continue;
    mpz_t subtractions;
    mpz_init_set_ui(subtractions, at[AT_SUBTRACTIONS]);
    if (!dayan_board_subtract(board, subtractions))
        dayan_board_step(board, DAYAN_FORWARD, DAYAN_WHOLE_STEP);
    mpz_clear(subtractions);
}

static void open_working_at(struct app *app, const size_t at[AT_COUNT]) {
    practice_stop(&app->practice);
    go_to_position(&app->working, at);
    if (at[AT_QUESTION])
        ask_here(app, DAYAN_FORWARD);
    show_working(app, LAND_AT_START);
}

void open_bookmark(struct app *app, struct bookmark bookmark) {
    open_lesson(app, bookmark.lesson);
    if (bookmark.problem >= app->document.count)
        return;
    open_problem(app, bookmark.problem);
    if (!has_scene(app, bookmark.scene))
        return;
    if (bookmark.scene == SCENE_WORKING) {
        open_working_at(app, bookmark.at);
        return;
    }
    if (bookmark.scene > SCENE_WORKING)
        finish_working(app);
    open_scene(app, bookmark.scene, LAND_AT_END);
    if (bookmark.at[AT_PAGE] < app->scene_story.pages.count)
        open_story_page(app, bookmark.at[AT_PAGE], LAND_AT_START);
}
