/* A number in digits and in rods, and where its rods are while it changes. */
#pragma once

#include "explain/shapes/rods.h"

struct number_view {
    const char *digits; /* a long number has lost its middle, and has no rods */
    size_t length;      /* in digits, if it has lost some; otherwise 0 */
    /* In a change, first the rods that leave lift off, and then those that arrive land. */
    const char *other_digits; /* of the number that it is turning into, or from */
    double lift;              /* from 0, on the board, to 1, out of sight */
};

/* Zero has no rods, and is a circle. */
struct rod_digit {
    struct numeral all;
    bool changes; /* then `moving` is lifted, and so is a circle */
    struct numeral staying, moving;
};

struct number_view still_number(const char *digits);
/* `power` is 0 for the units. */
struct rod_digit rods_of_digit(struct number_view number, size_t power);
