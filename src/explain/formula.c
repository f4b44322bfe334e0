#include "explain/formula.h"

const char *coefficient_text(struct narration *narration, mpz_srcptr coefficient) {
    return is_one(coefficient) ? "" : num(narration, coefficient);
}

const char *congruence_text(struct narration *narration, const dayan_congruence *congruence) {
    return phrase(narration, "%s%s",
                  coefficient_text(narration, dayan_congruence_figure(congruence, DAYAN_GIVEN_A)),
                  residue_text(narration, dayan_congruence_figure(congruence, DAYAN_GIVEN_C),
                               dayan_congruence_figure(congruence, DAYAN_GIVEN_B)));
}

const char *residue_text(struct narration *narration, mpz_srcptr residue, mpz_srcptr modulus) {
    return phrase(narration, "%s ≡ %s (mod %s)", unknown(narration), num(narration, residue),
                  num(narration, modulus));
}

const char *division_text(struct narration *narration, mpz_srcptr total, mpz_srcptr modulus) {
    return phrase(narration, "%s = %s × %s + %s", num(narration, total),
                  num(narration, divided(narration->pool, total, modulus)), num(narration, modulus),
                  num(narration, modulo(narration->pool, total, modulus)));
}

bool is_remainder(mpz_srcptr number, mpz_srcptr modulus) {
    return mpz_sgn(number) >= 0 && mpz_cmp(number, modulus) < 0;
}

const char *trial_text(struct narration *narration, const dayan_congruence *congruence,
                       mpz_srcptr x) {
    mpz_srcptr a = dayan_congruence_figure(congruence, DAYAN_GIVEN_A);
    const char *division = division_text(narration, multiplied(narration->pool, a, x),
                                         dayan_congruence_figure(congruence, DAYAN_BOARD_B));
    return is_one(a) ? division
                     : phrase(narration, "%s × %s = %s", num(narration, a), operand(narration, x),
                              division);
}

const char *check_text(struct narration *narration, const dayan_congruence *congruence,
                       mpz_srcptr x) {
    mpz_srcptr b = dayan_congruence_figure(congruence, DAYAN_BOARD_B);
    mpz_srcptr c = dayan_congruence_figure(congruence, DAYAN_GIVEN_C);
    const char *trial = trial_text(narration, congruence, x);
    return is_remainder(c, b)
               ? trial
               : phrase(narration, "%s ≡ %s (mod %s)", trial, num(narration, c), num(narration, b));
}

const char *obstacle_text(struct narration *narration, const dayan_congruence *congruence) {
    mpz_srcptr gcd = dayan_congruence_figure(congruence, DAYAN_GCD);
    mpz_srcptr a = dayan_congruence_figure(congruence, DAYAN_GIVEN_A);
    mpz_srcptr b = dayan_congruence_figure(congruence, DAYAN_BOARD_B);
    const char *c = num(narration, dayan_congruence_figure(congruence, DAYAN_GIVEN_C));
    const char *x = unknown(narration);
    if (equal(gcd, b))
        return phrase(narration,
                      tr("%s%s is always a multiple of %s, but %s is not, so no %s can work."),
                      num(narration, a), x, num(narration, b), c, x);
    if (equal(gcd, a))
        return phrase(narration,
                      tr("%s%s and %s are multiples of %s, but %s is not, so no %s can work."),
                      num(narration, a), x, num(narration, b), num(narration, gcd), c, x);
    return phrase(narration, tr("%s divides both %s and %s but not %s, so no %s can work."),
                  num(narration, gcd), num(narration, a), num(narration, b), c, x);
}

void say_multiples(struct narration *narration, mpz_srcptr period) {
    if (is_one(period))
        say(narration, PURPOSE_ANSWER, tr("Answer."),
            tr("Every integer works. The smallest positive one is %s = 1."), unknown(narration));
    else
        say(narration, PURPOSE_ANSWER, tr("Answer."),
            tr("Just the multiples of %s work. The smallest positive one is %s = %s."),
            num(narration, period), unknown(narration), num(narration, period));
}

void say_all_solutions(struct narration *narration, mpz_srcptr smallest, mpz_srcptr period) {
    if (!equal(smallest, period))
        say(narration, PURPOSE_DETAIL, tr("All answers."), tr("%s: %s, for any integer %s."),
            residue_text(narration, smallest, period),
            family_text(narration, unknown(narration), smallest, period), free_letter(narration));
}

const char *inverse_text(struct narration *narration, const dayan_congruence *congruence) {
    mpz_srcptr b = dayan_congruence_figure(congruence, DAYAN_BOARD_B);
    mpz_srcptr inverse = dayan_congruence_answer(congruence, DAYAN_RESIDUE);
    if (!is_one(dayan_congruence_figure(congruence, DAYAN_GIVEN_C)) || is_one(b) ||
        narration->second_unknown)
        return NULL;
    const char *a = num(narration, dayan_congruence_figure(congruence, DAYAN_GIVEN_A));
    return inverse ? phrase(narration, tr("the inverse of %s modulo %s is %s"), a,
                            num(narration, b), num(narration, inverse))
                   : phrase(narration, tr("%s has no inverse modulo %s"), a, num(narration, b));
}

const char *term_text(struct narration *narration, mpz_srcptr coefficient, const char *name) {
    return phrase(narration, "%s %s%s", mpz_sgn(coefficient) < 0 ? "−" : "+",
                  coefficient_text(narration, absolute(narration->pool, coefficient)), name);
}

const char *family_text(struct narration *narration, const char *name, mpz_srcptr one,
                        mpz_srcptr spacing) {
    return phrase(narration, "%s = %s %s", name, num(narration, one),
                  term_text(narration, spacing, free_letter(narration)));
}

const char *combination_text(struct narration *narration, mpz_srcptr a, mpz_srcptr x, mpz_srcptr b,
                             mpz_srcptr y) {
    struct pool *pool = narration->pool;
    return phrase(narration, "%s × %s %s %s × %s = %s", num(narration, a), operand(narration, x),
                  mpz_sgn(b) < 0 ? "−" : "+", num(narration, absolute(pool, b)),
                  operand(narration, y),
                  num(narration, plus(pool, multiplied(pool, a, x), multiplied(pool, b, y))));
}

const char *question_text(struct narration *narration, const struct problem *problem) {
    switch (problem->asked) {
    case ASKED_LARGEST:
        if (!problem->range.least && problem->range.most && mpz_sgn(problem->range.most) > 0)
            /* Translators: each of these must be a wording, so that it can be typed in again. */
            return tr("the largest integer solution"); /* which need not be positive */
        return tr("the largest solution");
    case ASKED_NTH:
        return phrase(narration, tr("solution number %s"), num(narration, problem->asked_number));
    case ASKED_CLOSEST:
        return phrase(narration, tr("the solution closest to %s"),
                      num(narration, problem->asked_number));
    case ASKED_COUNT:
        return tr("the number of solutions");
    case ASKED_SUM:
        return tr("the sum of the solutions");
    case ASKED_ALL:
        return tr("all the solutions");
    default:
        return tr("the smallest solution");
    }
}
