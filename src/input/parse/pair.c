/* Two numbers a b, for a·x ≡ 1 (mod b). */
#include "input/parse/parts.h"

/* In a spreadsheet, (50) may be an accountant's −50. */
static bool parse_cell(struct parser *parser, struct value *value) {
    struct lexer ahead = parser->lexer;
    if (lexer_accept(&ahead, TOKEN_OPEN) && lexer_accept(&ahead, TOKEN_NUMBER) &&
        lexer_accept(&ahead, TOKEN_CLOSE) &&
        (ahead.token.kind == TOKEN_END || ahead.token.kind == TOKEN_COMMA ||
         ahead.token.kind == TOKEN_NUMBER))
        return parser_refuse(parser, FAULT_BRACKETED_CELL);
    return parse_sum(parser, value, SPACE_DIVIDES);
}

bool parse_pair(struct formula *formula, const struct lexer *start, bool is_modulus_first) {
    formula_start(formula, start);
    struct parser *parser = &formula->parser;
    struct lexer *lexer = &parser->lexer;
    if (!parse_cell(parser, &formula->left))
        return false;
    if (formula->left.has_unknown)
        return parser_refuse(parser, FAULT_NO_RELATION);
    if (formula->left.is_fraction)
        return parser_refuse(parser, FAULT_NO_MODULUS);
    const bool divided = lexer_accept(lexer, TOKEN_COMMA) || lexer_accept(lexer, TOKEN_AND);
    while (lexer_accept(lexer, TOKEN_COMMA)) /* an empty column */
        continue;
    if (lexer->token.kind == TOKEN_END || (!divided && !lexer->token.spaced))
        return parser_refuse(parser, FAULT_NO_MODULUS);
    if (!parse_cell(parser, &formula->modulus))
        return false;
    while (lexer_accept(lexer, TOKEN_COMMA) || lexer_accept(lexer, TOKEN_STOP))
        continue;
    if (lexer->token.kind != TOKEN_END)
        return parser_refuse(parser, lexer->token.kind == TOKEN_NUMBER ? FAULT_THREE_NUMBERS
                                                                       : FAULT_UNEXPECTED);
    if (is_modulus_first) {
        mpz_swap(formula->left.constant, formula->modulus.constant);
        formula->modulus.at = formula->left.at;
    }
    return record_congruence(formula, formula->left.constant, formula->left.denominator,
                             FORM_INVERSE);
}
