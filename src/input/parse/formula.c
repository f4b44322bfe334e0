#include "base/arithmetic.h"
#include "input/parse/parts.h"

void formula_init(struct formula *formula, struct problem *problem) {
    *formula = (struct formula){.problem = problem};
    value_init(&formula->left);
    value_init(&formula->right);
    value_init(&formula->modulus);
}

void formula_finish(struct formula *formula) {
    value_finish(&formula->left);
    value_finish(&formula->right);
    value_finish(&formula->modulus);
}

void formula_start(struct formula *formula, const struct lexer *lexer) {
    formula->parser = (struct parser){.lexer = *lexer};
    formula->form = FORM_NONE;
    formula->is_closed = formula->is_division = formula->has_percent = false;
    value_reset(&formula->left);
    value_reset(&formula->right);
    value_reset(&formula->modulus);
    formula->left.at = lexer->token.start;
}

/* "in Z18", but not "in Z". */
static bool at_ring(const struct lexer *lexer) {
    if (lexer->token.kind != TOKEN_RING)
        return false;
    const struct token next = lexer_peek(lexer);
    return !next.spaced && (next.kind == TOKEN_NUMBER || next.kind == TOKEN_OPEN);
}

static bool parse_ring(struct formula *formula) {
    struct lexer *lexer = &formula->parser.lexer;
    if (!parse_signed(&formula->parser, &formula->modulus))
        return false;
    if (lexer->token.point == 'Z') /* Z/18Z */
        lexer_accept(lexer, TOKEN_LETTER);
    return true;
}

bool at_modulus(const struct lexer *lexer) {
    const enum token_kind kind = lexer->token.kind;
    return kind == TOKEN_MOD || kind == TOKEN_PERCENT || lexer->token.point == '[' ||
           at_ring(lexer) || (kind == TOKEN_OPEN && lexer_peek(lexer).kind == TOKEN_MOD);
}

bool parse_modulus(struct formula *formula, const struct value *operand) {
    struct parser *parser = &formula->parser;
    struct lexer *lexer = &parser->lexer;
    struct lexer ahead = *lexer;
    if ((lexer_accept(&ahead, TOKEN_AND) || lexer_accept(&ahead, TOKEN_COMMA)) &&
        at_modulus(&ahead))
        *lexer = ahead; /* as in "x ≡ 2, mod 3", or LaTeX's && for a column */
    if (!at_modulus(lexer))
        return parser_refuse(parser, lexer->token.kind == TOKEN_NUMBER ? FAULT_SIDE_BY_SIDE
                                                                       : FAULT_NO_MODULUS);

    const struct token first = lexer->token;
    lexer_advance(lexer);
    value_reset(&formula->modulus);
    if (first.kind == TOKEN_RING)
        return parse_ring(formula);
    if (first.kind == TOKEN_PERCENT) {
        formula->has_percent = true;
        const bool ok = !operand->is_sum && parse_signed(parser, &formula->modulus);
        const enum token_kind next = lexer->token.kind;
        formula->is_closed = false;
        return (ok && (next < TOKEN_PLUS || next > TOKEN_SLASH)) ||
               parser_fail(parser, FAULT_PERCENT_BINDS, first.start);
    }
    if (first.kind == TOKEN_OPEN)
        lexer_accept(lexer, TOKEN_MOD);
    formula->is_closed = first.kind == TOKEN_OPEN || lexer->token.point == '{';
    /* A letter here is a fault of the modulus, not a second unknown. */
    if (lexer->token.kind == TOKEN_LETTER)
        return parser_fail(parser, FAULT_UNKNOWN_MODULUS, lexer->token.start);
    if (first.kind == TOKEN_MOD)
        return parse_sum(parser, &formula->modulus, SPACE_ENDS);
    return parse_sum(parser, &formula->modulus, SPACE_MULTIPLIES) && parse_closing(parser, first);
}

static bool at_inverse(const struct lexer *lexer) {
    return lexer->token.kind == TOKEN_INVERSE || lexer->token.kind == TOKEN_POW;
}

/* After "x mod 5 =". Here mod is the operator that gives a remainder, unless it is repeated. */
static bool parse_remainder(struct formula *formula) {
    struct parser *parser = &formula->parser;
    const struct value *right = &formula->right;
    if (!parse_sum(parser, &formula->right, SPACE_ENDS) || !check_modulus(formula))
        return false;
    formula->is_closed = false;
    if (!at_modulus(&parser->lexer))
        return check_remainder(formula) && record_relation(formula);
    mpz_t first;
    mpz_init_set(first, formula->modulus.constant);
    const bool ok = parse_modulus(formula, right) &&
                    (equal(first, formula->modulus.constant) ||
                     parser_fail(parser, FAULT_TWO_MODULI, formula->modulus.at));
    mpz_clear(first);
    return ok && record_relation(formula);
}

/* After both sides. With no modulus, only two unknowns make a problem. */
static bool finish_relation(struct formula *formula) {
    struct parser *parser = &formula->parser;
    if (parse_modulus(formula, &formula->right))
        return record_relation(formula);
    if (parser->fault.cause != FAULT_NO_MODULUS)
        return false;
    if (parser->unknowns[1]) {
        parser->fault.cause = FAULT_NONE;
        return record_equation(formula);
    }
    if (value_is_letter(&formula->left) && parser->lexer.token.kind == TOKEN_COMMA)
        parser->fault = (struct fault){FAULT_NAMED_VALUE, formula->left.at};
    return false;
}

/* After the first "=". Each further link of a chain has the same left side. */
static bool parse_chain(struct formula *formula) {
    struct parser *parser = &formula->parser;
    do {
        value_reset(&formula->right);
        const bool ok =
            at_inverse(&parser->lexer)
                ? parse_inverse(formula) && record_relation(formula)
                : parse_sum(parser, &formula->right, SPACE_MULTIPLIES) && finish_relation(formula);
        if (!ok)
            return false;
    } while (!formula->right.has_unknown && formula->form != FORM_EQUATION &&
             lexer_accept(&parser->lexer, TOKEN_EQUALS));
    return true;
}

static bool parse_after_sum(struct formula *formula) {
    struct parser *parser = &formula->parser;
    struct lexer *lexer = &parser->lexer;
    if (lexer_accept(lexer, TOKEN_EQUALS))
        return parse_chain(formula);
    if (at_division(lexer))
        return parse_division(formula, true);
    if (at_gcd_after(lexer))
        return parse_gcd_after(formula);
    if (!parse_modulus(formula, &formula->left))
        return false;
    if (lexer_accept(lexer, TOKEN_EQUALS))
        return parse_remainder(formula);
    if (lexer_accept(lexer, TOKEN_ITS_INVERSE) && !value_invert(parser, &formula->left))
        return false;
    return record_value(formula, &formula->left);
}

static bool parse_any(struct formula *formula) {
    struct parser *parser = &formula->parser;
    if (at_inverse(&parser->lexer))
        return parse_inverse(formula) && record_value(formula, &formula->right);
    if (parser->lexer.token.kind == TOKEN_GCD)
        return parse_gcd(formula);
    if (at_division(&parser->lexer))
        return parse_division(formula, false);
    return parse_sum(parser, &formula->left, SPACE_MULTIPLIES) && parse_after_sum(formula);
}

/* Something must show where one congruence ends and the next begins. */
static bool check_boundary(struct formula *formula) {
    struct lexer *lexer = &formula->parser.lexer;
    if (formula->is_closed)
        lexer_accept(lexer, TOKEN_BANG);
    const enum token_kind kind = lexer->token.kind;
    if (kind == TOKEN_MOD || kind == TOKEN_PERCENT ||
        (kind == TOKEN_OPEN && lexer_peek(lexer).kind == TOKEN_MOD))
        return parser_refuse(&formula->parser, FAULT_TWO_MODULI);
    const bool is_operator = (kind >= TOKEN_PLUS && kind <= TOKEN_POWER) &&
                             !(kind == TOKEN_MINUS && !lexer_peek(lexer).spaced);
    const bool is_touching = kind == TOKEN_NUMBER && !lexer->token.spaced && !formula->is_closed;
    if (token_is_word(lexer->token) && lexer->token.point < 0x80 && kind > TOKEN_HEADING &&
        !lexer->token.spaced && !formula->is_closed)
        return parser_refuse(&formula->parser, FAULT_TOUCHING_WORD);
    if (is_operator || is_touching || kind == TOKEN_CLOSE || kind == TOKEN_EQUALS ||
        kind == TOKEN_BANG)
        return parser_refuse(&formula->parser, FAULT_UNEXPECTED);
    return true;
}

bool parse_formula(struct formula *formula, const struct lexer *lexer) {
    formula_start(formula, lexer);
    return parse_any(formula) && check_boundary(formula);
}
