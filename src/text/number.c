#include "text/number.h"

size_t digit_count(mpz_srcptr number) {
    const size_t estimate = mpz_sizeinbase(number, 10); /* exact, or one too many */
    if (estimate == 1)
        return 1;
    mpz_t least;
    mpz_init(least);
    mpz_ui_pow_ui(least, 10, estimate - 1);
    const bool exact = mpz_cmpabs(number, least) >= 0;
    mpz_clear(least);
    return exact ? estimate : estimate - 1;
}

bool has_at_most_digits(mpz_srcptr number, size_t most) {
    const size_t estimate = mpz_sizeinbase(number, 10);
    return estimate <= most || (estimate - 1 == most && digit_count(number) == most);
}

static const char *unsigned_digits(struct pool *pool, mpz_srcptr number) {
    char *text = pool_allocate(pool, mpz_sizeinbase(number, 10) + 2, 1);
    return mpz_get_str(text, 10, number) + (mpz_sgn(number) < 0);
}

/* Converts only the two ends: a screenful of whole 10,000-digit numbers would take too long. */
static const char *shortened_digits(struct pool *pool, mpz_srcptr number, size_t most) {
    const size_t head = most / 2;
    const size_t tail = most - head - 1;
    mpz_ptr part = pool_number(pool);

    mpz_ui_pow_ui(part, 10, mpz_sizeinbase(number, 10) - head - 1);
    mpz_tdiv_q(part, number, part);
    const char *first = unsigned_digits(pool, part);

    mpz_ptr scale = pool_number(pool);
    mpz_ui_pow_ui(scale, 10, tail);
    mpz_tdiv_r(part, number, scale);
    mpz_abs(part, part);
    mpz_add(part, part, scale); /* a leading 1 keeps the tail's zeros */
    return pool_format(pool, "%s…%s", pool_copy(pool, first, head),
                       unsigned_digits(pool, part) + 1);
}

const char *number_text(struct pool *pool, mpz_srcptr number, size_t most) {
    most = most < 3 ? 3 : most;
    const char *digits = has_at_most_digits(number, most) ? unsigned_digits(pool, number)
                                                          : shortened_digits(pool, number, most);
    return mpz_sgn(number) < 0 ? pool_format(pool, "−%s", digits) : digits;
}
