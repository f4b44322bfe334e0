#include "input/parse/formula.h"

#include "base/arithmetic.h"
#include "input/parse/record.h"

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
    formula->is_closed = formula->has_percent = false;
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
    struct lexer ahead = *lexer;
    /* As in "x ≡ 2, mod 3", or LaTeX's && for a column. */
    if (!lexer_accept(&ahead, TOKEN_AND))
        lexer_accept(&ahead, TOKEN_COMMA);
    return at_mod(&ahead) || ahead.token.kind == TOKEN_PERCENT || ahead.token.point == '[' ||
           at_ring(&ahead);
}

bool parse_modulus(struct formula *formula, const struct value *operand) {
    struct parser *parser = &formula->parser;
    struct lexer *lexer = &parser->lexer;
    if (!at_modulus(lexer))
        return parser_refuse(parser, lexer->token.kind == TOKEN_NUMBER ? FAULT_SIDE_BY_SIDE
                                                                       : FAULT_NO_MODULUS);
    if (!lexer_accept(lexer, TOKEN_AND))
        lexer_accept(lexer, TOKEN_COMMA);
    const struct token first = lexer->token;
    lexer_advance(lexer);
    value_reset(&formula->modulus);
    if (first.kind == TOKEN_RING)
        return parse_ring(formula);
    if (first.kind == TOKEN_PERCENT) {
        formula->has_percent = true;
        const bool ok = !operand->is_sum && parse_signed(parser, &formula->modulus);
        formula->is_closed = false;
        return (ok && !is_operator(lexer->token.kind)) ||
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

/* After "x mod 5 =". Here mod is the operator that gives a remainder, unless it is repeated. */
static bool parse_remainder(struct formula *formula) {
    struct parser *parser = &formula->parser;
    const struct value *right = &formula->right;
    if (!parse_sum(parser, &formula->right, SPACE_ENDS) || !check_modulus(formula))
        return false;
    formula->is_closed = false;
    if (parser->lexer.token.kind == TOKEN_COMMA || !at_modulus(&parser->lexer))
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
    const enum token_kind next = parser->lexer.token.kind;
    if (value_is_letter(&formula->left) && !formula->right.has_unknown &&
        parser->unknowns[0] != 'x' && next != TOKEN_WORD)
        parser->fault = (struct fault){FAULT_NAMED_VALUE, formula->left.at};
    return false;
}

/* After the first "=". Each further link of a chain has the same left side. */
static bool parse_chain(struct formula *formula) {
    struct parser *parser = &formula->parser;
    do {
        value_reset(&formula->right);
        if (!parse_sum(parser, &formula->right, SPACE_MULTIPLIES) || !finish_relation(formula))
            return false;
    } while (!formula->right.has_unknown && formula->form != FORM_EQUATION &&
             lexer_accept(&parser->lexer, TOKEN_EQUALS));
    return true;
}

static bool parse_sides(struct formula *formula) {
    struct parser *parser = &formula->parser;
    if (!parse_sum(parser, &formula->left, SPACE_MULTIPLIES))
        return false;
    if (lexer_accept(&parser->lexer, TOKEN_EQUALS))
        return parse_chain(formula);
    if (formula->left.has_unknown && parser->lexer.token.kind == TOKEN_END)
        return parser_refuse(parser, FAULT_NO_RELATION);
    if (!parse_modulus(formula, &formula->left))
        return false;
    return lexer_accept(&parser->lexer, TOKEN_EQUALS) ? parse_remainder(formula)
                                                      : record_value(formula, &formula->left);
}

/* Something must show where one congruence ends and the next begins. */
static bool check_boundary(struct formula *formula) {
    struct lexer *lexer = &formula->parser.lexer;
    if (formula->is_closed)
        lexer_accept(lexer, TOKEN_BANG);
    const enum token_kind kind = lexer->token.kind;
    if (at_mod(lexer) || kind == TOKEN_PERCENT)
        return parser_refuse(&formula->parser, FAULT_TWO_MODULI);
    const bool goes_on = is_operator(kind) && (kind != TOKEN_MINUS || lexer_peek(lexer).spaced);
    const bool is_touching = kind == TOKEN_NUMBER && !lexer->token.spaced && !formula->is_closed;
    if (goes_on || is_touching || kind == TOKEN_CLOSE || kind == TOKEN_EQUALS || kind == TOKEN_BANG)
        return parser_refuse(&formula->parser, FAULT_UNEXPECTED);
    return true;
}

bool parse_formula(struct formula *formula, const struct lexer *lexer) {
    formula_start(formula, lexer);
    return parse_sides(formula) && check_boundary(formula);
}
