#include "input/parse/record.h"

#include "base/arithmetic.h"
#include "input/lex/numeral.h"

bool check_modulus(struct formula *formula) {
    const struct value *modulus = &formula->modulus;
    if (modulus->has_unknown)
        return parser_fail(&formula->parser, FAULT_UNKNOWN_MODULUS, modulus->at);
    if (modulus->is_fraction)
        return parser_fail(&formula->parser, FAULT_NOT_WHOLE, modulus->at);
    return mpz_sgn(modulus->constant) != 0 ||
           parser_fail(&formula->parser, FAULT_ZERO_MODULUS, modulus->at);
}

bool check_remainder(struct formula *formula) {
    const struct value *right = &formula->right;
    if (right->has_unknown && (formula->left.has_unknown || !value_is_letter(right)))
        return parser_fail(&formula->parser, FAULT_REMAINDER_UNKNOWN, right->at);
    return (mpz_sgn(right->constant) >= 0 &&
            mpz_cmpabs(right->constant, formula->modulus.constant) < 0) ||
           parser_fail(&formula->parser, FAULT_REMAINDER_RANGE, right->at);
}

bool record_congruence(struct formula *formula, mpz_srcptr a, mpz_srcptr c, enum form form) {
    struct parser *parser = &formula->parser;
    const size_t at = formula->left.at;
    if (parser->unknowns[1] && form != FORM_EQUATION)
        return parser_fail(parser, FAULT_TWO_UNKNOWNS, parser->second_at);
    if (!check_modulus(formula))
        return false;
    if (!within_digit_limit(a) || !within_digit_limit(c) ||
        !within_digit_limit(formula->modulus.constant))
        return parser_fail(parser, FAULT_TOO_MANY_DIGITS, at);
    if (formula->problem->count == MOST_CONGRUENCES)
        return parser_fail(parser, FAULT_TOO_MANY_CONGRUENCES, at);
    problem_add(formula->problem, a, c, formula->modulus.constant);
    formula->form = formula->form == FORM_NONE ? form : FORM_SYSTEM;
    return true;
}

/* x ≡ n/d is d·x ≡ n, provided that n/d means something. 1/d asks just that, so it always may. */
static bool record_fraction(struct formula *formula, const struct value *fraction, enum form form) {
    struct pool pool = {0};
    const bool defined =
        is_one(fraction->constant) ||
        is_one(common_divisor(&pool, fraction->denominator, formula->modulus.constant));
    pool_clear(&pool);
    if (!check_modulus(formula))
        return false;
    return defined ? record_congruence(formula, fraction->denominator, fraction->constant, form)
                   : parser_fail(&formula->parser, FAULT_UNDEFINED_FRACTION, fraction->at);
}

bool record_value(struct formula *formula, const struct value *value) {
    if (value->has_unknown)
        return parser_refuse(&formula->parser, FAULT_NO_RELATION);
    if (value->is_fraction)
        return record_fraction(formula, value, FORM_INVERSE);
    return record_congruence(formula, value->denominator, value->constant, FORM_NAMELESS);
}

bool record_relation(struct formula *formula) {
    const bool flipped = !formula->left.has_unknown;
    const struct value *unknown = flipped ? &formula->right : &formula->left;
    const struct value *other = flipped ? &formula->left : &formula->right;
    if (!unknown->has_unknown)
        return parser_fail(&formula->parser, FAULT_NO_UNKNOWN, formula->left.at);
    if (other->is_fraction)
        return value_is_letter(unknown) ? record_fraction(formula, other, FORM_COEFFICIENT)
                                        : parser_fail(&formula->parser, FAULT_FRACTION, other->at);
    if (!other->has_unknown && mpz_sgn(unknown->constant) == 0)
        return record_congruence(
            formula, unknown->slopes[0], other->constant,
            value_is_letter(unknown) && !unknown->has_coefficient ? FORM_PLAIN : FORM_COEFFICIENT);

    struct pool pool = {0};
    mpz_srcptr a = minus(&pool, unknown->slopes[0], other->slopes[0]);
    const bool is_bare = is_one(a) && !unknown->has_coefficient;
    const bool ok = record_congruence(formula, a, minus(&pool, other->constant, unknown->constant),
                                      is_bare ? FORM_BARE : FORM_COEFFICIENT);
    pool_clear(&pool);
    return ok;
}

bool record_equation(struct formula *formula) {
    const bool flipped = !formula->left.has_unknown;
    const struct value *first = flipped ? &formula->right : &formula->left;
    const struct value *other = flipped ? &formula->left : &formula->right;
    if (other->is_fraction)
        return parser_fail(&formula->parser, FAULT_FRACTION, other->at);
    struct pool pool = {0};
    mpz_srcptr a = minus(&pool, first->slopes[0], other->slopes[0]);
    mpz_sub(formula->modulus.constant, first->slopes[1], other->slopes[1]);
    const bool ok =
        mpz_sgn(a) && mpz_sgn(formula->modulus.constant)
            ? record_congruence(formula, a, minus(&pool, other->constant, first->constant),
                                FORM_EQUATION)
            : parser_fail(&formula->parser, FAULT_UNKNOWN_CANCELS, formula->left.at);
    pool_clear(&pool);
    return ok;
}
