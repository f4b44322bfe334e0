#include "explain/formula.h"

const char *congruence_text(struct voice *voice, const dayan_congruence *congruence,
                            bool in_system) {
    mpz_srcptr a = dayan_congruence_figure(congruence, DAYAN_GIVEN_A);
    const bool omits_one = in_system || !voice->is_for_programs;
    return phrase(voice, "%s%s", omits_one && is_one(a) ? "" : num(voice, a),
                  residue_text(voice, dayan_congruence_figure(congruence, DAYAN_GIVEN_C),
                               dayan_congruence_figure(congruence, DAYAN_GIVEN_B)));
}

const char *residue_text(struct voice *voice, mpz_srcptr residue, mpz_srcptr modulus) {
    return phrase(voice, "%s ≡ %s (mod %s)", unknown(voice), num(voice, residue),
                  num(voice, modulus));
}

const char *division_text(struct voice *voice, mpz_srcptr total, mpz_srcptr modulus) {
    return phrase(voice, "%s = %s × %s + %s", num(voice, total),
                  num(voice, divided(voice->pool, total, modulus)), num(voice, modulus),
                  num(voice, modulo(voice->pool, total, modulus)));
}

bool is_remainder(mpz_srcptr number, mpz_srcptr modulus) {
    return mpz_sgn(number) >= 0 && mpz_cmp(number, modulus) < 0;
}

const char *trial_text(struct voice *voice, const dayan_congruence *congruence, mpz_srcptr x) {
    mpz_srcptr a = dayan_congruence_figure(congruence, DAYAN_GIVEN_A);
    const char *division = division_text(voice, multiplied(voice->pool, a, x),
                                         dayan_congruence_figure(congruence, DAYAN_BOARD_B));
    return is_one(a) ? division
                     : phrase(voice, "%s × %s = %s", num(voice, a), operand(voice, x), division);
}

const char *check_text(struct voice *voice, const dayan_congruence *congruence, mpz_srcptr x) {
    mpz_srcptr b = dayan_congruence_figure(congruence, DAYAN_BOARD_B);
    mpz_srcptr c = dayan_congruence_figure(congruence, DAYAN_GIVEN_C);
    const char *trial = trial_text(voice, congruence, x);
    return is_remainder(c, b)
               ? trial
               : phrase(voice, "%s ≡ %s (mod %s)", trial, num(voice, c), num(voice, b));
}

const char *obstacle_text(struct voice *voice, const dayan_congruence *congruence) {
    mpz_srcptr gcd = dayan_congruence_figure(congruence, DAYAN_GCD);
    mpz_srcptr a = dayan_congruence_figure(congruence, DAYAN_GIVEN_A);
    mpz_srcptr b = dayan_congruence_figure(congruence, DAYAN_BOARD_B);
    const char *c = num(voice, dayan_congruence_figure(congruence, DAYAN_GIVEN_C));
    const char *x = unknown(voice);
    if (equal(gcd, b))
        return phrase(voice,
                      tr("%s%s is always a multiple of %s, but %s is not, so no %s can work."),
                      num(voice, a), x, num(voice, b), c, x);
    if (equal(gcd, a))
        return phrase(voice,
                      tr("%s%s and %s are multiples of %s, but %s is not, so no %s can work."),
                      num(voice, a), x, num(voice, b), num(voice, gcd), c, x);
    return phrase(voice, tr("%s divides both %s and %s but not %s, so no %s can work."),
                  num(voice, gcd), num(voice, a), num(voice, b), c, x);
}

void say_multiples(struct voice *voice, mpz_srcptr period) {
    if (is_one(period))
        say(voice, PURPOSE_ANSWER, tr("Answer."),
            tr("Every integer works. The smallest positive one is %s = 1."), unknown(voice));
    else
        say(voice, PURPOSE_ANSWER, tr("Answer."),
            tr("Just the multiples of %s work. The smallest positive one is %s = %s."),
            num(voice, period), unknown(voice), num(voice, period));
}

void say_family(struct voice *voice, mpz_srcptr smallest, mpz_srcptr period) {
    const char *step = free_letter(voice);
    if (!equal(smallest, period))
        say(voice, PURPOSE_DETAIL, tr("All answers."), tr("%s = %s + %s%s, for any integer %s."),
            unknown(voice), num(voice, smallest), num(voice, period), step, step);
}

const char *term_text(struct voice *voice, mpz_srcptr coefficient, const char *name) {
    mpz_ptr size = pool_number(voice->pool);
    mpz_abs(size, coefficient);
    return phrase(voice, "%s %s%s", mpz_sgn(coefficient) < 0 ? "−" : "+",
                  is_one(size) ? "" : num(voice, size), name);
}

const char *combination_text(struct voice *voice, mpz_srcptr a, mpz_srcptr x, mpz_srcptr b,
                             mpz_srcptr y) {
    mpz_ptr size = pool_number(voice->pool);
    mpz_abs(size, b);
    return phrase(voice, "%s × %s %s %s × %s = %s", num(voice, a), operand(voice, x),
                  mpz_sgn(b) < 0 ? "−" : "+", num(voice, size), operand(voice, y),
                  num(voice, plus(voice->pool, multiplied(voice->pool, a, x),
                                  multiplied(voice->pool, b, y))));
}

const char *question_text(struct voice *voice, const struct problem *problem) {
    switch (problem->asked) {
    case ASKED_LARGEST:
        if (!problem->range.least && problem->range.most && mpz_sgn(problem->range.most) > 0)
            /* Translators: each of these must be a wording, so that it can be typed in again. */
            return tr("the largest integer solution"); /* which need not be positive */
        return tr("the largest solution");
    case ASKED_NTH:
        return phrase(voice, tr("solution number %s"), num(voice, problem->asked_number));
    case ASKED_CLOSEST:
        return phrase(voice, tr("the solution closest to %s"), num(voice, problem->asked_number));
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
