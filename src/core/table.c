/* A position in the working of a system.
 *
 * Every (stage, row) has a place on one line, in the order of working. Some places are stops. */
#include "core/memory.h"
#include "core/system.h"

enum { STAGE_COUNT = DAYAN_STAGE_CHECK + 1 };

struct dayan_table {
    const dayan_system *system;
    dayan_pace pace;
    size_t place, last_place;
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
    return stages[stage].step;
}

static bool is_board(dayan_stage stage) {
    return stage == DAYAN_STAGE_COEFFICIENT_BOARD || stage == DAYAN_STAGE_MULTIPLIER_BOARD;
}

/* Each stage has a stretch of the line, with two places for every row: a board's stage lies
 * within the stretch of the stage after it, so that each board comes just before its result. */
static size_t place_of(const dayan_table *table, dayan_stage stage, size_t row) {
    const size_t stretch = stage + is_board(stage);
    return 2 * (stretch * table->system->count + row) + !is_board(stage);
}

static size_t row_at(const dayan_table *table, size_t place) {
    return place / 2 % table->system->count;
}

static dayan_stage stage_at(const dayan_table *table, size_t place) {
    const size_t stretch = place / 2 / table->system->count;
    return (dayan_stage)(place % 2 || stretch == 0 ? stretch : stretch - 1);
}

static bool is_plain(const dayan_congruence *given) {
    return mpz_cmp_ui(given->a, 1) == 0 && mpz_sgn(given->c) >= 0 &&
           mpz_cmp(given->c, given->b) < 0;
}

bool dayan_table_visits(const dayan_table *table, dayan_stage stage, size_t row) {
    const struct term *term = &table->system->terms[row];
    if (place_of(table, stage, row) > table->last_place || (row > 0 && !stages[stage].each_row))
        return false;
    switch (stage) {
    case DAYAN_STAGE_COEFFICIENT_BOARD:
        return mpz_cmp_ui(term->given->a, 1) != 0;
    case DAYAN_STAGE_PLAIN_FORM:
        return !is_plain(term->given);
    case DAYAN_STAGE_AGREEMENT:
    case DAYAN_STAGE_FIXED_MODULUS:
        return table->system->shares_factors;
    case DAYAN_STAGE_MULTIPLIER_BOARD:
        return term->finding != NULL;
    default:
        return true;
    }
}

static bool is_stop(const dayan_table *table, size_t place) {
    const dayan_stage stage = stage_at(table, place);
    const size_t row = row_at(table, place);
    return place_of(table, stage, row) == place && dayan_table_visits(table, stage, row);
}

static size_t end_place(const dayan_table *table, dayan_direction direction) {
    return direction == DAYAN_FORWARD ? table->last_place
                                      : place_of(table, DAYAN_STAGE_STATEMENT, 0);
}

/* `place` must not be the end in that direction. */
static size_t next_stop(const dayan_table *table, size_t place, dayan_direction direction) {
    do
        place = direction == DAYAN_FORWARD ? place + 1 : place - 1;
    while (!is_stop(table, place));
    return place;
}

static int step_at(const dayan_table *table, size_t place) {
    return stages[stage_at(table, place)].step;
}

/* Whole steps go from the last stop of one step to the last stop of another. */
static bool ends_step(const dayan_table *table, size_t place) {
    return place == table->last_place ||
           step_at(table, next_stop(table, place, DAYAN_FORWARD)) != step_at(table, place);
}

static void arrive(dayan_table *table, size_t place, dayan_direction direction) {
    const dayan_stage stage = stage_at(table, place);
    const struct term *term = &table->system->terms[row_at(table, place)];
    table->place = place;
    dayan_board_destroy(table->board);
    table->board = NULL;
    if (!is_board(stage))
        return;
    table->board = dayan_board_create(
        stage == DAYAN_STAGE_COEFFICIENT_BOARD ? term->given : term->finding, table->pace);
    if (direction == DAYAN_BACK)
        dayan_board_step(table->board, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
}

dayan_table *dayan_table_create(const dayan_system *system, dayan_pace pace) {
    dayan_table *table = allocate(1, sizeof *table);
    table->system = system;
    table->pace = pace;
    table->place = end_place(table, DAYAN_BACK);

    size_t first;
    size_t second;
    if (!dayan_system_conflict(system, &first, &second))
        table->last_place = place_of(table, DAYAN_STAGE_CHECK, 0);
    else if (first == second)
        table->last_place = place_of(table, DAYAN_STAGE_PLAIN_FORM, first);
    else
        table->last_place = place_of(table, DAYAN_STAGE_AGREEMENT, 0);
    return table;
}

void dayan_table_destroy(dayan_table *table) {
    if (table)
        dayan_board_destroy(table->board);
    free(table);
}

bool dayan_table_at_end(const dayan_table *table, dayan_direction direction) {
    return table->place == end_place(table, direction);
}

bool dayan_table_step(dayan_table *table, dayan_direction direction, dayan_stride stride) {
    if (table->board && dayan_board_step(table->board, direction, stride))
        return true;
    if (dayan_table_at_end(table, direction))
        return false;
    size_t place = stride == DAYAN_ALL_THE_WAY ? end_place(table, direction)
                                               : next_stop(table, table->place, direction);
    while (stride == DAYAN_WHOLE_STEP && !table->board && !ends_step(table, place))
        place = next_stop(table, place, direction);
    arrive(table, place, direction);
    return true;
}

bool dayan_table_go_to(dayan_table *table, int step) {
    for (size_t place = 0; step >= 0 && place <= table->last_place; place++) {
        if (is_stop(table, place) && step_at(table, place) == step) {
            arrive(table, place, DAYAN_FORWARD);
            return true;
        }
    }
    return false;
}

void dayan_table_set_pace(dayan_table *table, dayan_pace pace) {
    table->pace = pace;
    if (table->board)
        dayan_board_set_pace(table->board, pace);
}

bool dayan_table_reached(const dayan_table *table, dayan_stage stage, size_t row) {
    return place_of(table, stage, row) <= table->place;
}

const dayan_system *dayan_table_system(const dayan_table *table) {
    return table->system;
}

dayan_stage dayan_table_stage(const dayan_table *table) {
    return stage_at(table, table->place);
}

size_t dayan_table_row(const dayan_table *table) {
    return row_at(table, table->place);
}

dayan_board *dayan_table_board(const dayan_table *table) {
    return table->board;
}
