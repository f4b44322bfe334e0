/* Advice gives the user's own problem only if all of it was read, so that it has the same answer.
 */
#include "explain/messages/advice.h"

#include "explain/formula.h"
#include "explain/kinds/solutions.h"
#include "explain/working.h"

enum { ADVICE_DIGITS = 40 };

/* The problem again, with a bound that holds ten solutions. */
static const char *bound_advice(struct narration *narration, struct working *working) {
    struct pool *pool = narration->pool;
    struct problem *problem = &working->problem;
    mpz_srcptr period = working_answer(working, DAYAN_PERIOD);
    if (problem->second_unknown || *problem->unread)
        return NULL;
    mpz_srcptr width =
        minus(pool, multiplied(pool, period, from_long(pool, 10)), from_long(pool, 1));
    if (problem->range.most)
        problem_raise_least(problem, minus(pool, problem->range.most, width));
    else if (!problem->range.least)
        problem_raise_least(problem, from_long(pool, 1));
    problem_lower_most(problem, plus(pool, problem->range.least, width));
    return phrase(narration, tr("With a bound of your choice, this form works: %s"),
                  working->kind->statement(narration, working));
}

static const char *formula_advice(struct narration *narration, const struct working *working) {
    const struct solutions solutions = solutions_of(narration->pool, working);
    const char *k = free_letter(narration);
    return phrase(
        narration, tr("They are %s = %s %s, for %s from 0 to %s."), unknown(narration),
        num(narration, solutions.first), term_text(narration, solutions.period, k), k,
        num(narration, minus(narration->pool, solutions.count, from_long(narration->pool, 1))));
}

/* An answer is positive unless a bound says otherwise, but a remainder may be 0. */
static const char *remainder_advice(struct narration *narration, const struct problem *problem,
                                    bool may_be_inverse) {
    const struct congruence *one = problem->congruences;
    const char *c = num(narration, one->c);
    const char *b = num(narration, one->b);
    const char *remainder = phrase(narration, "x = %s mod %s%s", c, b,
                                   mpz_divisible_p(one->c, one->b) ? ", x ≥ 0" : "");
    if (!may_be_inverse)
        return phrase(narration, tr("For the remainder, type “%s”."), remainder);
    return phrase(narration,
                  tr("For the remainder, type “%s”. For the inverse, type “%sx = 1 mod %s”."),
                  remainder, c, b);
}

/* Advice in the user's own numbers, or NULL. These causes come from a problem that was built. */
static const char *own_advice(struct pool *pool, const struct document *document,
                              struct fault fault) {
    const enum cause cause = fault.cause;
    if (cause != FAULT_ENDLESS && cause != FAULT_TOO_MANY_SOLUTIONS && cause != FAULT_NAMELESS &&
        cause != FAULT_ONLY_REMAINDER)
        return NULL;
    struct working working;
    working_init(&working, document, document_index_at(document, fault.at), DAYAN_PACE_DIVIDE);
    struct narration narration =
        narration_of(pool, cause == FAULT_TOO_MANY_SOLUTIONS ? ALL_DIGITS : ADVICE_DIGITS,
                     working.problem.unknown);
    const char *advice = NULL;
    if (cause == FAULT_ENDLESS)
        advice = bound_advice(&narration, &working);
    else if (cause == FAULT_TOO_MANY_SOLUTIONS)
        advice = formula_advice(&narration, &working);
    else
        advice = remainder_advice(&narration, &working.problem, cause == FAULT_NAMELESS);
    working_finish(&working);
    return narration.has_shortened ? "" : advice;
}

const char *advice_for(struct pool *pool, const struct document *document, struct fault fault) {
    const char *advice = own_advice(pool, document, fault);
    if (advice)
        return advice;
    return fault_example(fault) ? pool_format(pool, tr("This form works: %s"), fault_example(fault))
                                : "";
}
