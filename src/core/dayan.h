/* libdayan: Qin Jiushao's method of finding one, and the Chinese remainder theorem built on it.
 *
 * A dayan_congruence or dayan_system is a solved problem and never changes. A dayan_board or
 * dayan_table is a position in its working; any number of them may share one problem, which must
 * outlive them. Each _create or _copy is paired with a _destroy, which accepts NULL.
 *
 * A returned mpz_srcptr belongs to the object asked, and holds until that object moves or is
 * destroyed. The library has no I/O and no global state. Like GMP, it aborts if memory runs out.
 * Enumerators keep their values from release to release.
 *
 * A slip does no harm. Given NULL for an object or a number, a row past the count, or a value that
 * its enum lacks, a function changes nothing and returns NULL, false or 0; but _at_end is true of
 * NULL, so that a loop ends. An output that is not wanted may be NULL. */
#ifndef DAYAN_H
#define DAYAN_H

#include <gmp.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct dayan_congruence dayan_congruence;
typedef struct dayan_board dayan_board;
typedef struct dayan_system dayan_system;
typedef struct dayan_table dayan_table;

/* ---- One congruence, a·x ≡ c (mod b) ---- */

typedef enum {
    DAYAN_GIVEN_A,
    DAYAN_GIVEN_C,
    DAYAN_GIVEN_B,
    DAYAN_BOARD_A,    /* a, brought into 1..|b| if it was not positive */
    DAYAN_BOARD_B,    /* |b| */
    DAYAN_GCD,        /* the upper right of the last board */
    DAYAN_MULTIPLIER, /* the upper left of the last board */
} dayan_figure;

typedef enum {
    DAYAN_RESIDUE, /* in 0..period−1 */
    DAYAN_PERIOD,  /* the distance from one solution to the next */
    DAYAN_SMALLEST_POSITIVE,
} dayan_answer;

/* NULL if b is 0. */
dayan_congruence *dayan_congruence_create(mpz_srcptr a, mpz_srcptr c, mpz_srcptr b);
void dayan_congruence_destroy(dayan_congruence *congruence);
mpz_srcptr dayan_congruence_figure(const dayan_congruence *congruence, dayan_figure figure);
/* NULL if there is no solution. */
mpz_srcptr dayan_congruence_answer(const dayan_congruence *congruence, dayan_answer part);
size_t dayan_congruence_divisions(const dayan_congruence *congruence);
/* Reads it as the equation a·x + b·y = c, and sets the y that goes with x. False if none does. */
bool dayan_congruence_partner(const dayan_congruence *congruence, mpz_srcptr x, mpz_ptr y);
/* Bézout's identity a·x + b·y = gcd(a, b), in which x is the upper left of the last board. */
bool dayan_congruence_bezout(const dayan_congruence *congruence, mpz_ptr x, mpz_ptr y);

/* Of the numbers ≡ residue (mod period), takes those from `least` to `most`, and sets the first
 * and how many there are. False if there are none. Here `most` may be NULL, for no upper end;
 * the count is then −1. */
bool dayan_solutions_within(mpz_srcptr residue, mpz_srcptr period, mpz_srcptr least,
                            mpz_srcptr most, mpz_ptr first, mpz_ptr count);

/* ---- The counting board ---- */

typedef enum { DAYAN_UPPER, DAYAN_LOWER } dayan_row;
typedef enum { DAYAN_LEFT, DAYAN_RIGHT } dayan_column;
typedef enum { DAYAN_NO_MOVE, DAYAN_SUBTRACTION, DAYAN_DIVISION } dayan_move;
typedef enum { DAYAN_BACK, DAYAN_FORWARD } dayan_direction;

/* There is one timeline of boards. The pace chooses which of them are stops. */
typedef enum {
    DAYAN_PACE_MIXED,    /* runs of up to three subtractions one by one, longer runs at once */
    DAYAN_PACE_SUBTRACT, /* every subtraction */
    DAYAN_PACE_DIVIDE,   /* every whole run */
} dayan_pace;

typedef enum {
    DAYAN_ONE_STOP,
    DAYAN_WHOLE_STEP, /* a division on a board; one of the six steps in a table */
    DAYAN_ALL_THE_WAY,
} dayan_stride;

/* The first board. */
dayan_board *dayan_board_create(const dayan_congruence *congruence, dayan_pace pace);
dayan_board *dayan_board_copy(const dayan_board *board);
void dayan_board_destroy(dayan_board *board);
const dayan_congruence *dayan_board_congruence(const dayan_board *board);
mpz_srcptr dayan_board_cell(const dayan_board *board, dayan_row row, dayan_column column);

/* Whether this is the first board (DAYAN_BACK) or the last (DAYAN_FORWARD). */
bool dayan_board_at_end(const dayan_board *board, dayan_direction direction);
/* These three return false, and stay put, if there is no such board to go to. */
bool dayan_board_step(dayan_board *board, dayan_direction direction, dayan_stride stride);
bool dayan_board_go_to(dayan_board *board, mpz_srcptr index);
/* Makes from 1 up to all of the subtractions that dayan_board_next_run reports. */
bool dayan_board_subtract(dayan_board *board, mpz_srcptr times);
/* The same, if `row` is the one that can be taken from the other. Whatever the pace, just these
 * subtractions are then the move that led here, until the board moves or its pace changes. */
bool dayan_board_take(dayan_board *board, dayan_row row, mpz_srcptr times);
/* The row that changes next. Sets `times` to the subtractions left in its run: 0 at the end. */
dayan_row dayan_board_next_run(const dayan_board *board, mpz_ptr times);

/* Keeps the position, which may then lie part-way through a move of the new pace. */
void dayan_board_set_pace(dayan_board *board, dayan_pace pace);
dayan_pace dayan_board_pace(const dayan_board *board);
bool dayan_board_part_way(const dayan_board *board);
/* The first board is 0. Part-way through a move, this is that move's number. */
mpz_srcptr dayan_board_index(const dayan_board *board);
mpz_srcptr dayan_board_last_index(const dayan_board *board);

/* The move from the stop before: the other row acted `times` times on the changed row. */
dayan_move dayan_board_move(const dayan_board *board);
dayan_row dayan_board_changed_row(const dayan_board *board);
mpz_srcptr dayan_board_times(const dayan_board *board);
/* What the changed row held before the move. */
mpz_srcptr dayan_board_before(const dayan_board *board, dayan_column column);

/* The position: the division under way (0 on the first board), and its subtractions so far. */
size_t dayan_board_division(const dayan_board *board);
mpz_srcptr dayan_board_subtractions(const dayan_board *board);

/* Why it works. With p the upper row's variable and q the lower's, every board says
 *     UR·p = c + LR·q    and    x = UL·p + LL·q.
 * Variable 0 is x and 1 is y. Division d brings in variable d + 1, by the substitution
 *     replaced = subtractions · (the changed row's variable) + (variable d + 1). */
size_t dayan_board_variable(const dayan_board *board, dayan_row row);
size_t dayan_board_replaced_variable(const dayan_board *board);

/* ---- Simultaneous congruences ---- */

/* The figures in one row of the general method. */
typedef enum {
    DAYAN_REMAINDER,       /* once any coefficient is solved away; in 0..modulus−1 */
    DAYAN_MODULUS,         /* likewise; positive */
    DAYAN_FIXED_MODULUS,   /* the part of the modulus that it keeps, coprime to the others' */
    DAYAN_COFACTOR,        /* product ÷ fixed modulus */
    DAYAN_REDUCED,         /* cofactor mod fixed modulus */
    DAYAN_TERM_MULTIPLIER, /* found on a board; 0 for a fixed modulus of 1 */
    DAYAN_TERM_PRODUCT,    /* remainder × cofactor × multiplier: the row's term in the sum */
} dayan_term;

/* The congruences must outlive the system; the array need not. NULL if `count` is 0 or
 * any of them is NULL. */
dayan_system *dayan_system_create(dayan_congruence *const *congruences, size_t count);
void dayan_system_destroy(dayan_system *system);
size_t dayan_system_count(const dayan_system *system);
/* Congruence number `row` (from 0), as given. */
const dayan_congruence *dayan_system_given(const dayan_system *system, size_t row);
/* Its board in step 4; NULL if its fixed modulus is 1 or the system has no solution. */
const dayan_congruence *dayan_system_finding(const dayan_system *system, size_t row);
/* These three are NULL if there is no solution, but for the remainder and modulus of a
 * congruence that is solvable by itself. The period is the product of the fixed moduli. */
mpz_srcptr dayan_system_term(const dayan_system *system, size_t row, dayan_term which);
mpz_srcptr dayan_system_sum(const dayan_system *system);
mpz_srcptr dayan_system_answer(const dayan_system *system, dayan_answer part);
/* Whether there is no solution. If so, sets two rows that conflict; or one row twice, if that
 * congruence has no solution by itself. */
bool dayan_system_conflict(const dayan_system *system, size_t *first, size_t *second);

/* The stages of the working, in order. A system passes over those that it does not need. */
typedef enum {
    DAYAN_STAGE_STATEMENT,
    DAYAN_STAGE_COEFFICIENT_BOARD, /* step 0 */
    DAYAN_STAGE_PLAIN_FORM,
    DAYAN_STAGE_AGREEMENT,
    DAYAN_STAGE_FIXED_MODULUS,
    DAYAN_STAGE_PRODUCT,          /* step 1 */
    DAYAN_STAGE_COFACTOR,         /* step 2 */
    DAYAN_STAGE_REDUCED,          /* step 3 */
    DAYAN_STAGE_MULTIPLIER_BOARD, /* step 4 */
    DAYAN_STAGE_MULTIPLIER,
    DAYAN_STAGE_TERM, /* step 5 */
    DAYAN_STAGE_SUM,
    DAYAN_STAGE_ANSWER, /* step 6 */
    DAYAN_STAGE_CHECK,
} dayan_stage;

/* 0 to 6, or −1 for the statement and for what is no stage. */
int dayan_stage_step(dayan_stage stage);

/* The statement. */
dayan_table *dayan_table_create(const dayan_system *system, dayan_pace pace);
void dayan_table_destroy(dayan_table *table);
const dayan_system *dayan_table_system(const dayan_table *table);
dayan_stage dayan_table_stage(const dayan_table *table);
/* The congruence being worked on; 0 in a stage that concerns them all. */
size_t dayan_table_row(const dayan_table *table);
/* The open board, or NULL. It belongs to the table until the table leaves it; you may move it. */
dayan_board *dayan_table_board(const dayan_table *table);
/* Whether the working stops at `stage` for `row` at all, and whether it has got that far. */
bool dayan_table_visits(const dayan_table *table, dayan_stage stage, size_t row);
bool dayan_table_reached(const dayan_table *table, dayan_stage stage, size_t row);
bool dayan_table_at_end(const dayan_table *table, dayan_direction direction);
/* Moves the open board if that can move, and otherwise the table. False if neither can. */
bool dayan_table_step(dayan_table *table, dayan_direction direction, dayan_stride stride);
/* To the first stop of step 0 to 6. False if the working has no such step. */
bool dayan_table_go_to(dayan_table *table, int step);
void dayan_table_set_pace(dayan_table *table, dayan_pace pace);

#ifdef __cplusplus
}
#endif

#endif
