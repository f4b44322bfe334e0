/* The figures of the general method. */
#include "core/system.h"

#include "base/memory.h"

static mpz_srcptr remainder_of(const struct system_row *figures) {
    return figures->given->solution.residue;
}

static mpz_srcptr modulus_of(const struct system_row *figures) {
    return figures->given->solution.period;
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
        claims[row] = (struct claim){modulus_of(&system->rows[row]), row};
        mpz_lcm(lcm, lcm, claims[row].modulus);
    }
    qsort(claims, system->count, sizeof *claims, smallest_first);

    mpz_t unclaimed;
    mpz_t beyond;
    mpz_init_set(unclaimed, lcm);
    mpz_init(beyond);
    for (size_t i = 0; i < system->count; i++) {
        mpz_ptr fixed = system->rows[claims[i].row].fixed_modulus;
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

static void work_row(struct system_row *figures, mpz_srcptr product) {
    mpz_divexact(figures->cofactor, product, figures->fixed_modulus);
    mpz_mod(figures->reduced, figures->cofactor, figures->fixed_modulus);
    if (mpz_cmp_ui(figures->fixed_modulus, 1) == 0)
        return;
    mpz_t one;
    mpz_init_set_ui(one, 1);
    figures->finding = dayan_congruence_create(figures->reduced, one, figures->fixed_modulus);
    mpz_clear(one);
    mpz_set(figures->multiplier, dayan_congruence_figure(figures->finding, DAYAN_MULTIPLIER));
    mpz_mul(figures->term, remainder_of(figures), figures->multiplier);
    mpz_mul(figures->term, figures->term, figures->cofactor);
}

static bool disagree(const struct system_row *a, const struct system_row *b) {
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
        const struct system_row *figures = &system->rows[row];
        if (mpz_congruent_p(system->solution.residue, remainder_of(figures), modulus_of(figures)))
            continue;
        size_t rival = 0;
        while (!disagree(figures, &system->rows[rival]))
            rival++;
        system->conflict[0] = row < rival ? row : rival;
        system->conflict[1] = row < rival ? rival : row;
        return true;
    }
    return false;
}

static void solve(dayan_system *system) {
    for (size_t row = 0; row < system->count; row++) {
        if (!dayan_congruence_answer(system->rows[row].given, DAYAN_PERIOD)) {
            system->conflict[0] = system->conflict[1] = row;
            return;
        }
    }
    struct solution *solution = &system->solution;
    fix_moduli(system, solution->period);
    for (size_t row = 0; row < system->count; row++) {
        work_row(&system->rows[row], solution->period);
        mpz_add(system->sum, system->sum, system->rows[row].term);
    }
    mpz_mod(solution->residue, system->sum, solution->period);
    if (find_conflict(system))
        mpz_set_ui(solution->period, 0);
}

dayan_system *dayan_system_create(dayan_congruence *const *congruences, size_t count) {
    if (!congruences || count == 0)
        return NULL;
    for (size_t row = 0; row < count; row++) {
        if (!congruences[row])
            return NULL;
    }
    dayan_system *system = allocate(1, sizeof *system);
    system->rows = allocate(count, sizeof *system->rows);
    system->count = count;
    mpz_inits(system->sum, system->solution.residue, system->solution.period, NULL);
    for (size_t row = 0; row < count; row++) {
        struct system_row *figures = &system->rows[row];
        figures->given = congruences[row];
        mpz_inits(figures->fixed_modulus, figures->cofactor, figures->reduced, figures->multiplier,
                  figures->term, NULL);
    }
    solve(system);
    return system;
}

void dayan_system_destroy(dayan_system *system) {
    if (!system)
        return;
    for (size_t row = 0; row < system->count; row++) {
        struct system_row *figures = &system->rows[row];
        dayan_congruence_destroy(figures->finding);
        mpz_clears(figures->fixed_modulus, figures->cofactor, figures->reduced, figures->multiplier,
                   figures->term, NULL);
    }
    mpz_clears(system->sum, system->solution.residue, system->solution.period, NULL);
    free(system->rows);
    free(system);
}

static bool is_solvable(const dayan_system *system) {
    return system && mpz_sgn(system->solution.period) != 0;
}

size_t dayan_system_count(const dayan_system *system) {
    return system ? system->count : 0;
}

const dayan_congruence *dayan_system_given(const dayan_system *system, size_t row) {
    return row < dayan_system_count(system) ? system->rows[row].given : NULL;
}

const dayan_congruence *dayan_system_finding(const dayan_system *system, size_t row) {
    return is_solvable(system) && row < system->count ? system->rows[row].finding : NULL;
}

mpz_srcptr dayan_system_term(const dayan_system *system, size_t row, dayan_term which) {
    if (row >= dayan_system_count(system) || !is_within(which, DAYAN_TERM_PRODUCT))
        return NULL;
    const struct system_row *figures = &system->rows[row];
    const mpz_srcptr all[] = {
        [DAYAN_REMAINDER] = dayan_congruence_answer(figures->given, DAYAN_RESIDUE),
        [DAYAN_MODULUS] = dayan_congruence_answer(figures->given, DAYAN_PERIOD),
        [DAYAN_FIXED_MODULUS] = figures->fixed_modulus,
        [DAYAN_COFACTOR] = figures->cofactor,
        [DAYAN_REDUCED] = figures->reduced,
        [DAYAN_TERM_MULTIPLIER] = figures->multiplier,
        [DAYAN_TERM_PRODUCT] = figures->term,
    };
    return is_solvable(system) || which <= DAYAN_MODULUS ? all[which] : NULL;
}

mpz_srcptr dayan_system_sum(const dayan_system *system) {
    return is_solvable(system) ? system->sum : NULL;
}

mpz_srcptr dayan_system_answer(const dayan_system *system, dayan_answer part) {
    return system ? solution_part(&system->solution, part) : NULL;
}

bool dayan_system_conflict(const dayan_system *system, size_t *first, size_t *second) {
    if (!system)
        return false;
    if (first)
        *first = system->conflict[0];
    if (second)
        *second = system->conflict[1];
    return !is_solvable(system);
}
