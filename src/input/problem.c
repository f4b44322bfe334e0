#include "input/problem.h"

#include "base/memory.h"

void problem_add(struct problem *problem, mpz_srcptr a, mpz_srcptr c, mpz_srcptr b) {
    problem->congruences = reserve(problem->congruences, &problem->capacity, problem->count + 1,
                                   sizeof *problem->congruences);
    struct congruence *added = &problem->congruences[problem->count++];
    mpz_init_set(added->a, a);
    mpz_init_set(added->c, c);
    mpz_init_set(added->b, b);
}

void problem_empty(struct problem *problem) {
    for (size_t i = 0; i < problem->count; i++) {
        struct congruence *congruence = &problem->congruences[i];
        mpz_clears(congruence->a, congruence->c, congruence->b, NULL);
    }
    problem->count = 0;
}

void problem_finish(struct problem *problem) {
    problem_empty(problem);
    free(problem->congruences);
    pool_clear(&problem->range_pool);
    pool_clear(&problem->words);
    *problem = (struct problem){0};
}
