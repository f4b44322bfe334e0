/* What a problem asks, where its words leave that unsaid. docs/notation.md has the rules. */
#include "input/group/walk.h"

#include "base/arithmetic.h"

/* The least common multiple of the moduli; or with `reduced`, the spacing of the solutions. */
static mpz_srcptr common_modulus(struct problem *problem, bool reduced) {
    struct pool *pool = &problem->numbers;
    mpz_ptr common = pool_number(pool);
    mpz_set_ui(common, 1);
    for (size_t i = 0; i < problem->count; i++) {
        const struct congruence *one = &problem->congruences[i];
        mpz_lcm(common, common,
                reduced ? divided(pool, one->b, common_divisor(pool, one->a, one->b)) : one->b);
    }
    return common;
}

static bool starts_at_zero_or_one(struct range range) {
    return range.least && mpz_sgn(range.least) >= 0 && mpz_cmp_ui(range.least, 1) <= 0;
}

/* Whether "all solutions" means more than the smallest one and the modulus would tell. */
static bool has_more_solutions(struct problem *problem, enum form form) {
    if (!has_evenly_spaced_solutions(form))
        return problem->range.least != NULL;
    return problem->range.most || !starts_at_zero_or_one(problem->range) ||
           !equal(common_modulus(problem, true), common_modulus(problem, false));
}

/* For a question about all the solutions. There may be none, and then any bounds will do. */
static enum cause fault_of_extent(struct problem *problem, bool lacks_bound) {
    dayan_congruence **given = problem_solve_each(problem);
    dayan_system *system = dayan_system_create(given, problem->count);
    mpz_srcptr residue = dayan_system_answer(system, DAYAN_RESIDUE);
    mpz_ptr count = pool_number(&problem->numbers);
    const bool is_endless = residue && lacks_bound;
    if (residue && !lacks_bound)
        dayan_solutions_within(residue, dayan_system_answer(system, DAYAN_PERIOD),
                               problem->range.least, problem->range.most,
                               pool_number(&problem->numbers), count);
    dayan_system_destroy(system);
    destroy_each(given, problem->count);
    if (is_endless)
        return FAULT_ENDLESS;
    return mpz_cmp_ui(count, MOST_LISTED_SOLUTIONS) > 0 ? FAULT_TOO_MANY_SOLUTIONS : FAULT_NONE;
}

/* With no lower bound the answer is positive, unless the question itself looks further. */
static void settle_least(const struct outline *outline, struct problem *problem) {
    const bool is_below_one = problem->range.most && mpz_sgn(problem->range.most) <= 0;
    const bool is_open =
        !outline->has_sign && (is_below_one || problem->asked == ASKED_CLOSEST ||
                               (problem->asked == ASKED_LARGEST && outline->says_integer));
    if ((outline->says_positive && !outline->has_worded_least) ||
        (!problem->range.least && !is_open))
        problem_raise_least(problem, from_long(&problem->numbers, 1));
    else if (outline->has_sign)
        problem_raise_least(problem, from_long(&problem->numbers, 0));
}

/* With no bound, a textbook lists or counts the solutions that differ modulo m. */
static void settle_classes(const struct outline *outline, struct problem *problem) {
    struct pool *pool = &problem->numbers;
    const bool is_free = !outline->has_least && !outline->has_sign;
    const bool is_counted = problem->asked == ASKED_CLASSES && is_free;
    const bool is_listed = problem->asked == ASKED_ALL && starts_at_zero_or_one(problem->range) &&
                           has_more_solutions(problem, outline->form);
    if (problem->range.most || !(is_counted || is_listed))
        return;
    if (is_free)
        mpz_set_ui(problem->range.least, 0);
    mpz_srcptr last = minus(pool, common_modulus(problem, false), from_long(pool, 1));
    problem_lower_most(problem, plus(pool, problem->range.least, last));
}

static enum cause fault_of_solutions(struct outline *outline, struct problem *problem) {
    const struct range *range = &problem->range;
    if (outline->has_worded_bound && range->least && range->most &&
        mpz_cmp(range->least, range->most) > 0)
        return FAULT_EMPTY_RANGE;
    settle_least(outline, problem);
    settle_classes(outline, problem);
    if (problem->asked == ASKED_ALL && !(range->least && range->most)) {
        problem->asked = ASKED_SMALLEST;
        outline->question = NULL;
    }
    if (!range->least && !outline->question)
        problem->asked = ASKED_LARGEST;
    const enum asked asked = problem->asked;
    const bool needs_most = asked != ASKED_SMALLEST && asked != ASKED_NTH && asked != ASKED_CLOSEST;
    const bool needs_least = asked != ASKED_LARGEST && asked != ASKED_CLOSEST;
    const bool lacks_bound = (needs_most && !range->most) || (needs_least && !range->least);
    return lacks_bound || asked == ASKED_ALL ? fault_of_extent(problem, lacks_bound) : FAULT_NONE;
}

/* A sign is for both unknowns, unless the words name only one. */
static enum cause fault_of_equation(struct outline *outline, struct problem *problem) {
    struct pool *pool = &problem->numbers;
    const struct congruence *equation = problem->congruences;
    const bool names_one = outline->named[0] && !outline->named[1];
    if ((outline->has_sign || outline->has_worded_least) && !names_one)
        problem_raise_least(problem, from_long(pool, !outline->has_worded_least));
    if (!problem->range.least ||
        (problem->asked != ASKED_COUNT && problem->asked != ASKED_CLASSES)) {
        problem->asked = ASKED_SMALLEST;
        outline->question = NULL;
        return FAULT_NONE;
    }
    const bool is_solvable =
        mpz_divisible_p(equation->c, common_divisor(pool, equation->a, equation->b));
    return is_solvable && mpz_sgn(equation->a) != mpz_sgn(equation->b) ? FAULT_ENDLESS : FAULT_NONE;
}

struct fault settle_question(struct outline *outline, struct problem *problem) {
    enum cause cause = FAULT_NONE;
    if (has_evenly_spaced_solutions(outline->form))
        cause = fault_of_solutions(outline, problem);
    else if (outline->form == FORM_EQUATION)
        cause = fault_of_equation(outline, problem);
    outline->omits_solutions =
        outline->says_all && !outline->question && has_more_solutions(problem, outline->form);
    if (problem->asked == ASKED_CLASSES)
        problem->asked = ASKED_COUNT;
    if (cause == FAULT_ENDLESS && outline->unread_bound)
        return (struct fault){FAULT_WORDING, outline->unread_bound->start};
    return (struct fault){cause, outline->question ? outline->asked_at : outline->first->at};
}
