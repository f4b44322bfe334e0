/* A problem as it was read: one congruence or a system of them, and the limits on its size. */
#ifndef DAYAN_INPUT_PROBLEM_H
#define DAYAN_INPUT_PROBLEM_H

#include "input/tale.h"

enum {
    MOST_DIGITS = 10000,
    MOST_CONGRUENCES = 1000,
    MOST_MODULUS_DIGITS = 20000,
    DEEPEST_BRACKETS = 100,
    LARGEST_FILE = 16 * 1024 * 1024,
};

/* a·x ≡ c (mod b), with b ≠ 0. */
struct congruence {
    mpz_t a, c, b;
};

enum problem_kind { KIND_CONGRUENCE, KIND_SYSTEM, KIND_COUNT };

/* Zero it to begin. */
struct problem {
    enum problem_kind kind;
    int32_t unknown; /* a letter; 0 while none has been named */
    struct congruence *congruences;
    size_t count, capacity;
    const char *title; /* "" if there is none */
    struct tale story, ending;
    struct opening opening;
    struct pool words; /* owns the title and the tales */
};

void problem_add(struct problem *problem, mpz_srcptr a, mpz_srcptr c, mpz_srcptr b);
void problem_finish(struct problem *problem);

#endif
