/* The inside of a solved system, for the rest of the core. */
#pragma once

#include "core/congruence.h"

struct system_row {
    const dayan_congruence *given; /* its solution is the remainder and the modulus */
    dayan_congruence *finding;
    mpz_t fixed_modulus, cofactor, reduced, multiplier, term;
};

struct dayan_system {
    struct system_row *rows;
    size_t count;
    bool shares_factors;
    size_t conflict[2];
    mpz_t sum;
    struct solution solution;
};
