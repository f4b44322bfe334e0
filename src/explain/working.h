/* A problem, solved by the core, and a position in its working: on a board or in a table. */
#pragma once

#include "explain/kind.h"
#include "input/document.h"

#include "core/dayan.h"

struct working {
    const struct kind *kind;
    struct problem problem;
    dayan_congruence **given;
    /* The kind opens a board, or else a system and its table. */
    dayan_board *lone_board;
    dayan_system *system;
    dayan_table *table;
    unsigned folded_steps; /* these are shown all at once, at their last stop */
    bool is_textbook;
    struct euclid euclid; /* the textbook's telling of the open board, which follows it */
};

void working_init(struct working *working, const struct document *document, size_t index,
                  dayan_pace pace);
void working_finish(struct working *working);

/* NULL while a system shows its table. */
dayan_board *working_board(const struct working *working);
/* NULL unless a board is open, and is being told the textbook's way. */
const struct euclid *working_lines(const struct working *working);
/* Whether why it works may be shown as substitutions. */
bool has_algebra(const struct working *working);
/* NULL if there is no solution. */
mpz_srcptr working_answer(const struct working *working, dayan_answer part);
/* In the problem's own letters; and in those of the board that is open, which may have another. */
struct narration problem_narration(struct pool *pool, size_t digits, const struct problem *problem);
struct narration working_narration(struct pool *pool, size_t digits, const struct working *working);
bool working_at_end(const struct working *working, dayan_direction direction);
/* Of the open board, which the textbook's way has more stops for than it has moves: */
bool board_at_end(const struct working *working, dayan_direction direction);
mpz_srcptr board_stop(struct pool *pool, const struct working *working);
mpz_srcptr board_last_stop(struct pool *pool, const struct working *working);
/* False, and stays put, if there is no such stop. */
bool board_go_to(struct working *working, mpz_srcptr stop);
/* These two pass over a board of step 4 that has no move to make. */
bool working_advance(struct working *working, dayan_direction direction, dayan_stride stride);
bool working_go_to_step(struct working *working, int step);
/* Advances by one stop, counting a whole board as one. */
bool working_pass_stop(struct working *working, dayan_direction direction);
/* To the end of it all, even from a board within a system. */
void working_go_to_end(struct working *working, dayan_direction direction);
/* The step that it is in, as a set; empty at the statement. A lone board counts as step 4. */
unsigned current_step(const struct working *working);
bool working_ends_step(const struct working *working);
/* Whether this stop stands for all of its step. */
bool working_is_folded(const struct working *working);
void working_set_pace(struct working *working, dayan_pace pace);
/* The user's method, if that is set, outranks the problem's. A change goes back to the start,
 * and sets the pace to divide, which the textbook keeps to. */
void working_set_method(struct working *working, enum method preferred);
