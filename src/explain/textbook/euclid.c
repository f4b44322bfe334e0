#include "explain/textbook/euclid.h"

#include "explain/board/board.h"

struct cells {
    mpz_srcptr left[2], right[2];
    dayan_row newest; /* it has the smaller right number */
};

static struct cells cells_after(struct pool *pool, const struct euclid *euclid, size_t divisions) {
    dayan_board *board = dayan_board_create(euclid->congruence, DAYAN_PACE_DIVIDE);
    dayan_board_go_to(board, from_long(pool, (long)divisions));
    struct cells cells = {.newest = dayan_board_changed_row(board)};
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        cells.left[row] = copied(pool, dayan_board_cell(board, row, DAYAN_LEFT));
        cells.right[row] = copied(pool, dayan_board_cell(board, row, DAYAN_RIGHT));
    }
    dayan_board_destroy(board);
    return cells;
}

/* A board that ends on equal numbers has held its last division back from leaving 0. */
static size_t count_remainders(const struct euclid *euclid) {
    struct pool pool = {0};
    const size_t divisions = dayan_congruence_divisions(euclid->congruence);
    const struct cells last = cells_after(&pool, euclid, divisions);
    const bool held_back = divisions > 0 && equal(last.right[DAYAN_UPPER], last.right[DAYAN_LOWER]);
    pool_clear(&pool);
    return divisions - held_back;
}

/* A congruence stops at a remainder of 1. Otherwise it takes a remainder of 0 to show the gcd. */
struct euclid euclid_of(const dayan_congruence *congruence, int pair_sign) {
    struct euclid euclid = {congruence, pair_sign, .index = 1};
    mpz_srcptr gcd = euclid_figure(&euclid, DAYAN_GCD);
    size_t *stops = euclid.stops;
    euclid.remainders = count_remainders(&euclid);
    stops[PART_START] = stops[PART_END] = 1;
    stops[PART_GCD] = pair_sign || !is_one(gcd);
    stops[PART_DIVISION] = euclid.remainders + stops[PART_GCD];
    if (stops[PART_DIVISION] && dayan_congruence_answer(congruence, DAYAN_PERIOD)) {
        stops[PART_SIGNS] = euclid.remainders > 0;
        stops[PART_SUBSTITUTION] = euclid.remainders;
        stops[PART_COEFFICIENT] = 1;
        stops[PART_PARTNER] = pair_sign != 0;
        stops[PART_SCALING] = !equal(euclid_figure(&euclid, DAYAN_GIVEN_C), gcd);
    }
    return euclid;
}

static size_t stops_before(const struct euclid *euclid, enum euclid_part end) {
    size_t count = 0;
    for (enum euclid_part part = PART_START; part < end; part++)
        count += euclid->stops[part];
    return count;
}

size_t euclid_stop(const struct euclid *euclid) {
    return stops_before(euclid, euclid->part) + euclid->index - 1;
}

size_t euclid_last_stop(const struct euclid *euclid) {
    return stops_before(euclid, PART_END);
}

void euclid_go_to(struct euclid *euclid, size_t stop) {
    euclid->index = fewer(stop, euclid_last_stop(euclid)) + 1;
    for (euclid->part = PART_START; euclid->index > euclid->stops[euclid->part]; euclid->part++)
        euclid->index -= euclid->stops[euclid->part];
}

size_t euclid_reached(const struct euclid *euclid, enum euclid_part part) {
    if (part == euclid->part)
        return euclid->index;
    return part < euclid->part ? euclid->stops[part] : 0;
}

size_t euclid_board_division(const struct euclid *euclid) {
    const size_t all = dayan_congruence_divisions(euclid->congruence);
    return euclid->part > PART_SIGNS ? all : fewer(euclid_reached(euclid, PART_DIVISION), all);
}

bool euclid_moves_board(const struct euclid *euclid) {
    return euclid->part == PART_DIVISION && euclid->index == euclid_board_division(euclid);
}

struct division euclid_division(struct pool *pool, const struct euclid *euclid, size_t number) {
    const struct cells before = cells_after(pool, euclid, number - 1);
    const dayan_row row = acting_row(before.newest);
    mpz_srcptr dividend = before.right[row];
    mpz_srcptr divisor = before.right[before.newest];
    return (struct division){dividend, divided(pool, dividend, divisor), divisor,
                             modulo(pool, dividend, divisor), row};
}

/* How often the newest row has a, with the sign that the board leaves out. */
static mpz_srcptr signed_left(struct pool *pool, struct cells cells) {
    mpz_srcptr left = cells.left[cells.newest];
    return cells.newest == DAYAN_UPPER ? left : negated(pool, left);
}

struct signed_row euclid_row(struct pool *pool, const struct euclid *euclid, size_t number) {
    const struct cells cells = cells_after(pool, euclid, number);
    mpz_srcptr right = cells.right[cells.newest];
    mpz_srcptr of_a =
        multiplied(pool, signed_left(pool, cells), euclid_figure(euclid, DAYAN_BOARD_A));
    return (struct signed_row){right, cells.left[cells.newest],
                               absolute(pool, divided(pool, minus(pool, of_a, right),
                                                      euclid_figure(euclid, DAYAN_BOARD_B))),
                               cells.newest};
}

/* The gcd's row is a combination of the two rows of any earlier board, in both columns. Every board
 * has UL·LR + LL·UR = b, so Cramer's rule gives any step without the steps before it. */
struct combination euclid_combination(struct pool *pool, const struct euclid *euclid,
                                      size_t divisions) {
    const struct cells last = cells_after(pool, euclid, euclid->remainders);
    const struct cells cells = cells_after(pool, euclid, divisions);
    struct combination made = {.added = last.newest};
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        const dayan_row other = acting_row(row);
        mpz_srcptr cross = (row == last.newest ? plus : minus)(
            pool, multiplied(pool, last.left[last.newest], cells.right[other]),
            multiplied(pool, last.right[last.newest], cells.left[other]));
        made.right[row] = cells.right[row];
        made.times[row] = divided(pool, cross, euclid_figure(euclid, DAYAN_BOARD_B));
    }
    return made;
}

struct bezout euclid_bezout(struct pool *pool, const struct euclid *euclid) {
    mpz_srcptr a = euclid_figure(euclid, DAYAN_GIVEN_A);
    mpz_srcptr b = euclid_figure(euclid, DAYAN_BOARD_B);
    mpz_srcptr gcd = euclid_figure(euclid, DAYAN_GCD);
    mpz_srcptr x = signed_left(pool, cells_after(pool, euclid, euclid->remainders));
    b = euclid->pair_sign < 0 ? negated(pool, b) : b;
    return (struct bezout){a,   x,
                           b,   divided(pool, minus(pool, gcd, multiplied(pool, a, x)), b),
                           gcd, divided(pool, euclid_figure(euclid, DAYAN_GIVEN_C), gcd)};
}

mpz_srcptr first_solution(struct pool *pool, struct bezout bezout) {
    return multiplied(pool, bezout.scale, bezout.x);
}
