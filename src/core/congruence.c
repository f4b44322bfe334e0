#include "core/congruence.h"

#include "base/memory.h"

/* The last board says multiplier·a ≡ gcd (mod b); scaling that by c/gcd gives x. */
static void read_solution(dayan_congruence *congruence) {
    struct solution *solution = &congruence->solution;
    mpz_srcptr gcd = dayan_congruence_figure(congruence, DAYAN_GCD);
    mpz_inits(solution->residue, solution->period, NULL);
    if (!mpz_divisible_p(congruence->c, gcd))
        return;
    mpz_divexact(solution->period, dayan_congruence_figure(congruence, DAYAN_BOARD_B), gcd);
    mpz_divexact(solution->residue, congruence->c, gcd);
    mpz_mul(solution->residue, solution->residue,
            dayan_congruence_figure(congruence, DAYAN_MULTIPLIER));
    mpz_mod(solution->residue, solution->residue, solution->period);
}

dayan_congruence *dayan_congruence_create(mpz_srcptr a, mpz_srcptr c, mpz_srcptr b) {
    if (!a || !c || !b || mpz_sgn(b) == 0)
        return NULL;
    dayan_congruence *congruence = allocate(1, sizeof *congruence);
    mpz_init_set(congruence->a, a);
    mpz_init_set(congruence->c, c);
    mpz_init_set(congruence->b, b);

    mpz_t upper;
    mpz_t lower;
    mpz_init_set(upper, a);
    mpz_init(lower);
    mpz_abs(lower, b);
    if (mpz_sgn(a) <= 0) {
        mpz_tdiv_r(upper, upper, lower);
        mpz_add(upper, upper, lower);
    }
    dayan_timeline_init(&congruence->timeline, upper, lower);
    mpz_clears(upper, lower, NULL);

    read_solution(congruence);
    return congruence;
}

void dayan_congruence_destroy(dayan_congruence *congruence) {
    if (!congruence)
        return;
    dayan_timeline_finish(&congruence->timeline);
    mpz_clears(congruence->a, congruence->c, congruence->b, congruence->solution.residue,
               congruence->solution.period, NULL);
    free(congruence);
}

mpz_srcptr dayan_congruence_figure(const dayan_congruence *congruence, dayan_figure figure) {
    if (!congruence)
        return NULL;
    const struct timeline *timeline = &congruence->timeline;
    switch (figure) {
    case DAYAN_GIVEN_A:
        return congruence->a;
    case DAYAN_GIVEN_C:
        return congruence->c;
    case DAYAN_GIVEN_B:
        return congruence->b;
    case DAYAN_BOARD_A:
        return timeline->checkpoints[0].cell[DAYAN_UPPER][DAYAN_RIGHT];
    case DAYAN_BOARD_B:
        return timeline->checkpoints[0].cell[DAYAN_LOWER][DAYAN_RIGHT];
    case DAYAN_GCD:
        return timeline->last.cell[DAYAN_UPPER][DAYAN_RIGHT];
    case DAYAN_MULTIPLIER:
        return timeline->last.cell[DAYAN_UPPER][DAYAN_LEFT];
    }
    return NULL;
}

mpz_srcptr dayan_congruence_answer(const dayan_congruence *congruence, dayan_answer part) {
    return congruence ? solution_part(&congruence->solution, part) : NULL;
}

size_t dayan_congruence_divisions(const dayan_congruence *congruence) {
    return congruence ? congruence->timeline.last.division : 0;
}
