#include "view/number.h"

#include <string.h>

struct number_view still_number(const char *digits) {
    return (struct number_view){.digits = digits, .other_digits = digits};
}

/* A digit that the number does not reach has no rods, as a zero has none. */
static char digit_at(const char *digits, size_t power) {
    const size_t count = strlen(digits);
    return *(power < count ? &digits[count - 1 - power] : "");
}

static struct numeral numeral_of(char digit, size_t power) {
    return rod_numeral(digit ? digit - '0' : 0, power);
}

struct rod_digit rods_of_digit(struct number_view number, size_t power) {
    const char digit = digit_at(number.digits, power);
    const char other_digit = digit_at(number.other_digits, power);
    const struct numeral all = numeral_of(digit, power);
    const struct numeral other = numeral_of(other_digit, power);
    return (struct rod_digit){all, digit != other_digit, rods_where(all, &other, true),
                              rods_where(all, &other, false)};
}
