/* Makes up problems, graded by the work that they take. */
#pragma once

#include "input/document.h"

enum { EASIEST_LEVEL = 1, DEFAULT_LEVEL = 2, HARDEST_LEVEL = 6, LONGEST_WORKSHEET = 10000 };

struct worksheet {
    size_t count;
    int level;
    uint64_t seed; /* the same seed gives the same problems on every machine */
};

/* Fills `document` with distinct problems: fewer than asked for if the level runs out. */
void worksheet_make(struct worksheet sheet, struct document *document);
bool level_has_systems(int level);
bool level_shares_factors(int level);
/* The level whose problems are most like this one. */
int worksheet_level_of(const struct problem *problem);
