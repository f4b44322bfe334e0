/* Advice gives the user's own problem only if all of it was read, so that it has the same answer.
 */
#include "explain/messages/advice.h"

#include "explain/formula.h"
#include "explain/kind.h"
#include "explain/kinds/solutions.h"

enum { ADVICE_DIGITS = 40 };

/* Ten times the spacing of the solutions will do. */
static const char *bound_advice(struct voice *voice, struct working *working) {
    struct pool *pool = voice->pool;
    struct problem *problem = &working->problem;
    mpz_srcptr period = working_answer(working, DAYAN_PERIOD);
    if (!period || problem->second_unknown || *problem->unread)
        return NULL;
    mpz_srcptr width =
        minus(pool, multiplied(pool, period, from_long(pool, 10)), from_long(pool, 1));
    if (problem->range.most)
        problem_raise_least(problem, minus(pool, problem->range.most, width));
    else if (!problem->range.least)
        problem_raise_least(problem, from_long(pool, 1));
    problem_lower_most(problem, plus(pool, problem->range.least, width));
    return phrase(voice, tr("With a bound of your choice, this form works: %s"),
                  working->kind->statement(voice, working));
}

static const char *formula_advice(struct voice *voice, const struct working *working) {
    const struct family family = family_of(voice->pool, working);
    const char *k = free_letter(voice);
    return phrase(voice, tr("They are %s = %s %s, for %s from 0 to %s."), unknown(voice),
                  num(voice, family.first), term_text(voice, family.period, k), k,
                  num(voice, minus(voice->pool, family.count, from_long(voice->pool, 1))));
}

/* An answer is positive unless a bound says otherwise, but a remainder may be 0. */
static const char *remainder_advice(struct voice *voice, const struct problem *problem,
                                    bool may_be_inverse) {
    const struct congruence *one = problem->congruences;
    const char *c = num(voice, one->c);
    const char *b = num(voice, one->b);
    const char *remainder =
        phrase(voice, "x = %s mod %s%s", c, b, mpz_divisible_p(one->c, one->b) ? ", x ≥ 0" : "");
    if (!may_be_inverse)
        return phrase(voice, tr("For the remainder, type “%s”."), remainder);
    return phrase(voice,
                  tr("For the remainder, type “%s”. For the inverse, type “%sx = 1 mod %s”."),
                  remainder, c, b);
}

/* NULL if there is none. Each of these causes comes from a problem that was read whole. */
static const char *own_advice(struct pool *pool, const struct list *list, struct fault fault) {
    const enum cause cause = fault.cause;
    if (cause != FAULT_ENDLESS && cause != FAULT_TOO_MANY_SOLUTIONS && cause != FAULT_NAMELESS &&
        cause != FAULT_ONLY_REMAINDER)
        return NULL;
    struct working working;
    working_init(&working, list, list_index_at(list, fault.at), DAYAN_PACE_DIVIDE);
    struct voice voice =
        voice_of(pool, cause == FAULT_TOO_MANY_SOLUTIONS ? ALL_DIGITS : ADVICE_DIGITS,
                 working.problem.unknown);
    const char *advice = NULL;
    if (cause == FAULT_ENDLESS)
        advice = bound_advice(&voice, &working);
    else if (cause == FAULT_TOO_MANY_SOLUTIONS)
        advice = formula_advice(&voice, &working);
    else
        advice = remainder_advice(&voice, &working.problem, cause == FAULT_NAMELESS);
    working_finish(&working);
    return voice.has_shortened ? "" : advice;
}

const char *advice_for(struct pool *pool, const struct list *list, struct fault fault) {
    const char *advice = own_advice(pool, list, fault);
    if (advice)
        return advice;
    return fault_example(fault) ? pool_format(pool, tr("This form works: %s"), fault_example(fault))
                                : "";
}
