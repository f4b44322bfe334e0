/* Inverses and greatest common divisors, as functions or in words.
 *
 *     inverse = "inverse of" sum modulus | "inverse(" sum "," sum ")" | "pow(" sum ", -1," sum ")"
 *     gcd     = "gcd(" sum "," sum ")" | "gcd of" sum "and" sum | sum "和" sum "的最大公约数"    */
#include "base/arithmetic.h"
#include "input/parse/parts.h"

static bool parse_argument(struct parser *parser, struct value *value) {
    return parse_sum(parser, value, SPACE_MULTIPLIES) &&
           (lexer_accept(&parser->lexer, TOKEN_COMMA) || parser_refuse(parser, FAULT_NO_MODULUS));
}

/* The arguments of pow(a, -1, m) or inverse(a, m). */
static bool parse_call(struct formula *formula, bool has_exponent) {
    struct parser *parser = &formula->parser;
    const struct token open = parser->lexer.token;
    struct value *exponent = &formula->modulus;
    if (!lexer_accept(&parser->lexer, TOKEN_OPEN))
        return parser_refuse(parser, FAULT_POWER_CALL);
    if (!parse_argument(parser, &formula->right) ||
        (has_exponent && !parse_argument(parser, exponent)))
        return false;
    if (has_exponent &&
        (exponent->has_unknown || exponent->is_fraction || mpz_cmp_si(exponent->constant, -1) != 0))
        return parser_fail(parser, FAULT_POWER_CALL, exponent->at);
    value_reset(&formula->modulus);
    formula->is_closed = true;
    return parse_sum(parser, &formula->modulus, SPACE_MULTIPLIES) && parse_closing(parser, open);
}

bool parse_inverse(struct formula *formula) {
    struct parser *parser = &formula->parser;
    const bool is_pow = parser->lexer.token.kind == TOKEN_POW;
    lexer_advance(&parser->lexer);
    lexer_accept(&parser->lexer, TOKEN_COLON);
    /* Try "inverse of (3 + 4) mod 9" first; in inverse(7, 9) the comma stops that. */
    const struct parser start = *parser;
    if (!is_pow && parse_sum(parser, &formula->right, SPACE_MULTIPLIES))
        return parse_modulus(formula, &formula->right) && value_invert(parser, &formula->right);
    if (!is_pow && start.lexer.token.kind != TOKEN_OPEN)
        return false;
    *parser = start;
    value_reset(&formula->right);
    return parse_call(formula, is_pow) && value_invert(parser, &formula->right);
}

static bool record_gcd(struct formula *formula, struct value *a) {
    struct value *b = &formula->modulus;
    if (a->has_unknown || b->has_unknown || a->is_fraction || b->is_fraction ||
        (mpz_sgn(a->constant) == 0 && mpz_sgn(b->constant) == 0))
        return parser_fail(&formula->parser, FAULT_GCD, formula->left.at);
    if (mpz_sgn(b->constant) == 0) /* which cannot be a modulus */
        mpz_swap(a->constant, b->constant);
    struct pool pool = {0};
    const bool ok = record_congruence(formula, a->constant,
                                      common_divisor(&pool, a->constant, b->constant), FORM_GCD);
    pool_clear(&pool);
    return ok;
}

bool parse_gcd(struct formula *formula) {
    struct parser *parser = &formula->parser;
    struct lexer *lexer = &parser->lexer;
    lexer_advance(lexer);
    const struct token open = lexer->token;
    const bool is_call = lexer_accept(lexer, TOKEN_OPEN);
    lexer_accept(lexer, TOKEN_OF);
    if (!parse_sum(parser, &formula->right, SPACE_ENDS))
        return false;
    if (!lexer_accept(lexer, TOKEN_COMMA) && !lexer_accept(lexer, TOKEN_AND))
        return parser_refuse(parser, FAULT_GCD);
    if (!parse_sum(parser, &formula->modulus, SPACE_ENDS))
        return false;
    if (is_call && lexer->token.kind == TOKEN_COMMA)
        return parser_refuse(parser, FAULT_GCD);
    if (is_call && !parse_closing(parser, open))
        return false;
    if (lexer->token.kind == TOKEN_EQUALS && lexer_peek(lexer).kind == TOKEN_STOP) /* = ? */
        lexer_advance(lexer);
    formula->is_closed = is_call;
    return record_gcd(formula, &formula->right);
}

bool at_gcd_after(const struct lexer *lexer) {
    struct lexer ahead = *lexer;
    return (lexer_accept(&ahead, TOKEN_AND) || lexer_accept(&ahead, TOKEN_TO)) &&
           lexer_accept(&ahead, TOKEN_NUMBER) && ahead.token.kind == TOKEN_ITS_GCD;
}

bool parse_gcd_after(struct formula *formula) {
    struct parser *parser = &formula->parser;
    lexer_advance(&parser->lexer);
    return parse_signed(parser, &formula->modulus) && lexer_accept(&parser->lexer, TOKEN_ITS_GCD) &&
           record_gcd(formula, &formula->left);
}
