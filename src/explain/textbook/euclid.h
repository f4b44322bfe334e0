/* The extended Euclidean algorithm, as a second telling of a board's trace: its stops, and its
 * numbers, all of which are read off boards. */
#pragma once

#include "base/arithmetic.h"
#include "core/dayan.h"

/* In the order of working. A problem passes over those that it does not need. */
enum euclid_part {
    PART_START,
    PART_DIVISION,
    PART_GCD,
    PART_SIGNS,
    PART_SUBSTITUTION,
    PART_COEFFICIENT,
    PART_PARTNER,
    PART_SCALING,
    PART_END,
    PART_COUNT
};

struct euclid {
    const dayan_congruence *congruence;
    int pair_sign;     /* of b, where ax + by = c wants both coefficients; otherwise 0 */
    size_t remainders; /* the divisions that leave more than 0 */
    size_t stops[PART_COUNT];
    /* The position: */
    enum euclid_part part;
    size_t index; /* within the part, from 1 */
};

/* At its start. The congruence must outlive it. */
struct euclid euclid_of(const dayan_congruence *congruence, int pair_sign);
/* Stops are numbered from 0. A number past the last goes to the last. */
size_t euclid_stop(const struct euclid *euclid);
size_t euclid_last_stop(const struct euclid *euclid);
void euclid_go_to(struct euclid *euclid, size_t stop);
/* How many stops of a part there have been, counting this one. */
size_t euclid_reached(const struct euclid *euclid, enum euclid_part part);
/* The division that the board has got to at this stop, and whether it has only just made it. */
size_t euclid_board_division(const struct euclid *euclid);
bool euclid_moves_board(const struct euclid *euclid);

static inline mpz_srcptr euclid_figure(const struct euclid *euclid, dayan_figure figure) {
    return dayan_congruence_figure(euclid->congruence, figure);
}

/* The dividend and the remainder stand in `row` of the board, and the divisor in the other. */
struct division {
    mpz_srcptr dividend, quotient, divisor, remainder;
    dayan_row row;
};

/* right = left·a − turns·b in the upper row, and turns·b − left·a in the lower. */
struct signed_row {
    mpz_srcptr right, left, turns;
    dayan_row row;
};

/* The gcd, made from a board's right numbers: so many times that of the `added` row, less so many
 * times the other. */
struct combination {
    mpz_srcptr right[2], times[2];
    dayan_row added;
};

/* Divisions and their rows count from 1. */
struct division euclid_division(struct pool *pool, const struct euclid *euclid, size_t number);
struct signed_row euclid_row(struct pool *pool, const struct euclid *euclid, size_t number);
/* From the board after so many divisions; with none, it is Bézout's identity. */
struct combination euclid_combination(struct pool *pool, const struct euclid *euclid,
                                      size_t divisions);

/* a·x + b·y = gcd, with a and b as the problem has them, and c = scale·gcd. */
struct bezout {
    mpz_srcptr a, x, b, y, gcd, scale;
};

/* The pair that back-substitution ends on. Only for a problem that has a solution. */
struct bezout euclid_bezout(struct pool *pool, const struct euclid *euclid);
/* x₀: the solution that the lines find, before it is brought into range. */
mpz_srcptr first_solution(struct pool *pool, struct bezout bezout);
