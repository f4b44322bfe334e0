/* A congruence in words.
 *
 *     division = [sum] (divisor [","] "leaves" sum | "leaves" sum [","] divisor)
 *              | sum "when divided by" sum                  (after another division)
 *     divisor  = ("divided by" | "除") sum | ["被"] sum ("除" | "数之")                          */
#include "input/parse/parts.h"

bool at_division(const struct lexer *lexer) {
    const enum token_kind kind = lexer->token.kind;
    return (kind >= TOKEN_DIVIDED_BY && kind <= TOKEN_COUNTED) ||
           (kind == TOKEN_COMMA && lexer_peek(lexer).kind == TOKEN_DIVIDED_BY);
}

static bool accept_division_after(struct lexer *lexer) {
    return lexer_accept(lexer, TOKEN_DIVIDE) || lexer_accept(lexer, TOKEN_COUNTED);
}

static bool parse_divisor(struct formula *formula) {
    struct parser *parser = &formula->parser;
    struct lexer *lexer = &parser->lexer;
    lexer_accept(lexer, TOKEN_COMMA);
    if (lexer_accept(lexer, TOKEN_DIVIDED_BY) || lexer_accept(lexer, TOKEN_DIVIDE))
        return parse_sum(parser, &formula->modulus, SPACE_ENDS);
    const bool ok = lexer_accept(lexer, TOKEN_BY) &&
                    parse_sum(parser, &formula->modulus, SPACE_ENDS) &&
                    accept_division_after(lexer);
    return ok || parser_refuse(parser, FAULT_NO_REMAINDER);
}

static bool parse_leavings(struct formula *formula) {
    struct parser *parser = &formula->parser;
    lexer_accept(&parser->lexer, TOKEN_COMMA);
    lexer_accept(&parser->lexer, TOKEN_SUBJECT);
    if (!lexer_accept(&parser->lexer, TOKEN_LEAVES))
        return parser_refuse(parser, FAULT_NO_REMAINDER);
    return parse_sum(parser, &formula->right, SPACE_ENDS);
}

/* The sum that was read first turns out not to be what is divided. */
static void move_left_side(struct formula *formula, struct value *to) {
    const struct value blank = *to;
    *to = formula->left;
    formula->left = blank;
    formula->left.at = to->at;
    formula->has_dividend = false;
}

static bool parse_sides(struct formula *formula) {
    struct lexer *lexer = &formula->parser.lexer;
    const bool has_number = formula->has_dividend && !formula->left.has_unknown;
    if (has_number && accept_division_after(lexer)) {
        move_left_side(formula, &formula->modulus);
        return parse_leavings(formula);
    }
    if (lexer->token.kind == TOKEN_LEAVES) /* "the remainder of 58 divided by 7" asks for one */
        return parse_leavings(formula) && parse_divisor(formula) && check_remainder(formula);
    if (!parse_divisor(formula))
        return false;
    if (has_number && formula->follows_division && lexer->token.kind != TOKEN_LEAVES) {
        move_left_side(formula, &formula->right);
        return true;
    }
    return parse_leavings(formula);
}

bool parse_division(struct formula *formula, bool has_sum) {
    formula->is_division = formula->is_closed = true;
    formula->has_dividend = has_sum;
    if (!parse_sides(formula))
        return false;
    if (!formula->has_dividend && formula->right.has_unknown)
        return parser_fail(&formula->parser, FAULT_REMAINDER_UNKNOWN, formula->right.at);
    if (!formula->has_dividend) {
        mpz_set_ui(formula->left.slopes[0], 1);
        formula->left.has_unknown = true;
    }
    return record_relation(formula);
}
