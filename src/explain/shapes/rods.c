#include "explain/shapes/rods.h"

#include <string.h>

enum { LAST = ROD_GRID - 1, MIDDLE = LAST / 2, PITCH = 2 };

struct numeral rod_numeral(int digit, size_t power) {
    const bool has_five = digit > MOST_RODS;
    const int ones = has_five ? digit - MOST_RODS : digit;
    struct numeral numeral = {.upright = power % 2 == 0, .has_five = has_five};

    /* Each count uses the lines of the one below it, so that rods that stay need not shift. Flat
     * rods sink to the bottom to make room for the five that stands on them. */
    const int first =
        PITCH * (has_five && !numeral.upright ? MOST_RODS - ones : (MOST_RODS - ones) / 2);
    for (int at = first; numeral.count < ones; at += PITCH)
        numeral.rods[numeral.count++] =
            numeral.upright ? (struct rod){at, 0, at, LAST} : (struct rod){0, at, LAST, at};
    if (has_five)
        numeral.rods[numeral.count++] = numeral.upright
                                            ? (struct rod){0, 0, ones % 2 ? LAST : LAST - PITCH, 0}
                                            : (struct rod){MIDDLE, 0, MIDDLE, first};
    return numeral;
}

struct numeral rods_where(struct numeral numeral, const struct numeral *other, bool is_shared) {
    struct numeral chosen = {.upright = numeral.upright};
    for (int i = 0; i < numeral.count; i++) {
        bool is_in_other = numeral.has_five && other->has_five && i + 1 == numeral.count;
        for (int j = 0; j < other->count; j++)
            is_in_other |= memcmp(&numeral.rods[i], &other->rods[j], sizeof(struct rod)) == 0;
        if (is_in_other == is_shared)
            chosen.rods[chosen.count++] = numeral.rods[i];
    }
    return chosen;
}
