/* Other questions that a solved congruence answers. */
#include "core/congruence.h"

static void hand_over(mpz_ptr output, mpz_ptr value, bool is_found) {
    if (output && is_found)
        mpz_swap(output, value);
    mpz_clear(value);
}

/* Of a·x + b·y = total. */
static bool solve_for_y(const dayan_congruence *congruence, mpz_srcptr total, mpz_srcptr x,
                        mpz_ptr y) {
    mpz_t rest;
    mpz_init_set(rest, total);
    mpz_submul(rest, congruence->a, x);
    const bool is_whole = mpz_divisible_p(rest, congruence->b);
    mpz_tdiv_q(rest, rest, congruence->b);
    hand_over(y, rest, is_whole);
    return is_whole;
}

bool dayan_congruence_partner(const dayan_congruence *congruence, mpz_srcptr x, mpz_ptr y) {
    return congruence && x && solve_for_y(congruence, congruence->c, x, y);
}

bool dayan_congruence_bezout(const dayan_congruence *congruence, mpz_ptr x, mpz_ptr y) {
    mpz_srcptr multiplier = dayan_congruence_figure(congruence, DAYAN_MULTIPLIER);
    if (!multiplier)
        return false;
    if (x)
        mpz_set(x, multiplier);
    return solve_for_y(congruence, dayan_congruence_figure(congruence, DAYAN_GCD), multiplier, y);
}

bool dayan_solutions_within(mpz_srcptr residue, mpz_srcptr period, mpz_srcptr least,
                            mpz_srcptr most, mpz_ptr first, mpz_ptr count) {
    if (!residue || !period || !least || mpz_sgn(period) <= 0)
        return false;
    mpz_t found;
    mpz_t how_many;
    mpz_init(found);
    mpz_init_set_si(how_many, -1);
    mpz_sub(found, residue, least);
    mpz_mod(found, found, period);
    mpz_add(found, found, least);
    const bool is_within_range = !most || mpz_cmp(found, most) <= 0;
    if (most) {
        mpz_sub(how_many, most, found);
        mpz_fdiv_q(how_many, how_many, period);
        mpz_add_ui(how_many, how_many, 1);
    }
    hand_over(first, found, is_within_range);
    hand_over(count, how_many, is_within_range);
    return is_within_range;
}
