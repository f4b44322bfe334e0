/* A position in the working of a system. Every stage of every row comes in one order of working,
 * and some of them are stops. */
#include "base/memory.h"
#include "core/system.h"

enum { STAGE_COUNT = DAYAN_STAGE_CHECK + 1 };

struct position {
    dayan_stage stage;
    size_t row;
};

static const struct position START = {DAYAN_STAGE_STATEMENT, 0};

struct dayan_table {
    const dayan_system *system;
    dayan_pace pace;
    struct position at, last;
    dayan_board *board;
};

static const struct {
    int step;
    bool each_row;
} stages[STAGE_COUNT] = {
    [DAYAN_STAGE_STATEMENT] = {-1, false},
    [DAYAN_STAGE_COEFFICIENT_BOARD] = {0, true},
    [DAYAN_STAGE_PLAIN_FORM] = {0, true},
    [DAYAN_STAGE_AGREEMENT] = {0, false},
    [DAYAN_STAGE_FIXED_MODULUS] = {0, true},
    [DAYAN_STAGE_PRODUCT] = {1, false},
    [DAYAN_STAGE_COFACTOR] = {2, true},
    [DAYAN_STAGE_REDUCED] = {3, true},
    [DAYAN_STAGE_MULTIPLIER_BOARD] = {4, true},
    [DAYAN_STAGE_MULTIPLIER] = {4, true},
    [DAYAN_STAGE_TERM] = {5, true},
    [DAYAN_STAGE_SUM] = {5, false},
    [DAYAN_STAGE_ANSWER] = {6, false},
    [DAYAN_STAGE_CHECK] = {6, false},
};

int dayan_stage_step(dayan_stage stage) {
    return is_within(stage, DAYAN_STAGE_CHECK) ? stages[stage].step : -1;
}

static bool is_position(const dayan_table *table, dayan_stage stage, size_t row) {
    return table && is_within(stage, DAYAN_STAGE_CHECK) && row < table->system->count;
}

static bool is_board(dayan_stage stage) {
    return stage == DAYAN_STAGE_COEFFICIENT_BOARD || stage == DAYAN_STAGE_MULTIPLIER_BOARD;
}

static bool follows_board(dayan_stage stage) {
    return stage == DAYAN_STAGE_PLAIN_FORM || stage == DAYAN_STAGE_MULTIPLIER;
}

/* A board and its result take turns, row by row. Any other stage goes through all the rows. */
static dayan_stage result_stage(dayan_stage stage) {
    return is_board(stage) ? stage + 1 : stage;
}

static bool comes_before(struct position a, struct position b) {
    if (result_stage(a.stage) != result_stage(b.stage) || a.row == b.row)
        return a.stage < b.stage;
    return a.row < b.row;
}

static struct position after(const dayan_table *table, struct position at) {
    if (is_board(at.stage))
        return (struct position){at.stage + 1, at.row};
    if (at.row + 1 < table->system->count)
        return (struct position){follows_board(at.stage) ? at.stage - 1 : at.stage, at.row + 1};
    return (struct position){at.stage + 1, 0};
}

static struct position before(const dayan_table *table, struct position at) {
    if (follows_board(at.stage))
        return (struct position){at.stage - 1, at.row};
    if (at.row > 0)
        return (struct position){result_stage(at.stage), at.row - 1};
    return (struct position){at.stage - 1, table->system->count - 1};
}

static bool is_plain(const dayan_congruence *given) {
    return mpz_cmp_ui(given->a, 1) == 0 && mpz_sgn(given->c) >= 0 &&
           mpz_cmp(given->c, given->b) < 0;
}

bool dayan_table_visits(const dayan_table *table, dayan_stage stage, size_t row) {
    if (!is_position(table, stage, row))
        return false;
    const struct system_row *figures = &table->system->rows[row];
    if (comes_before(table->last, (struct position){stage, row}) ||
        (row > 0 && !stages[stage].each_row))
        return false;
    switch (stage) {
    case DAYAN_STAGE_COEFFICIENT_BOARD:
        return mpz_cmp_ui(figures->given->a, 1) != 0;
    case DAYAN_STAGE_PLAIN_FORM:
        return !is_plain(figures->given);
    case DAYAN_STAGE_AGREEMENT:
    case DAYAN_STAGE_FIXED_MODULUS:
        return table->system->shares_factors;
    case DAYAN_STAGE_MULTIPLIER_BOARD:
        return figures->finding != NULL;
    default:
        return true;
    }
}

/* `at` must not be the end in that direction. */
static struct position next_stop(const dayan_table *table, struct position at,
                                 dayan_direction direction) {
    do
        at = direction == DAYAN_FORWARD ? after(table, at) : before(table, at);
    while (!dayan_table_visits(table, at.stage, at.row));
    return at;
}

/* Whole steps go from the last stop of one step to the last stop of another. */
static bool ends_step(const dayan_table *table, struct position at) {
    return !comes_before(at, table->last) ||
           stages[next_stop(table, at, DAYAN_FORWARD).stage].step != stages[at.stage].step;
}

static void arrive(dayan_table *table, struct position at, dayan_direction direction) {
    const struct system_row *figures = &table->system->rows[at.row];
    table->at = at;
    dayan_board_destroy(table->board);
    table->board = NULL;
    if (!is_board(at.stage))
        return;
    table->board = dayan_board_create(
        at.stage == DAYAN_STAGE_COEFFICIENT_BOARD ? figures->given : figures->finding, table->pace);
    if (direction == DAYAN_BACK)
        dayan_board_step(table->board, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
}

static struct position last_stop(const dayan_system *system) {
    size_t first;
    size_t second;
    if (!dayan_system_conflict(system, &first, &second))
        return (struct position){DAYAN_STAGE_CHECK, 0};
    if (first == second)
        return (struct position){DAYAN_STAGE_PLAIN_FORM, first};
    return (struct position){DAYAN_STAGE_AGREEMENT, 0};
}

dayan_table *dayan_table_create(const dayan_system *system, dayan_pace pace) {
    if (!system || !is_within(pace, DAYAN_PACE_DIVIDE))
        return NULL;
    dayan_table *table = allocate(1, sizeof *table);
    *table = (dayan_table){.system = system, .pace = pace, .at = START, .last = last_stop(system)};
    return table;
}

void dayan_table_destroy(dayan_table *table) {
    if (table)
        dayan_board_destroy(table->board);
    free(table);
}

bool dayan_table_at_end(const dayan_table *table, dayan_direction direction) {
    if (!table)
        return true;
    return direction == DAYAN_FORWARD ? !comes_before(table->at, table->last)
                                      : !comes_before(START, table->at);
}

bool dayan_table_step(dayan_table *table, dayan_direction direction, dayan_stride stride) {
    if (!table || !is_step(direction, stride))
        return false;
    if (dayan_board_step(table->board, direction, stride))
        return true;
    if (dayan_table_at_end(table, direction))
        return false;
    struct position at = next_stop(table, table->at, direction);
    if (stride == DAYAN_ALL_THE_WAY)
        at = direction == DAYAN_FORWARD ? table->last : START;
    while (stride == DAYAN_WHOLE_STEP && !table->board && !ends_step(table, at))
        at = next_stop(table, at, direction);
    arrive(table, at, direction);
    return true;
}

bool dayan_table_go_to(dayan_table *table, int step) {
    if (!table)
        return false;
    for (struct position at = START; comes_before(at, table->last);) {
        at = next_stop(table, at, DAYAN_FORWARD);
        if (stages[at.stage].step == step) {
            arrive(table, at, DAYAN_FORWARD);
            return true;
        }
    }
    return false;
}

void dayan_table_set_pace(dayan_table *table, dayan_pace pace) {
    if (!table || !is_within(pace, DAYAN_PACE_DIVIDE))
        return;
    table->pace = pace;
    dayan_board_set_pace(table->board, pace);
}

bool dayan_table_reached(const dayan_table *table, dayan_stage stage, size_t row) {
    return is_position(table, stage, row) &&
           !comes_before(table->at, (struct position){stage, row});
}

const dayan_system *dayan_table_system(const dayan_table *table) {
    return table ? table->system : NULL;
}

dayan_stage dayan_table_stage(const dayan_table *table) {
    return table ? table->at.stage : DAYAN_STAGE_STATEMENT;
}

size_t dayan_table_row(const dayan_table *table) {
    return table ? table->at.row : 0;
}

dayan_board *dayan_table_board(const dayan_table *table) {
    return table ? table->board : NULL;
}
