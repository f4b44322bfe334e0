/* The sides of a formula → a·x ≡ c (mod b). */
#include "input/parse/formula.h"

#include "base/arithmetic.h"

bool check_modulus(struct formula *formula) {
    const struct value *modulus = &formula->modulus;
    if (modulus->has_unknown)
        return parser_fail(&formula->parser, FAULT_UNKNOWN_MODULUS, modulus->at);
    if (modulus->is_fraction)
        return parser_fail(&formula->parser, FAULT_NOT_WHOLE, modulus->at);
    return mpz_sgn(modulus->constant) != 0 ||
           parser_fail(&formula->parser, FAULT_ZERO_MODULUS, modulus->at);
}

bool take_congruence(struct formula *formula, mpz_srcptr a, mpz_srcptr c, enum form form) {
    struct parser *parser = &formula->parser;
    const size_t at = formula->left.at;
    if (parser->unknowns[1] && form != FORM_EQUATION)
        return parser_fail(parser, FAULT_TWO_UNKNOWNS, parser->second_at);
    if (!check_modulus(formula))
        return false;
    if (!within_digit_limit(a) || !within_digit_limit(c) ||
        !within_digit_limit(formula->modulus.constant))
        return parser_fail(parser, FAULT_TOO_MANY_DIGITS, at);
    problem_add(formula->problem, a, c, formula->modulus.constant);
    formula->form = formula->form == FORM_NONE ? form : FORM_SYSTEM;
    return formula->problem->count <= MOST_CONGRUENCES ||
           parser_fail(parser, FAULT_TOO_MANY_CONGRUENCES, at);
}

/* x ≡ n/d is d·x ≡ n, provided that d has an inverse. 1/d asks whether it has, so is not refused.
 */
static bool take_fraction(struct formula *formula, const struct value *fraction, enum form form) {
    struct pool *pool = &formula->problem->numbers;
    if (!check_modulus(formula))
        return false;
    const bool defined =
        is_one(fraction->constant) ||
        is_one(common_divisor(pool, fraction->denominator, formula->modulus.constant));
    return defined ? take_congruence(formula, fraction->denominator, fraction->constant, form)
                   : parser_fail(&formula->parser, FAULT_UNDEFINED_FRACTION, fraction->at);
}

bool take_value(struct formula *formula, const struct value *value) {
    if (value->has_unknown)
        return parser_refuse(&formula->parser, FAULT_NO_RELATION);
    if (value->is_fraction)
        return take_fraction(formula, value, FORM_INVERSE);
    return take_congruence(formula, value->denominator, value->constant, FORM_NAMELESS);
}

/* With no modulus, the coefficient of the second unknown serves as one. */
bool take_relation(struct formula *formula, bool has_modulus) {
    struct parser *parser = &formula->parser;
    struct pool *pool = &formula->problem->numbers;
    const struct value *unknown = formula->left.has_unknown ? &formula->left : &formula->right;
    const struct value *other = formula->left.has_unknown ? &formula->right : &formula->left;
    if (!unknown->has_unknown)
        return parser_fail(parser, FAULT_NO_UNKNOWN, formula->left.at);
    if (other->is_fraction)
        return has_modulus && value_is_letter(unknown)
                   ? take_fraction(formula, other, FORM_COEFFICIENT)
                   : parser_fail(parser, FAULT_FRACTION, other->at);
    mpz_srcptr a = minus(pool, unknown->slopes[0], other->slopes[0]);
    mpz_srcptr c = minus(pool, other->constant, unknown->constant);
    const bool is_alone = !other->has_unknown && mpz_sgn(unknown->constant) == 0;
    if (has_modulus)
        return take_congruence(formula, a, c,
                               !is_one(a) || unknown->has_coefficient ? FORM_COEFFICIENT
                               : is_alone                             ? FORM_PLAIN
                                                                      : FORM_BARE);
    mpz_sub(formula->modulus.constant, unknown->slopes[1], other->slopes[1]);
    formula->problem->second_unknown = parser->unknowns[1];
    return mpz_sgn(a) && mpz_sgn(formula->modulus.constant)
               ? take_congruence(formula, a, c, FORM_EQUATION)
               : parser_fail(parser, FAULT_UNKNOWN_CANCELS, formula->left.at);
}
