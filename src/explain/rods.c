#include "explain/rods.h"

enum { LAST = ROD_GRID - 1, MIDDLE = LAST / 2, PITCH = 2 };

struct numeral rod_numeral(int digit, size_t place) {
    const bool has_five = digit > MOST_RODS;
    const int ones = has_five ? digit - MOST_RODS : digit;
    struct numeral numeral = {.upright = place % 2 == 0};

    /* Flat rods sink to the bottom to make room for the five that stands on them. */
    const int span = PITCH * (ones - 1);
    const int first = has_five && !numeral.upright ? LAST - span : MIDDLE - span / 2;
    for (int at = first; at <= first + span; at += PITCH)
        numeral.rods[numeral.count++] =
            numeral.upright ? (struct rod){at, 0, at, LAST} : (struct rod){0, at, LAST, at};
    if (has_five)
        numeral.rods[numeral.count++] =
            numeral.upright ? (struct rod){0, 0, LAST, 0} : (struct rod){MIDDLE, 0, MIDDLE, first};
    return numeral;
}
