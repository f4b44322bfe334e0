#include "input/parse/statement.h"

#include "base/arithmetic.h"
#include "input/parse/formula.h"

static bool parse_whole(struct parser *parser, struct value *value) {
    value_reset(value);
    return parse_sum(parser, value, SPACE_ENDS) &&
           (value_is_whole(value) || parser_fail(parser, FAULT_NOT_WHOLE, value->at));
}

static bool parse_inverse(struct formula *formula) {
    struct parser *parser = &formula->parser;
    return parse_sum(parser, &formula->left, SPACE_MULTIPLIES) &&
           parse_modulus(formula, &formula->left) && value_invert(parser, &formula->left) &&
           take_value(formula, &formula->left);
}

/* Bézout's identity: the sum that is to equal the gcd. */
static bool parse_combination(struct formula *formula) {
    struct parser *parser = &formula->parser;
    value_reset(&formula->left);
    return parse_sum(parser, &formula->left, SPACE_MULTIPLIES) &&
           (parser->unknowns[1] || parser_fail(parser, FAULT_WORDING, formula->left.at)) &&
           take_relation(formula, false);
}

static bool parse_gcd(struct formula *formula) {
    struct parser *parser = &formula->parser;
    struct problem *problem = formula->problem;
    mpz_ptr a = pool_number(&problem->numbers);
    mpz_ptr b = formula->modulus.constant;
    mpz_ptr gcd = formula->right.constant;
    size_t capacity = 0;
    problem->operand_count = 0;
    do {
        mpz_set(a, problem->operand_count == 1 ? b : gcd); /* the first keeps its sign */
        if (!parse_whole(parser, &formula->modulus))
            return false;
        mpz_gcd(gcd, a, b);
        mpz_ptr operand = pool_number(&problem->numbers);
        mpz_set(operand, b);
        problem->operands = pool_reserve(&problem->numbers, problem->operands, &capacity,
                                         problem->operand_count, sizeof(mpz_srcptr));
        problem->operands[problem->operand_count++] = operand;
    } while (lexer_accept(&parser->lexer, TOKEN_COMMA));
    if (mpz_sgn(gcd) == 0)
        return parser_fail(parser, FAULT_GCD, formula->left.at);
    if (lexer_accept(&parser->lexer, TOKEN_EQUALS))
        return parse_combination(formula);
    if (mpz_sgn(b) == 0) /* 0 is no modulus */
        mpz_swap(a, b);
    return take_congruence(formula, a, gcd, FORM_GCD);
}

/* x ≡ 0 modulo each number. 0 is no modulus, so its one multiple becomes the bound 0 ≤ x ≤ 0. */
static bool parse_lcm(struct formula *formula) {
    const struct value *zero = &formula->right;
    do {
        if (!parse_whole(&formula->parser, &formula->modulus))
            return false;
        if (mpz_sgn(formula->modulus.constant) == 0) {
            problem_raise_least(formula->problem, zero->constant);
            problem_lower_most(formula->problem, zero->constant);
            mpz_set_ui(formula->modulus.constant, 1);
        }
        if (!take_congruence(formula, zero->denominator, zero->constant, FORM_MULTIPLE))
            return false;
    } while (lexer_accept(&formula->parser.lexer, TOKEN_COMMA));
    formula->form = FORM_MULTIPLE;
    return true;
}

static bool parse_prime(struct parser *parser, struct value *value) {
    return parse_whole(parser, value) &&
           ((mpz_sgn(value->constant) > 0 && mpz_probab_prime_p(value->constant, 1)) ||
            parser_fail(parser, FAULT_KEY, value->at));
}

static bool parse_key(struct formula *formula) {
    struct parser *parser = &formula->parser;
    return parse_prime(parser, &formula->left) && lexer_accept(&parser->lexer, TOKEN_COMMA) &&
           parse_prime(parser, &formula->right) &&
           (!equal(formula->left.constant, formula->right.constant) ||
            parser_fail(parser, FAULT_KEY, formula->right.at));
}

static void narrow(struct formula *formula, struct token sign, bool is_upper, mpz_ptr number) {
    if (formula->parser.lexer.text[sign.end - 1] != '=')
        (is_upper ? mpz_sub_ui : mpz_add_ui)(number, number, 1);
    (is_upper ? problem_lower_most : problem_raise_least)(formula->problem, number);
}

static bool parse_bound(struct formula *formula) {
    struct parser *parser = &formula->parser;
    struct lexer *lexer = &parser->lexer;
    struct value *limit = &formula->left;
    const bool starts_with_limit = lexer->token.kind != TOKEN_LETTER;
    if (starts_with_limit) {
        if (!parse_whole(parser, limit) || !is_comparison(lexer->token.kind))
            return false;
        narrow(formula, lexer->token, lexer->token.kind == TOKEN_MORE, limit->constant);
        lexer_advance(lexer);
    }
    parser->unknowns[0] = lexer->token.point;
    if (!lexer_accept(lexer, TOKEN_LETTER))
        return false;
    const struct token sign = lexer->token;
    if (is_comparison(sign.kind)) {
        lexer_advance(lexer);
        if (!parse_whole(parser, limit))
            return false;
        narrow(formula, sign, sign.kind == TOKEN_LESS, limit->constant);
    }
    const struct token next = lexer->token;
    const bool runs_on = (is_operator(next.kind) && !at_remark(lexer)) || at_mod(lexer) ||
                         next.point == '=' || next.kind == TOKEN_DIFFERS ||
                         next.kind == TOKEN_PERCENT;
    return (starts_with_limit || is_comparison(sign.kind)) && !runs_on;
}

static bool parse_question(struct formula *formula) {
    struct parser *parser = &formula->parser;
    struct problem *problem = formula->problem;
    for (enum asked asked = 0; asked < ASKED_KINDS; asked++) {
        if (starts_with(parser->lexer.text + parser->lexer.token.start, asked_names[asked]))
            problem->asked = asked;
    }
    lexer_advance(&parser->lexer);
    if (parser->lexer.token.kind == TOKEN_END)
        return true;
    if (!parse_whole(parser, &formula->left))
        return false;
    problem->asked_number = pool_number(&problem->numbers);
    mpz_set(problem->asked_number, formula->left.constant);
    return problem->asked != ASKED_NTH || mpz_sgn(problem->asked_number) > 0 ||
           parser_fail(parser, FAULT_NTH, formula->left.at);
}

struct statement parse_statement(struct problem *problem, enum meaning meaning,
                                 const struct lexer *lexer) {
    static bool (*const parsers[MEANING_COUNT])(struct formula *) = {
        [MEANS_INVERSE] = parse_inverse,  [MEANS_GCD] = parse_gcd,
        [MEANS_LCM] = parse_lcm,          [MEANS_BOUND] = parse_bound,
        [MEANS_COMPARISON] = parse_bound, [MEANS_QUESTION] = parse_question,
        [MEANS_KEY] = parse_key};
    struct formula formula = {.parser.lexer = *lexer, .problem = problem};
    value_init(&formula.left);
    value_init(&formula.right);
    value_init(&formula.modulus);
    formula.left.at = lexer->token.start;
    const bool is_read = parsers[meaning] ? parsers[meaning](&formula) : parse_formula(&formula);
    value_finish(&formula.left);
    value_finish(&formula.right);
    value_finish(&formula.modulus);
    return (struct statement){is_read, formula.parser.fault, formula.form,
                              formula.parser.unknowns[0], formula.parser.lexer.done};
}
