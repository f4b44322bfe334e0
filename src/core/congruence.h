/* The inside of a solved congruence, for the rest of the core. */
#pragma once

#include "core/timeline.h"

/* The numbers ≡ residue (mod period). A period of 0 stands for no solution. */
struct solution {
    mpz_t residue, period;
};

struct dayan_congruence {
    mpz_t a, c, b;
    struct timeline timeline;
    struct solution solution;
};

static inline mpz_srcptr solution_part(const struct solution *solution, dayan_answer part) {
    if (mpz_sgn(solution->period) == 0 || !is_within(part, DAYAN_SMALLEST_POSITIVE))
        return NULL;
    const bool is_period = part == DAYAN_PERIOD ||
                           (part == DAYAN_SMALLEST_POSITIVE && mpz_sgn(solution->residue) == 0);
    return is_period ? solution->period : solution->residue;
}
