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

const struct euclid *working_lines(const struct working *working) {
    return working->is_textbook && working_board(working) ? &working->euclid : NULL;
}

bool has_algebra(const struct working *working) {
    return !working->kind->has_no_unknown && !working->problem.opening.hides_algebra;
}

mpz_srcptr working_answer(const struct working *working, dayan_answer part) {
    return working->kind->answer(working, part);
}

/* A board of step 4 looks for a multiplier, so its unknown must not be the problem's. */
struct narration problem_narration(struct pool *pool, size_t digits,
                                   const struct problem *problem) {
    struct narration narration = narration_of(pool, digits, problem->unknown);
    narration.second_unknown = problem->second_unknown;
    return narration;
}

struct narration working_narration(struct pool *pool, size_t digits,
                                   const struct working *working) {
    const bool seeks_multiplier = dayan_table_stage(working->table) == DAYAN_STAGE_MULTIPLIER_BOARD;
    const int32_t own = working->problem.unknown;
    const int32_t other = working->is_textbook ? 'y' : own == 'x' || own == 'X' ? 'u' : 'x';
    struct narration narration = narration_of(pool, digits, seeks_multiplier ? other : own);
    narration.second_unknown = working->problem.second_unknown;
    narration.is_textbook = working->is_textbook;
    if (seeks_multiplier && working->is_textbook)
        narration.subscript = dayan_table_row(working->table) + 1;
    return narration;
}

bool working_at_end(const struct working *working, dayan_direction direction) {
    return working->table ? dayan_table_at_end(working->table, direction)
                          : board_at_end(working, direction);
}

bool board_at_end(const struct working *working, dayan_direction direction) {
    const struct euclid *lines = working_lines(working);
    if (!lines)
        return dayan_board_at_end(working_board(working), direction);
    return lines->part == (direction == DAYAN_FORWARD ? PART_END : PART_START);
}

mpz_srcptr board_stop(struct pool *pool, const struct working *working) {
    return working_lines(working) ? from_long(pool, (long)euclid_stop(&working->euclid))
                                  : dayan_board_index(working_board(working));
}

mpz_srcptr board_last_stop(struct pool *pool, const struct working *working) {
    return working_lines(working) ? from_long(pool, (long)euclid_last_stop(&working->euclid))
                                  : dayan_board_last_index(working_board(working));
}

/* The board's pace is to divide. A single step is much quicker than going to a board by number. */
static void go_to_line(struct working *working, size_t stop) {
    dayan_board *board = working_board(working);
    euclid_go_to(&working->euclid, stop);
    const size_t division = euclid_board_division(&working->euclid);
    if (division == dayan_board_division(board) + 1)
        dayan_board_step(board, DAYAN_FORWARD, DAYAN_WHOLE_STEP);
    if (division == dayan_board_division(board))
        return;
    struct pool pool = {0};
    dayan_board_go_to(board, from_long(&pool, (long)division));
    pool_clear(&pool);
}

bool board_go_to(struct working *working, mpz_srcptr stop) {
    if (!working_lines(working))
        return dayan_board_go_to(working_board(working), stop);
    const bool exists =
        mpz_sgn(stop) >= 0 && mpz_cmp_ui(stop, euclid_last_stop(&working->euclid)) <= 0;
    if (exists)
        go_to_line(working, mpz_get_ui(stop));
    return exists;
}

static bool step_on_board(struct working *working, dayan_direction direction, dayan_stride stride) {
    if (!working_lines(working))
        return dayan_board_step(working_board(working), direction, stride);
    if (board_at_end(working, direction))
        return false;
    const size_t stop = euclid_stop(&working->euclid);
    if (stride == DAYAN_ALL_THE_WAY)
        go_to_line(working, direction == DAYAN_FORWARD ? SIZE_MAX : 0);
    else
        go_to_line(working, direction == DAYAN_FORWARD ? stop + 1 : stop - 1);
    return true;
}

/* After a move in that direction to another board, or to none. */
static void open_board(struct working *working, dayan_direction direction) {
    const dayan_table *table = working->table;
    if (dayan_table_stage(table) == DAYAN_STAGE_MULTIPLIER_BOARD &&
        !needs_board(working->system, dayan_table_row(table)))
        dayan_table_step(working->table, direction, DAYAN_ONE_STOP);
    if (!working_lines(working))
        return;
    working->euclid =
        euclid_of(dayan_board_congruence(working_board(working)),
                  working->kind->wants_pair ? mpz_sgn(working->problem.congruences->b) : 0);
    go_to_line(working, direction == DAYAN_FORWARD ? 0 : SIZE_MAX);
}

bool working_advance(struct working *working, dayan_direction direction, dayan_stride stride) {
    if (step_on_board(working, direction, stride))
        return true;
    if (!dayan_table_step(working->table, direction, stride))
        return false;
    open_board(working, direction);
    return true;
}

bool working_go_to_step(struct working *working, int step) {
    if (!dayan_table_go_to(working->table, step))
        return false;
    open_board(working, DAYAN_FORWARD);
    return true;
}

bool working_pass_stop(struct working *working, dayan_direction direction) {
    step_on_board(working, direction, DAYAN_ALL_THE_WAY);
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
    pace = working->is_textbook ? DAYAN_PACE_DIVIDE : pace;
    dayan_table_set_pace(working->table, pace);
    dayan_board_set_pace(working->lone_board, pace);
}

void working_set_method(struct working *working, enum method preferred) {
    const enum method method = preferred ? preferred : working->problem.opening.method;
    if (working->is_textbook == (method == METHOD_TEXTBOOK))
        return;
    working_go_to_end(working, DAYAN_BACK);
    working->is_textbook = method == METHOD_TEXTBOOK;
    working_set_pace(working, DAYAN_PACE_DIVIDE);
    open_board(working, DAYAN_FORWARD);
}
