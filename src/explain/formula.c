#include "explain/formula.h"

const char *congruence_text(struct voice *voice, const dayan_congruence *congruence,
                            bool in_system) {
    mpz_srcptr a = dayan_congruence_figure(congruence, DAYAN_GIVEN_A);
    return phrase(voice, "%s%s", in_system && is_one(a) ? "" : num(voice, a),
                  residue_text(voice, dayan_congruence_figure(congruence, DAYAN_GIVEN_C),
                               dayan_congruence_figure(congruence, DAYAN_GIVEN_B)));
}

const char *residue_text(struct voice *voice, mpz_srcptr residue, mpz_srcptr modulus) {
    return phrase(voice, "%s ≡ %s (mod %s)", unknown(voice), num(voice, residue),
                  num(voice, modulus));
}

const char *division_text(struct voice *voice, mpz_srcptr total, mpz_srcptr modulus,
                          mpz_srcptr rest) {
    struct pool *pool = voice->pool;
    return phrase(voice, "%s = %s × %s + %s", num(voice, total),
                  num(voice, divided(pool, minus(pool, total, rest), modulus)), num(voice, modulus),
                  operand(voice, rest));
}

const char *check_text(struct voice *voice, const dayan_congruence *congruence, mpz_srcptr x) {
    mpz_srcptr a = dayan_congruence_figure(congruence, DAYAN_GIVEN_A);
    const char *division = division_text(voice, multiplied(voice->pool, a, x),
                                         dayan_congruence_figure(congruence, DAYAN_BOARD_B),
                                         dayan_congruence_figure(congruence, DAYAN_GIVEN_C));
    return is_one(a) ? division
                     : phrase(voice, "%s × %s = %s", num(voice, a), num(voice, x), division);
}

const char *obstacle_text(struct voice *voice, const dayan_congruence *congruence) {
    return phrase(voice, "%s divides both %s and %s but not %s, so no %s can work.",
                  num(voice, dayan_congruence_figure(congruence, DAYAN_GCD)),
                  num(voice, dayan_congruence_figure(congruence, DAYAN_GIVEN_A)),
                  num(voice, dayan_congruence_figure(congruence, DAYAN_BOARD_B)),
                  num(voice, dayan_congruence_figure(congruence, DAYAN_GIVEN_C)), unknown(voice));
}

void say_if_zero(struct voice *voice, mpz_srcptr residue, mpz_srcptr period) {
    if (mpz_sgn(residue) == 0)
        say(voice, PURPOSE_ANSWER, "", "The smallest positive answer is %s = %s.", unknown(voice),
            num(voice, period));
}

void say_family(struct voice *voice, mpz_srcptr smallest, mpz_srcptr period) {
    const char *step = voice->unknown == 'k' || voice->unknown == 'K' ? "j" : "k";
    say(voice, PURPOSE_DETAIL, "All answers.", "%s = %s + %s%s, for any integer %s.",
        unknown(voice), num(voice, smallest), is_one(period) ? "" : num(voice, period), step, step);
}
