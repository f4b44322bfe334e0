/* Arithmetic whose results live in a pool, so that a sum can be written as one expression. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

mpz_srcptr from_long(struct pool *pool, long value);
mpz_srcptr copied(struct pool *pool, mpz_srcptr number);
mpz_srcptr negated(struct pool *pool, mpz_srcptr number);
mpz_srcptr absolute(struct pool *pool, mpz_srcptr number);
mpz_srcptr plus(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr minus(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr multiplied(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
/* Rounded down, and its remainder; `b` is not 0. */
mpz_srcptr divided(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr modulo(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr common_divisor(struct pool *pool, mpz_srcptr a, mpz_srcptr b);

static inline int smaller(int a, int b) {
    return a < b ? a : b;
}

static inline int larger(int a, int b) {
    return a > b ? a : b;
}

static inline size_t fewer(size_t a, size_t b) {
    return a < b ? a : b;
}

static inline mpz_srcptr larger_number(mpz_srcptr a, mpz_srcptr b) {
    return mpz_cmp(a, b) > 0 ? a : b;
}

/* A count of any size, or `most` if that is less. */
static inline int capped(mpz_srcptr count, int most) {
    return mpz_cmp_si(count, most) > 0 ? most : (int)mpz_get_si(count);
}

static inline bool equal(mpz_srcptr a, mpz_srcptr b) {
    return mpz_cmp(a, b) == 0;
}

static inline bool is_one(mpz_srcptr number) {
    return mpz_cmp_ui(number, 1) == 0;
}

/* FNV-1a, which is the same on every machine. Start from 0, or go on from an earlier hash. */
static inline uint64_t hash_text(uint64_t hash, const char *text) {
    hash ^= UINT64_C(0xCBF29CE484222325);
    for (; *text; text++)
        hash = (hash ^ (unsigned char)*text) * UINT64_C(0x100000001B3);
    return hash;
}
