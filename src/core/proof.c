/* Which variables a board's equation is written in. The cells are its coefficients. */
#include "core/congruence.h"

/* A division replaces the variable of the row that acts, and the rows take turns. */
static size_t variable_after(const struct timeline *timeline, size_t division, dayan_row row) {
    const size_t latest_acted =
        division > 0 && dayan_timeline_row(timeline, division) == row ? division - 1 : division;
    if (latest_acted > 0)
        return latest_acted + 1;
    return row == DAYAN_UPPER ? 0 : 1;
}

size_t dayan_board_variable(const dayan_board *board, dayan_row row) {
    if (!board || !is_within(row, DAYAN_LOWER))
        return 0;
    return variable_after(&dayan_board_congruence(board)->timeline, dayan_board_division(board),
                          row);
}

size_t dayan_board_replaced_variable(const dayan_board *board) {
    if (!board)
        return 0;
    const size_t division = dayan_board_division(board);
    return variable_after(&dayan_board_congruence(board)->timeline, division ? division - 1 : 0,
                          other_row(dayan_board_changed_row(board)));
}
