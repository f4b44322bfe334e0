#include "view/number.h"

#include <string.h>

struct number_view still_number(const char *digits) {
    return (struct number_view){.digits = digits, .other_digits = digits};
}

/* A place that the number does not reach has no rods, as a zero has none. */
static char digit_at(const char *digits, size_t place) {
    const size_t count = strlen(digits);
    return *(place < count ? &digits[count - 1 - place] : "");
}

static struct numeral numeral_of(char digit, size_t place) {
    return rod_numeral(digit ? digit - '0' : 0, place);
}

struct rod_place rods_in_place(struct number_view number, size_t place) {
    const char digit = digit_at(number.digits, place);
    const char other_digit = digit_at(number.other_digits, place);
    const struct numeral all = numeral_of(digit, place);
    const struct numeral other = numeral_of(other_digit, place);
    return (struct rod_place){all, digit != other_digit, rods_where(all, &other, true),
                              rods_where(all, &other, false)};
}
