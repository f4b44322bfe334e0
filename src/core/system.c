/* The figures of the general method. */
#include "core/system.h"

#include "core/memory.h"

static mpz_srcptr remainder_of(const struct term *term) {
    return term->given->solution.residue;
}

static mpz_srcptr modulus_of(const struct term *term) {
    return term->given->solution.period;
}

struct claim {
    mpz_srcptr modulus;
    size_t row;
};

static int smallest_first(const void *left, const void *right) {
    const struct claim *a = left;
    const struct claim *b = right;
    const int order = mpz_cmp(a->modulus, b->modulus);
    return order ? order : (a->row > b->row) - (a->row < b->row);
}

/* Divides out of `number` every prime of `primes`, which is used up. */
static void strip_primes(mpz_ptr number, mpz_ptr primes) {
    for (mpz_gcd(primes, primes, number); mpz_cmp_ui(primes, 1) > 0;
         mpz_gcd(primes, primes, number)) {
        mpz_divexact(number, number, primes);
        mpz_mul(primes, primes, primes); /* so that a high power goes in few rounds */
    }
}

/* Each prime's highest power goes to the smallest modulus that holds it. A modulus holds the
 * highest power of just those of its primes that are missing from lcm ÷ modulus. */
static void fix_moduli(dayan_system *system, mpz_ptr lcm) {
    struct claim *claims = allocate(system->count, sizeof *claims);
    mpz_set_ui(lcm, 1);
    for (size_t row = 0; row < system->count; row++) {
        claims[row] = (struct claim){modulus_of(&system->terms[row]), row};
        mpz_lcm(lcm, lcm, claims[row].modulus);
    }
    qsort(claims, system->count, sizeof *claims, smallest_first);

    mpz_t unclaimed;
    mpz_t beyond;
    mpz_init_set(unclaimed, lcm);
    mpz_init(beyond);
    for (size_t i = 0; i < system->count; i++) {
        mpz_ptr fixed = system->terms[claims[i].row].fixed_modulus;
        mpz_set(fixed, claims[i].modulus);
        mpz_divexact(beyond, lcm, fixed);
        strip_primes(fixed, beyond);
        mpz_gcd(fixed, fixed, unclaimed);
        mpz_divexact(unclaimed, unclaimed, fixed);
        system->shares_factors |= mpz_cmp(fixed, claims[i].modulus) != 0;
    }
    mpz_clears(unclaimed, beyond, NULL);
    free(claims);
}

static void work_term(struct term *term, mpz_srcptr product) {
    mpz_divexact(term->cofactor, product, term->fixed_modulus);
    mpz_mod(term->reduced, term->cofactor, term->fixed_modulus);
    if (mpz_cmp_ui(term->fixed_modulus, 1) == 0)
        return;
    mpz_t one;
    mpz_init_set_ui(one, 1);
    term->finding = dayan_congruence_create(term->reduced, one, term->fixed_modulus);
    mpz_clear(one);
    mpz_set(term->multiplier, dayan_congruence_figure(term->finding, DAYAN_MULTIPLIER));
    mpz_mul(term->product, remainder_of(term), term->multiplier);
    mpz_mul(term->product, term->product, term->cofactor);
}

static bool disagree(const struct term *a, const struct term *b) {
    mpz_t common;
    mpz_init(common);
    mpz_gcd(common, modulus_of(a), modulus_of(b));
    const bool agree = mpz_congruent_p(remainder_of(a), remainder_of(b), common);
    mpz_clear(common);
    return !agree;
}

/* If the result misses a congruence, that one disagrees with some other. So only one row is
 * compared with the rest, not every pair. */
static bool find_conflict(dayan_system *system) {
    for (size_t row = 0; row < system->count; row++) {
        const struct term *term = &system->terms[row];
        if (mpz_congruent_p(system->solution.residue, remainder_of(term), modulus_of(term)))
            continue;
        size_t rival = 0;
        while (!disagree(term, &system->terms[rival]))
            rival++;
        system->conflict[0] = row < rival ? row : rival;
        system->conflict[1] = row < rival ? rival : row;
        return true;
    }
    return false;
}

static void solve(dayan_system *system) {
    for (size_t row = 0; row < system->count; row++) {
        if (!dayan_congruence_answer(system->terms[row].given, DAYAN_PERIOD)) {
            system->conflict[0] = system->conflict[1] = row;
            return;
        }
    }
    struct solution *solution = &system->solution;
    fix_moduli(system, solution->period);
    for (size_t row = 0; row < system->count; row++) {
        work_term(&system->terms[row], solution->period);
        mpz_add(system->sum, system->sum, system->terms[row].product);
    }
    mpz_mod(solution->residue, system->sum, solution->period);
    if (find_conflict(system))
        mpz_set_ui(solution->period, 0);
}

dayan_system *dayan_system_create(dayan_congruence *const *congruences, size_t count) {
    if (count == 0)
        return NULL;
    dayan_system *system = allocate(1, sizeof *system);
    system->terms = allocate(count, sizeof *system->terms);
    system->count = count;
    mpz_inits(system->sum, system->solution.residue, system->solution.period, NULL);
    for (size_t row = 0; row < count; row++) {
        struct term *term = &system->terms[row];
        term->given = congruences[row];
        mpz_inits(term->fixed_modulus, term->cofactor, term->reduced, term->multiplier,
                  term->product, NULL);
    }
    solve(system);
    return system;
}

void dayan_system_destroy(dayan_system *system) {
    if (!system)
        return;
    for (size_t row = 0; row < system->count; row++) {
        struct term *term = &system->terms[row];
        dayan_congruence_destroy(term->finding);
        mpz_clears(term->fixed_modulus, term->cofactor, term->reduced, term->multiplier,
                   term->product, NULL);
    }
    mpz_clears(system->sum, system->solution.residue, system->solution.period, NULL);
    free(system->terms);
    free(system);
}

static bool is_solvable(const dayan_system *system) {
    return mpz_sgn(system->solution.period) != 0;
}

size_t dayan_system_count(const dayan_system *system) {
    return system->count;
}

const dayan_congruence *dayan_system_given(const dayan_system *system, size_t row) {
    return system->terms[row].given;
}

const dayan_congruence *dayan_system_finding(const dayan_system *system, size_t row) {
    return is_solvable(system) ? system->terms[row].finding : NULL;
}

mpz_srcptr dayan_system_term(const dayan_system *system, size_t row, dayan_term term) {
    const struct term *figures = &system->terms[row];
    const mpz_srcptr all[] = {
        [DAYAN_REMAINDER] = dayan_congruence_answer(figures->given, DAYAN_RESIDUE),
        [DAYAN_MODULUS] = dayan_congruence_answer(figures->given, DAYAN_PERIOD),
        [DAYAN_FIXED_MODULUS] = figures->fixed_modulus,
        [DAYAN_COFACTOR] = figures->cofactor,
        [DAYAN_REDUCED] = figures->reduced,
        [DAYAN_TERM_MULTIPLIER] = figures->multiplier,
        [DAYAN_TERM_PRODUCT] = figures->product,
    };
    return is_solvable(system) || term <= DAYAN_MODULUS ? all[term] : NULL;
}

mpz_srcptr dayan_system_sum(const dayan_system *system) {
    return is_solvable(system) ? system->sum : NULL;
}

mpz_srcptr dayan_system_answer(const dayan_system *system, dayan_answer part) {
    return solution_part(&system->solution, part);
}

bool dayan_system_conflict(const dayan_system *system, size_t *first, size_t *second) {
    *first = system->conflict[0];
    *second = system->conflict[1];
    return !is_solvable(system);
}
