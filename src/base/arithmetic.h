/* Arithmetic whose results live in a pool, so that a sum can be written as one expression. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

mpz_srcptr from_long(struct pool *pool, long value);
mpz_srcptr plus(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr minus(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr multiplied(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
/* Rounded down, and its remainder; `b` is positive. */
mpz_srcptr divided(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr modulo(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr common_divisor(struct pool *pool, mpz_srcptr a, mpz_srcptr b);

static inline int smaller(int a, int b) {
    return a < b ? a : b;
}

static inline int larger(int a, int b) {
    return a > b ? a : b;
}

static inline bool equal(mpz_srcptr a, mpz_srcptr b) {
    return mpz_cmp(a, b) == 0;
}

static inline bool is_one(mpz_srcptr number) {
    return mpz_cmp_ui(number, 1) == 0;
}
