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
        working_pass_stop(working, direction);
}

bool is_at_own_step(const struct app *app) {
    return mode_of(app) == MODE_ASKING && is_left_to_student(app, current_step(&app->working));
}

static bool end_step(struct app *app, int step, dayan_direction direction, bool has_moved) {
    if (has_moved && mode_of(app) == MODE_ASKING && step_number(&app->working) == step)
        return false;
    app->practice.mode = MODE_WATCHING;
    go_to_edge_of_step(&app->working, step, direction);
    return true;
}

bool end_own_step(struct app *app, dayan_direction direction, bool has_moved) {
    const int step = dayan_stage_step((dayan_stage)app->here.stop.stage);
    return !asks_all(app) && end_step(app, step, direction, has_moved);
}

/* A step that has no question is over at once. */
static void ask_here(struct app *app, dayan_direction direction) {
    const int step = step_number(&app->working);
    practice_start_here(&app->practice, &app->working, direction);
    end_step(app, step, direction, true);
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
    for (;; working_pass_stop(working, direction)) {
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
    if (app->here.scene != SCENE_WORKING || mode_of(app) != MODE_WATCHING ||
        !working_is_folded(working))
        return false;
    return working->table ? dayan_table_row(working->table) > 0 ||
                                dayan_table_stage(working->table) == DAYAN_STAGE_SUM
                          : !working_at_end(working, DAYAN_BACK);
}

bool unfold(struct app *app) {
    struct working *working = &app->working;
    return can_unfold(app) &&
           (working->table ? working_go_to_step(working, step_number(working))
                           : working_advance(working, DAYAN_BACK, DAYAN_ALL_THE_WAY));
}
