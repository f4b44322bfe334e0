#include "base/arithmetic.h"

mpz_srcptr from_long(struct pool *pool, long value) {
    mpz_ptr number = pool_number(pool);
    mpz_set_si(number, value);
    return number;
}

mpz_srcptr copied(struct pool *pool, mpz_srcptr number) {
    mpz_ptr copy = pool_number(pool);
    mpz_set(copy, number);
    return copy;
}

mpz_srcptr negated(struct pool *pool, mpz_srcptr number) {
    mpz_ptr result = pool_number(pool);
    mpz_neg(result, number);
    return result;
}

mpz_srcptr absolute(struct pool *pool, mpz_srcptr number) {
    return mpz_sgn(number) < 0 ? negated(pool, number) : number;
}

static mpz_srcptr result_of(struct pool *pool, void operation(mpz_ptr, mpz_srcptr, mpz_srcptr),
                            mpz_srcptr a, mpz_srcptr b) {
    mpz_ptr result = pool_number(pool);
    operation(result, a, b);
    return result;
}

mpz_srcptr plus(struct pool *pool, mpz_srcptr a, mpz_srcptr b) {
    return result_of(pool, mpz_add, a, b);
}

mpz_srcptr minus(struct pool *pool, mpz_srcptr a, mpz_srcptr b) {
    return result_of(pool, mpz_sub, a, b);
}

mpz_srcptr multiplied(struct pool *pool, mpz_srcptr a, mpz_srcptr b) {
    return result_of(pool, mpz_mul, a, b);
}

mpz_srcptr divided(struct pool *pool, mpz_srcptr a, mpz_srcptr b) {
    return result_of(pool, mpz_fdiv_q, a, b);
}

mpz_srcptr modulo(struct pool *pool, mpz_srcptr a, mpz_srcptr b) {
    return result_of(pool, mpz_mod, a, b);
}

mpz_srcptr common_divisor(struct pool *pool, mpz_srcptr a, mpz_srcptr b) {
    return result_of(pool, mpz_gcd, a, b);
}
