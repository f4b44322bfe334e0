/* The shape of a rod numeral, for every medium that draws one. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { ROD_GRID = 9, MOST_RODS = 5 };

/* A rod covers these points of the grid, both ends included; y runs down. */
struct rod {
    int x0, y0, x1, y1;
};

/* Zero has no rods, and is drawn as a circle. */
struct numeral {
    bool upright, has_five; /* the five is the last rod */
    int count;
    struct rod rods[MOST_RODS];
};

/* `power` is 0 for the units, 1 for the tens, and so on. */
struct numeral rod_numeral(int digit, size_t power);
/* Those of its rods that the other numeral has too, or lacks. */
struct numeral rods_where(struct numeral numeral, const struct numeral *other, bool is_shared);
