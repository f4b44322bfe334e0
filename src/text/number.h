/* Big numbers as text, and arithmetic whose results live in a pool. */
#ifndef DAYAN_TEXT_NUMBER_H
#define DAYAN_TEXT_NUMBER_H

#include "text/pool.h"

#include <stdbool.h>

#define ALL_DIGITS SIZE_MAX

size_t digit_count(mpz_srcptr number);
/* Quicker than counting. */
bool has_at_most_digits(mpz_srcptr number, size_t most);
/* With more than `most` digits the middle gives way to "…", leaving `most` characters, and at
 * least three. A negative number also gets a true minus sign. */
const char *number_text(struct pool *pool, mpz_srcptr number, size_t most);
/* Digits with an optional sign, and spaces or commas among them. NULL for anything else. */
mpz_srcptr number_from_text(struct pool *pool, const char *text);

mpz_srcptr small(struct pool *pool, long value);
mpz_srcptr plus(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr minus(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr multiplied(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
/* Rounded down, and its remainder; `b` is positive. */
mpz_srcptr over(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr modulo(struct pool *pool, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr common_divisor(struct pool *pool, mpz_srcptr a, mpz_srcptr b);

static inline bool equal(mpz_srcptr a, mpz_srcptr b) {
    return mpz_cmp(a, b) == 0;
}

static inline bool is_one(mpz_srcptr number) {
    return mpz_cmp_ui(number, 1) == 0;
}

#endif
