/* What to say about a board. */
#pragma once

#include "explain/formula.h"

void explain_goal(struct narration *narration, const dayan_board *board);
/* How the board is set up, or the move that led to it. */
void explain_move(struct narration *narration, const dayan_board *board);

/* The arithmetic of a move in one column, each in a long and a short form. */
struct move_arithmetic {
    const char *amount[2]; /* "take 3 × 41", "3 times" */
    const char *change[2]; /* "127 − 123 =", "(was 127)" */
};
const char *times_text(struct narration *narration, mpz_srcptr times);
struct move_arithmetic explain_column(struct narration *narration, const dayan_board *board,
                                      dayan_column column);

/* The most digits that any cell will ever have. */
size_t cell_digits(const dayan_board *board);
/* A pace as people read it; pace_name is what they type. */
const char *pace_word(dayan_pace pace);
const char *cell_name(dayan_row row, dayan_column column);
/* Qin's name for a cell, as "jī (奇)". Those of the last board tell its result, if `may_tell`. */
const char *qin_cell_name(const dayan_board *board, dayan_row row, dayan_column column,
                          bool may_tell);

static inline dayan_row acting_row(dayan_row changed) {
    return changed == DAYAN_UPPER ? DAYAN_LOWER : DAYAN_UPPER;
}

/* Whether the row that last changed is to change again. */
static inline bool is_within_run(const dayan_board *board) {
    return !dayan_board_at_end(board, DAYAN_FORWARD) && !dayan_board_at_end(board, DAYAN_BACK) &&
           dayan_board_next_run(board, NULL) == dayan_board_changed_row(board);
}

/* A figure of the congruence that the board is solving. */
static inline mpz_srcptr problem_number(const dayan_board *board, dayan_figure which) {
    return dayan_congruence_figure(dayan_board_congruence(board), which);
}

/* The right side, as a place on the ring. */
mpz_srcptr aim_of(struct pool *pool, const dayan_board *board);
