#include "input/parse/formula.h"

#include "base/arithmetic.h"

/* A comma may come before a modulus, as in "x ≡ 2, mod 3", and so may LaTeX's && for a column. */
static void skip_separator(struct lexer *lexer) {
    if (!lexer_accept(lexer, TOKEN_AND))
        lexer_accept(lexer, TOKEN_COMMA);
}

bool at_modulus(const struct lexer *lexer) {
    struct lexer ahead = *lexer;
    skip_separator(&ahead);
    if (lexer_accept(&ahead, TOKEN_RING)) /* "in Z18", but not "in Z" */
        return !ahead.token.spaced &&
               (ahead.token.kind == TOKEN_NUMBER || ahead.token.kind == TOKEN_OPEN);
    return at_mod(&ahead) || ahead.token.kind == TOKEN_PERCENT || ahead.token.point == '[';
}

bool parse_modulus(struct formula *formula, const struct value *operand) {
    struct parser *parser = &formula->parser;
    struct lexer *lexer = &parser->lexer;
    if (!at_modulus(lexer))
        return parser_refuse(parser, lexer->token.kind == TOKEN_NUMBER ? FAULT_SIDE_BY_SIDE
                                                                       : FAULT_NO_MODULUS);
    skip_separator(lexer);
    const struct token first = lexer->token;
    lexer_advance(lexer);
    value_reset(&formula->modulus);
    if (first.kind == TOKEN_RING) /* perhaps Z/18Z */
        return parse_signed(parser, &formula->modulus) &&
               (lexer->token.point != 'Z' || lexer_accept(lexer, TOKEN_LETTER));
    formula->is_closed = false;
    if (first.kind == TOKEN_PERCENT)
        return (!operand->is_sum && parse_signed(parser, &formula->modulus) &&
                !is_operator(lexer->token.kind)) ||
               parser_fail(parser, FAULT_PERCENT_BINDS, first.start);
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

/* The right side must be one that a division by the modulus could leave. */
static bool check_remainder(struct formula *formula) {
    const struct value *right = &formula->right;
    if (right->has_unknown && (formula->left.has_unknown || !value_is_letter(right)))
        return parser_fail(&formula->parser, FAULT_REMAINDER_UNKNOWN, right->at);
    return (mpz_sgn(right->constant) >= 0 &&
            mpz_cmpabs(right->constant, formula->modulus.constant) < 0) ||
           parser_fail(&formula->parser, FAULT_REMAINDER_RANGE, right->at);
}

/* The rest of "x mod 5 = 3". Here mod is the operator that gives a remainder, unless repeated. */
static bool parse_remainder(struct formula *formula) {
    struct parser *parser = &formula->parser;
    const struct value *right = &formula->right;
    if (!parse_sum(parser, &formula->right, SPACE_ENDS) || !check_modulus(formula))
        return false;
    formula->is_closed = false;
    if (parser->lexer.token.kind == TOKEN_COMMA || !at_modulus(&parser->lexer))
        return check_remainder(formula) && take_relation(formula, true);
    mpz_t first;
    mpz_init_set(first, formula->modulus.constant);
    const bool ok = parse_modulus(formula, right) &&
                    (equal(first, formula->modulus.constant) ||
                     parser_fail(parser, FAULT_TWO_MODULI, formula->modulus.at));
    mpz_clear(first);
    return ok && take_relation(formula, true);
}

/* The modulus after both sides. Only an equation in two unknowns needs none, unless in a chain. */
static bool finish_relation(struct formula *formula) {
    struct parser *parser = &formula->parser;
    if (parse_modulus(formula, &formula->right))
        return take_relation(formula, true);
    if (parser->fault.cause != FAULT_NO_MODULUS)
        return false;
    if (parser->unknowns[1] && formula->form == FORM_NONE) {
        parser->fault.cause = FAULT_NONE;
        return take_relation(formula, false);
    }
    const enum token_kind next = parser->lexer.token.kind;
    if (value_is_letter(&formula->left) && !formula->right.has_unknown &&
        parser->unknowns[0] != 'x' && next != TOKEN_WORD)
        parser->fault = (struct fault){FAULT_NAMED_VALUE, formula->left.at};
    return false;
}

static bool parse_sides(struct formula *formula) {
    struct parser *parser = &formula->parser;
    if (!parse_sum(parser, &formula->left, SPACE_MULTIPLIES))
        return false;
    /* Each further link of a chain has the same left side. */
    while (!formula->right.has_unknown && formula->form != FORM_EQUATION &&
           lexer_accept(&parser->lexer, TOKEN_EQUALS)) {
        value_reset(&formula->right);
        if (!parse_sum(parser, &formula->right, SPACE_MULTIPLIES) || !finish_relation(formula))
            return false;
    }
    if (formula->form != FORM_NONE)
        return true;
    if (formula->left.has_unknown && parser->lexer.token.kind == TOKEN_END)
        return parser_refuse(parser, FAULT_NO_RELATION);
    if (!parse_modulus(formula, &formula->left))
        return false;
    return lexer_accept(&parser->lexer, TOKEN_EQUALS) ? parse_remainder(formula)
                                                      : take_value(formula, &formula->left);
}

/* Something must show where one congruence ends and the next begins. */
bool parse_formula(struct formula *formula) {
    struct lexer *lexer = &formula->parser.lexer;
    if (!parse_sides(formula))
        return false;
    if (formula->is_closed)
        lexer_accept(lexer, TOKEN_BANG);
    const enum token_kind kind = lexer->token.kind;
    if (at_mod(lexer) || kind == TOKEN_PERCENT)
        return parser_refuse(&formula->parser, FAULT_TWO_MODULI);
    const bool goes_on =
        is_operator(kind) && !at_remark(lexer) && (kind != TOKEN_MINUS || lexer_peek(lexer).spaced);
    const bool is_touching = kind == TOKEN_NUMBER && !lexer->token.spaced && !formula->is_closed;
    if (goes_on || is_touching || kind == TOKEN_CLOSE || kind == TOKEN_EQUALS || kind == TOKEN_BANG)
        return parser_refuse(&formula->parser, FAULT_UNEXPECTED);
    return true;
}
