#include "input/parse/statement.h"

#include "base/arithmetic.h"
#include "input/lex/numeral.h"
#include "text/number.h"

#include <string.h>

struct reading {
    struct parser parser;
    struct problem *problem;
    struct statement statement;
    struct value left, right, modulus;
    bool modulus_closed; /* the latest modulus ended in a bracket */
    bool any_coefficient;
    size_t second_label; /* the offset of a labelled congruence after the first, or 0 */
};

static void reset(struct value *value) {
    value_finish(value);
    value_init(value);
}

static bool check_modulus(struct reading *reading) {
    const struct value *modulus = &reading->modulus;
    if (modulus->has_unknown)
        return parser_fail(&reading->parser, FAULT_UNKNOWN_MODULUS, modulus->at);
    if (modulus->is_fraction)
        return parser_fail(&reading->parser, FAULT_NOT_WHOLE, modulus->at);
    return mpz_sgn(modulus->constant) != 0 ||
           parser_fail(&reading->parser, FAULT_ZERO_MODULUS, modulus->at);
}

static bool record(struct reading *reading, mpz_srcptr a, mpz_srcptr c, enum form form) {
    struct parser *parser = &reading->parser;
    struct statement *statement = &reading->statement;
    const size_t at = reading->left.at;
    const size_t before = reading->problem->count;
    if (!check_modulus(reading))
        return false;
    statement->modulus_digits += digit_count(reading->modulus.constant);
    if (!within_digit_limit(a) || !within_digit_limit(c))
        return parser_fail(parser, FAULT_TOO_MANY_DIGITS, at);
    if (before && (form == FORM_CLOSED || statement->form == FORM_CLOSED))
        return parser_fail(parser, FAULT_SEVERAL_PROBLEMS, at);
    if (before == MOST_CONGRUENCES)
        return parser_fail(parser, FAULT_TOO_MANY_CONGRUENCES, at);
    if (statement->modulus_digits > MOST_MODULUS_DIGITS)
        return parser_fail(parser, FAULT_TOO_LONG_MODULI, at);

    problem_add(reading->problem, a, c, reading->modulus.constant);
    statement->form = before ? FORM_SYSTEM : form;
    reading->any_coefficient |= form == FORM_COEFFICIENT;
    return true;
}

/* x ≡ n/d is d·x ≡ n, provided that n/d means something. 1/d asks just that, so it always may. */
static bool record_fraction(struct reading *reading, const struct value *fraction, enum form form) {
    struct pool pool = {0};
    const bool defined =
        is_one(fraction->constant) ||
        is_one(common_divisor(&pool, fraction->denominator, reading->modulus.constant));
    pool_clear(&pool);
    if (!check_modulus(reading))
        return false;
    return defined ? record(reading, fraction->denominator, fraction->constant, form)
                   : parser_fail(&reading->parser, FAULT_UNDEFINED_FRACTION, fraction->at);
}

/* A value and a modulus, with no unknown named. */
static bool record_value(struct reading *reading, const struct value *value) {
    if (value->has_unknown)
        return parser_refuse(&reading->parser, FAULT_NO_RELATION);
    if (value->is_fraction)
        return record_fraction(reading, value, FORM_CLOSED);
    return record(reading, value->denominator, value->constant, FORM_NAMELESS);
}

static bool record_relation(struct reading *reading) {
    const bool flipped = !reading->left.has_unknown;
    const struct value *unknown = flipped ? &reading->right : &reading->left;
    const struct value *other = flipped ? &reading->left : &reading->right;
    if (!unknown->has_unknown)
        return parser_fail(&reading->parser, FAULT_NO_UNKNOWN, reading->left.at);
    if (other->is_fraction)
        return is_one(unknown->slope) && mpz_sgn(unknown->constant) == 0
                   ? record_fraction(reading, other, FORM_COEFFICIENT)
                   : parser_fail(&reading->parser, FAULT_FRACTION, other->at);

    struct pool pool = {0};
    mpz_srcptr a = minus(&pool, unknown->slope, other->slope);
    const bool bare = is_one(a) && !unknown->has_coefficient;
    const bool ok = record(reading, a, minus(&pool, other->constant, unknown->constant),
                           bare ? FORM_BARE : FORM_COEFFICIENT);
    pool_clear(&pool);
    return ok;
}

static bool at_modulus(const struct lexer *lexer) {
    const enum token_kind kind = lexer->token.kind;
    return kind == TOKEN_MOD || kind == TOKEN_PERCENT || lexer->token.point == '[' ||
           (kind == TOKEN_OPEN && lexer_peek(lexer).kind == TOKEN_MOD);
}

static bool parse_modulus(struct reading *reading, const struct value *operand) {
    struct parser *parser = &reading->parser;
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
    reset(&reading->modulus);
    if (first.kind == TOKEN_PERCENT) {
        const bool ok = !operand->is_sum && parse_signed(parser, &reading->modulus);
        const enum token_kind next = lexer->token.kind;
        reading->modulus_closed = false;
        return (ok && (next < TOKEN_PLUS || next > TOKEN_SLASH)) ||
               parser_fail(parser, FAULT_PERCENT_BINDS, first.start);
    }
    if (first.kind == TOKEN_OPEN)
        lexer_accept(lexer, TOKEN_MOD);
    reading->modulus_closed = first.kind == TOKEN_OPEN || lexer->token.point == '{';
    /* A letter here is a fault of the modulus, not a second unknown. */
    if (lexer->token.kind == TOKEN_LETTER)
        return parser_fail(parser, FAULT_UNKNOWN_MODULUS, lexer->token.start);
    if (first.kind == TOKEN_MOD)
        return parse_sum(parser, &reading->modulus, SPACE_ENDS);
    return parse_sum(parser, &reading->modulus, SPACE_MULTIPLIES) && parse_closing(parser, first);
}

static bool parse_argument(struct parser *parser, struct value *value) {
    return parse_sum(parser, value, SPACE_MULTIPLIES) &&
           (lexer_accept(&parser->lexer, TOKEN_COMMA) || parser_refuse(parser, FAULT_NO_MODULUS));
}

/* The arguments of pow(a, -1, m) or inverse(a, m). */
static bool parse_call(struct reading *reading, bool has_exponent) {
    struct parser *parser = &reading->parser;
    const struct token open = parser->lexer.token;
    struct value *exponent = &reading->modulus;
    if (!lexer_accept(&parser->lexer, TOKEN_OPEN))
        return parser_refuse(parser, FAULT_POWER_CALL);
    if (!parse_argument(parser, &reading->right) ||
        (has_exponent && !parse_argument(parser, exponent)))
        return false;
    if (has_exponent &&
        (exponent->has_unknown || exponent->is_fraction || mpz_cmp_si(exponent->constant, -1) != 0))
        return parser_fail(parser, FAULT_POWER_CALL, exponent->at);
    reset(&reading->modulus);
    reading->modulus_closed = true;
    return parse_sum(parser, &reading->modulus, SPACE_MULTIPLIES) && parse_closing(parser, open);
}

static bool at_inverse(const struct lexer *lexer) {
    return lexer->token.kind == TOKEN_INVERSE || lexer->token.kind == TOKEN_POW;
}

/* Sets the right side and the modulus. */
static bool parse_inverse(struct reading *reading) {
    struct parser *parser = &reading->parser;
    const bool is_pow = parser->lexer.token.kind == TOKEN_POW;
    lexer_advance(&parser->lexer);
    /* Try "inverse of (3 + 4) mod 9" first; in inverse(7, 9) the comma stops that. */
    const struct parser start = *parser;
    if (!is_pow && parse_sum(parser, &reading->right, SPACE_MULTIPLIES))
        return parse_modulus(reading, &reading->right) && value_invert(parser, &reading->right);
    if (!is_pow && start.lexer.token.kind != TOKEN_OPEN)
        return false;
    *parser = start;
    reset(&reading->right);
    return parse_call(reading, is_pow) && value_invert(parser, &reading->right);
}

/* After "divided by". */
static bool parse_division(struct reading *reading, bool has_dividend) {
    struct parser *parser = &reading->parser;
    reading->modulus_closed = true;
    if (!parse_sum(parser, &reading->modulus, SPACE_MULTIPLIES))
        return false;
    lexer_accept(&parser->lexer, TOKEN_COMMA);
    if (!lexer_accept(&parser->lexer, TOKEN_LEAVES))
        return parser_refuse(parser, FAULT_NO_RELATION);
    if (!has_dividend) {
        mpz_set_ui(reading->left.slope, 1);
        reading->left.has_unknown = true;
    }
    return parse_sum(parser, &reading->right, SPACE_ENDS) && record_relation(reading);
}

/* After "x mod 5 =". Here mod is the operator that gives a remainder, unless it is repeated. */
static bool parse_remainder(struct reading *reading) {
    struct parser *parser = &reading->parser;
    const struct value *right = &reading->right;
    if (!parse_sum(parser, &reading->right, SPACE_ENDS) || !check_modulus(reading))
        return false;
    reading->modulus_closed = false;
    if (!at_modulus(&parser->lexer)) {
        const bool in_range = mpz_sgn(right->constant) >= 0 &&
                              mpz_cmpabs(right->constant, reading->modulus.constant) < 0;
        return in_range ? record_relation(reading)
                        : parser_fail(parser, FAULT_REMAINDER_RANGE, right->at);
    }
    mpz_t first;
    mpz_init_set(first, reading->modulus.constant);
    const bool ok = parse_modulus(reading, right) &&
                    (equal(first, reading->modulus.constant) ||
                     parser_fail(parser, FAULT_TWO_MODULI, reading->modulus.at));
    mpz_clear(first);
    return ok && record_relation(reading);
}

/* After the first "=". Each further link of a chain has the same left side. */
static bool parse_chain(struct reading *reading) {
    struct parser *parser = &reading->parser;
    do {
        reset(&reading->right);
        const bool ok = at_inverse(&parser->lexer)
                            ? parse_inverse(reading)
                            : parse_sum(parser, &reading->right, SPACE_MULTIPLIES) &&
                                  parse_modulus(reading, &reading->right);
        if (!ok || !record_relation(reading))
            return false;
    } while (!reading->right.has_unknown && lexer_accept(&parser->lexer, TOKEN_EQUALS));
    return true;
}

static bool parse_congruence(struct reading *reading) {
    struct parser *parser = &reading->parser;
    struct lexer *lexer = &parser->lexer;
    reset(&reading->left);
    reset(&reading->right);
    reset(&reading->modulus);
    reading->left.at = lexer->token.start;

    if (at_inverse(lexer))
        return parse_inverse(reading) && record_value(reading, &reading->right);
    if (lexer_accept(lexer, TOKEN_DIVIDED_BY))
        return parse_division(reading, false);
    if (!parse_sum(parser, &reading->left, SPACE_MULTIPLIES))
        return false;
    if (lexer_accept(lexer, TOKEN_DIVIDED_BY))
        return parse_division(reading, true);
    if (lexer_accept(lexer, TOKEN_EQUALS))
        return parse_chain(reading);
    if (!parse_modulus(reading, &reading->left))
        return false;
    return lexer_accept(lexer, TOKEN_EQUALS) ? parse_remainder(reading)
                                             : record_value(reading, &reading->left);
}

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

static bool parse_pair(struct reading *reading) {
    struct parser *parser = &reading->parser;
    struct lexer *lexer = &parser->lexer;
    if (!parse_cell(parser, &reading->left))
        return false;
    if (reading->left.has_unknown)
        return parser_refuse(parser, FAULT_NO_RELATION);
    if (reading->left.is_fraction)
        return parser_refuse(parser, FAULT_NO_MODULUS);
    const bool divided = lexer_accept(lexer, TOKEN_COMMA) || lexer_accept(lexer, TOKEN_AND);
    if (lexer->token.kind == TOKEN_END || lexer->token.kind == TOKEN_COMMA ||
        (!divided && !lexer->token.spaced))
        return parser_refuse(parser, FAULT_NO_MODULUS);
    if (!parse_cell(parser, &reading->modulus))
        return false;
    while (lexer_accept(lexer, TOKEN_COMMA) || lexer_accept(lexer, TOKEN_STOP))
        continue;
    if (lexer->token.kind != TOKEN_END)
        return parser_refuse(parser, lexer->token.kind == TOKEN_NUMBER ? FAULT_THREE_NUMBERS
                                                                       : FAULT_UNEXPECTED);
    return record(reading, reading->left.constant, reading->left.denominator, FORM_CLOSED);
}

/* Something must show where one congruence ends and the next begins. */
static bool check_boundary(struct reading *reading) {
    struct lexer *lexer = &reading->parser.lexer;
    if (reading->modulus_closed)
        lexer_accept(lexer, TOKEN_BANG);
    const enum token_kind kind = lexer->token.kind;
    if (kind == TOKEN_MOD || kind == TOKEN_PERCENT ||
        (kind == TOKEN_OPEN && lexer_peek(lexer).kind == TOKEN_MOD))
        return parser_refuse(&reading->parser, FAULT_TWO_MODULI);
    const bool is_operator = (kind >= TOKEN_PLUS && kind <= TOKEN_POWER) &&
                             !(kind == TOKEN_MINUS && !lexer_peek(lexer).spaced);
    const bool is_touching =
        kind == TOKEN_NUMBER && !lexer->token.spaced && !reading->modulus_closed;
    if (is_operator || is_touching || kind == TOKEN_CLOSE || kind == TOKEN_EQUALS)
        return parser_refuse(&reading->parser, FAULT_UNEXPECTED);
    return true;
}

static void parse_line(struct reading *reading, struct survey survey, struct labelling *labelling) {
    struct parser *parser = &reading->parser;
    struct lexer *lexer = &parser->lexer;
    if (survey.instruction_end) {
        lexer->token.end = survey.instruction_end;
        lexer_advance(lexer);
    }
    if (!skip_preamble(parser, labelling, survey.instruction_end > 0, &reading->statement.labelled))
        return;
    reading->statement.unknown_at = lexer->token.start;
    if (survey.kind == LINE_NUMBERS) {
        parse_pair(reading);
        return;
    }
    do {
        bool labelled = false;
        if (!parse_congruence(reading) || !check_boundary(reading) ||
            !skip_preamble(parser, labelling, false, &labelled))
            return;
        if (labelled && !reading->second_label)
            reading->second_label = lexer->token.start;
    } while (lexer->token.kind != TOKEN_END);

    /* "a) 3x ≡ 1 mod 7  b) 4x ≡ 1 mod 9" is a list of exercises, not a system. */
    if (reading->second_label && reading->any_coefficient)
        parser_fail(parser, FAULT_SEVERAL_PROBLEMS, reading->second_label);
}

static struct statement attempt(const struct folded *line, struct survey survey, bool commas_group,
                                struct labelling *labelling, struct problem *problem) {
    const struct grouping grouping = {commas_group, survey.kind == LINE_RELATION};
    struct reading reading = {.parser.lexer = lexer_start(buffer_text(&line->text), grouping),
                              .problem = problem};
    value_init(&reading.left);
    value_init(&reading.right);
    value_init(&reading.modulus);
    parse_line(&reading, survey, labelling);
    value_finish(&reading.left);
    value_finish(&reading.right);
    value_finish(&reading.modulus);

    problem->unknown = reading.parser.unknown;
    reading.statement.fault.cause = reading.parser.fault.cause;
    reading.statement.fault.at = line->origins[reading.parser.fault.at];
    reading.statement.unknown_at = line->origins[reading.statement.unknown_at];
    return reading.statement;
}

struct statement parse_statement(struct folded *line, struct survey survey,
                                 struct labelling *labelling, struct problem *problem) {
    if (strpbrk(line->text.bytes, "([{"))
        drop_outer_brackets(line->text.bytes);
    const struct labelling before = *labelling;
    const struct statement first = attempt(line, survey, true, labelling, problem);
    if (first.fault.cause == FAULT_NONE || fault_is_limit(first.fault) ||
        !strpbrk(line->text.bytes, ",~"))
        return first;

    /* As one number, 168,295 is no problem; so its comma must divide two. */
    problem_finish(problem);
    *labelling = before;
    const struct statement second = attempt(line, survey, false, labelling, problem);
    return second.fault.cause == FAULT_NONE ? second : first;
}
