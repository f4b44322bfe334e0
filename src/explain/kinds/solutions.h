/* A problem's solutions are evenly spaced. This answers what is asked of them, without listing. */
#pragma once

#include "explain/ask/question.h"
#include "explain/working.h"

struct solutions {
    const struct problem *problem;
    mpz_srcptr base, period; /* the smallest positive solution, and the spacing; NULL if none */
    /* The nearest solutions from each end of the range, if it has that end. They have passed each
     * other if it is empty. */
    mpz_srcptr first, last;
    bool is_empty;
    mpz_srcptr count;  /* NULL if they are endless */
    mpz_srcptr answer; /* NULL if there is none; of a list, its first */
};

struct solutions solutions_of(struct pool *pool, const struct working *working);
/* "1 ≤ x ≤ 99", or "" if there is no bound. */
const char *range_text(struct narration *narration, const struct problem *problem);
/* The working, and then the answer. */
void explain_solutions(struct narration *narration, const struct solutions *solutions);
/* Only for congruences that have a solution, in bounds or not. */
struct question ask_solutions(struct narration *narration, const struct solutions *solutions);
