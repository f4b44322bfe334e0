#include "problem/problem.h"

#include "base/memory.h"

const char *const asked_names[ASKED_KINDS] = {"smallest", "largest", "nth", "closest",
                                              "count",    "sum",     "all", "classes"};

void problem_add(struct problem *problem, mpz_srcptr a, mpz_srcptr c, mpz_srcptr b) {
    problem->congruences = reserve(problem->congruences, &problem->capacity, problem->count + 1,
                                   sizeof *problem->congruences);
    struct congruence *added = &problem->congruences[problem->count++];
    mpz_init_set(added->a, a);
    mpz_init_set(added->c, c);
    mpz_init_set(added->b, b);
}

static void move_end(struct pool *pool, mpz_ptr *end, mpz_srcptr number, int inwards) {
    if (*end && mpz_cmp(number, *end) * (long long)inwards < 0)
        return;
    *end = *end ? *end : pool_number(pool);
    mpz_set(*end, number);
}

void problem_raise_least(struct problem *problem, mpz_srcptr least) {
    move_end(&problem->numbers, &problem->range.least, least, 1);
}

void problem_lower_most(struct problem *problem, mpz_srcptr most) {
    move_end(&problem->numbers, &problem->range.most, most, -1);
}

size_t end_of_own_story(const struct problem *problem) {
    return problem->unsolved_before < problem->unsolved_count
               ? problem->unsolved[problem->unsolved_before].first
               : problem->story.count;
}

dayan_congruence **problem_solve_each(const struct problem *problem) {
    dayan_congruence **solved = allocate(problem->count, sizeof(dayan_congruence *));
    for (size_t i = 0; i < problem->count; i++) {
        const struct congruence *one = &problem->congruences[i];
        solved[i] = dayan_congruence_create(one->a, one->c, one->b);
    }
    return solved;
}

void destroy_each(dayan_congruence **solved, size_t count) {
    for (size_t i = 0; i < count; i++)
        dayan_congruence_destroy(solved[i]);
    free(solved);
}

void problem_finish(struct problem *problem) {
    for (size_t i = 0; i < problem->count; i++) {
        struct congruence *congruence = &problem->congruences[i];
        mpz_clears(congruence->a, congruence->c, congruence->b, NULL);
    }
    pool_clear(&problem->numbers);
    free(problem->congruences);
    pool_clear(&problem->words);
    *problem = (struct problem){0};
}
