#include "explain/working.h"

#include "explain/system/table.h"

void working_finish(struct working *working) {
    dayan_board_destroy(working->lone_board);
    dayan_table_destroy(working->table);
    dayan_system_destroy(working->system);
    destroy_each(working->given, working->problem.count);
    problem_finish(&working->problem);
    *working = (struct working){0};
}

dayan_board *working_board(const struct working *working) {
    return working->table ? dayan_table_board(working->table) : working->lone_board;
}

bool has_algebra(const struct working *working) {
    return !working->kind->has_no_unknown && !working->problem.opening.hides_algebra;
}

mpz_srcptr working_answer(const struct working *working, dayan_answer part) {
    return working->kind->answer(working, part);
}

/* A board of step 4 looks for a multiplier, so its unknown must not be the problem's. */
static int32_t working_unknown(const struct working *working) {
    const int32_t own = working->problem.unknown;
    if (dayan_table_stage(working->table) != DAYAN_STAGE_MULTIPLIER_BOARD)
        return own;
    return own == 'x' || own == 'X' ? 'u' : 'x';
}

struct narration working_narration(struct pool *pool, size_t digits,
                                   const struct working *working) {
    struct narration narration = narration_of(pool, digits, working_unknown(working));
    narration.second_unknown = working->problem.second_unknown;
    return narration;
}

bool working_at_end(const struct working *working, dayan_direction direction) {
    return working->table ? dayan_table_at_end(working->table, direction)
                          : dayan_board_at_end(working->lone_board, direction);
}

static void pass_idle_board(struct working *working, dayan_direction direction) {
    const dayan_table *table = working->table;
    if (dayan_table_stage(table) == DAYAN_STAGE_MULTIPLIER_BOARD &&
        !needs_board(working->system, dayan_table_row(table)))
        dayan_table_step(working->table, direction, DAYAN_ONE_STOP);
}

bool working_advance(struct working *working, dayan_direction direction, dayan_stride stride) {
    if (!working->table)
        return dayan_board_step(working->lone_board, direction, stride);
    const bool has_moved = dayan_table_step(working->table, direction, stride);
    pass_idle_board(working, direction);
    return has_moved;
}

bool working_go_to_step(struct working *working, int step) {
    const bool has_moved = dayan_table_go_to(working->table, step);
    pass_idle_board(working, DAYAN_FORWARD);
    return has_moved;
}

bool working_pass_stop(struct working *working, dayan_direction direction) {
    dayan_board_step(working_board(working), direction, DAYAN_ALL_THE_WAY);
    return working_advance(working, direction, DAYAN_ONE_STOP);
}

void working_go_to_end(struct working *working, dayan_direction direction) {
    while (working_advance(working, direction, DAYAN_ALL_THE_WAY))
        continue;
}

unsigned current_step(const struct working *working) {
    const int step = dayan_stage_step(working->table ? dayan_table_stage(working->table)
                                                     : DAYAN_STAGE_MULTIPLIER_BOARD);
    return step < 0 ? 0 : 1U << step;
}

bool working_ends_step(const struct working *working) {
    return working->table ? table_ends_step(working->table)
                          : working_at_end(working, DAYAN_FORWARD);
}

bool working_is_folded(const struct working *working) {
    return working->folded_steps & current_step(working) && working_ends_step(working);
}

void working_set_pace(struct working *working, dayan_pace pace) {
    dayan_table_set_pace(working->table, pace);
    dayan_board_set_pace(working->lone_board, pace);
}
