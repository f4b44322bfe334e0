#include "state/route.h"

static int step_number(const struct working *working) {
    return dayan_stage_step(dayan_table_stage(working->table));
}

static bool is_shown(const struct working *working) {
    if (!(working->folded_steps & current_step(working)))
        return true;
    const struct opening opening = working->problem.opening;
    return working_ends_step(working) &&
           ((opening.brief_steps | opening.practised_steps) & current_step(working) ||
            working_at_end(working, DAYAN_FORWARD));
}

/* Advances by one stop, counting a whole board as one. */
static bool pass_stop(struct working *working, dayan_direction direction) {
    dayan_board_step(working_board(working), direction, DAYAN_ALL_THE_WAY);
    return working_advance(working, direction, DAYAN_ONE_STOP);
}

static bool is_left_to_student(const struct app *app, unsigned step) {
    return app->working.table && !app->player.is_on &&
           app->working.problem.opening.practised_steps != ALL_STEPS &&
           app->working.problem.opening.practised_steps & step;
}

/* Goes back to the last shown stop before the step, or on to the step's last stop. */
static void go_to_edge_of_step(struct working *working, int step, dayan_direction direction) {
    working_go_to_step(working, step);
    if (direction == DAYAN_BACK)
        working_advance(working, DAYAN_BACK, DAYAN_ONE_STOP);
    while (direction == DAYAN_FORWARD ? !working_ends_step(working) : !is_shown(working))
        pass_stop(working, direction);
}

static bool has_left_practice_step(const struct app *app) {
    return app->practice_step_number != NO_PRACTICE_STEP &&
           (step_number(&app->working) != app->practice_step_number || app->practice.finished);
}

static void end_practice_step(struct app *app, dayan_direction direction) {
    practice_stop(&app->practice);
    go_to_edge_of_step(&app->working, app->practice_step_number, direction);
    app->practice_step_number = NO_PRACTICE_STEP;
}

/* A step that has no question is over at once. */
void ask_here(struct app *app, dayan_direction direction) {
    if (is_left_to_student(app, current_step(&app->working)))
        app->practice_step_number = step_number(&app->working);
    practice_start_here(&app->practice, &app->working, direction);
    if (has_left_practice_step(app))
        end_practice_step(app, direction);
}

bool advance_in_practice(struct app *app, dayan_direction direction) {
    const bool has_moved = practice_advance(&app->practice, &app->working, direction);
    if (app->practice_step_number == NO_PRACTICE_STEP)
        return has_moved;
    if (!has_moved || has_left_practice_step(app))
        end_practice_step(app, direction);
    return true;
}

void reply_in_practice(struct app *app, const char *text) {
    practice_reply(&app->practice, &app->working, text);
    if (!has_left_practice_step(app))
        return;
    app_notify(app, tr("Right."), tr("That finishes this step."));
    end_practice_step(app, DAYAN_FORWARD);
}

bool follow_route(struct app *app, dayan_direction direction) {
    struct working *working = &app->working;
    const unsigned from = current_step(working);
    if (!working->table && working_is_folded(working))
        return false;
    if (direction == DAYAN_BACK && is_left_to_student(app, from) && working_ends_step(working)) {
        ask_here(app, DAYAN_BACK);
        return true;
    }
    if (!working_advance(working, direction, DAYAN_ONE_STOP))
        return false;
    for (;; pass_stop(working, direction)) {
        const unsigned step = current_step(working);
        if (direction == DAYAN_FORWARD && step != from && is_left_to_student(app, step)) {
            ask_here(app, DAYAN_FORWARD);
            return true;
        }
        if (is_shown(working))
            return true;
    }
}

bool can_unfold(const struct app *app) {
    const struct working *working = &app->working;
    if (app->scene != SCENE_WORKING || mode_of(app) != MODE_WATCHING || !working_is_folded(working))
        return false;
    return working->table ? dayan_table_row(working->table) > 0 ||
                                dayan_table_stage(working->table) == DAYAN_STAGE_SUM
                          : !working_at_end(working, DAYAN_BACK);
}

void unfold(struct app *app) {
    struct working *working = &app->working;
    working->folded_steps &= ~current_step(working);
    if (working->table)
        working_go_to_step(working, step_number(working));
    else
        working_advance(working, DAYAN_BACK, DAYAN_ALL_THE_WAY);
}
