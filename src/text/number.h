/* Big numbers as text. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

#define ALL_DIGITS SIZE_MAX

size_t digit_count(mpz_srcptr number);
/* Quicker than counting. */
bool has_at_most_digits(mpz_srcptr number, size_t most);
/* With more than `most` digits the middle gives way to "…", leaving `most` characters, and at
 * least three. A negative number also gets a true minus sign. */
const char *number_text(struct pool *pool, mpz_srcptr number, size_t most);
