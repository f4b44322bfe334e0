#include "input/parse/expression.h"

#include "base/arithmetic.h"
#include "problem/problem.h"

enum { MOST_NUMBER_WORDS = 8 };

void value_init(struct value *value) {
    *value = (struct value){0};
    mpz_inits(value->slopes[0], value->slopes[1], value->constant, NULL);
    mpz_init_set_ui(value->denominator, 1);
}

void value_reset(struct value *value) {
    value_finish(value);
    value_init(value);
}

bool value_is_letter(const struct value *value) {
    return is_one(value->slopes[0]) && mpz_sgn(value->constant) == 0;
}

bool value_is_whole(const struct value *value) {
    return !value->has_unknown && !value->is_fraction;
}

void value_finish(struct value *value) {
    mpz_clears(value->slopes[0], value->slopes[1], value->constant, value->denominator, NULL);
}

bool parser_fail(struct parser *parser, enum cause cause, size_t at) {
    if (parser->fault.cause == FAULT_NONE)
        parser->fault = (struct fault){cause, at};
    return false;
}

bool parser_refuse(struct parser *parser, enum cause cause) {
    const struct token token = parser->lexer.token;
    if (token.kind == TOKEN_SYMBOL || token.kind == TOKEN_BANG || is_comparison(token.kind))
        cause = FAULT_SYMBOL;
    else if (token.kind == TOKEN_WORD && cause == FAULT_NO_OPERAND)
        cause = FAULT_WORD;
    else if (token.kind == TOKEN_DECIMAL)
        cause = FAULT_NOT_WHOLE;
    else if (token.kind == TOKEN_DIFFERS)
        cause = FAULT_NOT_CONGRUENCE;
    return parser_fail(parser, cause, token.start);
}

static bool check_size(struct parser *parser, const struct value *value) {
    return (within_digit_limit(value->slopes[0]) && within_digit_limit(value->slopes[1]) &&
            within_digit_limit(value->constant) && within_digit_limit(value->denominator)) ||
           parser_fail(parser, FAULT_TOO_MANY_DIGITS, value->at);
}

bool value_invert(struct parser *parser, struct value *value) {
    if (value->has_unknown)
        return parser_fail(parser, FAULT_NOT_LINEAR, value->at);
    mpz_swap(value->constant, value->denominator);
    value->is_fraction = true;
    return true;
}

static bool add(struct parser *parser, struct value *sum, const struct value *term, bool negated) {
    if (sum->is_fraction || term->is_fraction)
        return parser_fail(parser, FAULT_FRACTION, sum->is_fraction ? sum->at : term->at);
    for (size_t i = 0; i < MOST_UNKNOWNS && term->has_unknown; i++)
        (negated ? mpz_sub : mpz_add)(sum->slopes[i], sum->slopes[i], term->slopes[i]);
    (negated ? mpz_sub : mpz_add)(sum->constant, sum->constant, term->constant);
    sum->has_unknown |= term->has_unknown;
    sum->has_coefficient |= term->has_coefficient;
    sum->is_sum = true;
    return check_size(parser, sum);
}

static bool multiply(struct parser *parser, struct value *product, const struct value *factor) {
    if (product->has_unknown && factor->has_unknown)
        return parser_fail(parser, FAULT_NOT_LINEAR, factor->at);
    for (size_t i = 0; i < MOST_UNKNOWNS; i++) {
        mpz_mul(product->slopes[i], product->slopes[i], factor->constant);
        mpz_addmul(product->slopes[i], product->constant, factor->slopes[i]);
    }
    mpz_mul(product->constant, product->constant, factor->constant);
    mpz_mul(product->denominator, product->denominator, factor->denominator);
    product->has_unknown |= factor->has_unknown;
    product->has_coefficient = product->has_unknown;
    product->is_fraction |= factor->is_fraction;
    if (product->has_unknown && product->is_fraction)
        return parser_fail(parser, FAULT_FRACTION, product->at);
    return check_size(parser, product);
}

/* A division that comes out even is plain arithmetic, as in (61 − 1)/2; 1/a never is. */
static bool divide(struct parser *parser, struct value *value, struct value *divisor) {
    if (!divisor->has_unknown && mpz_sgn(divisor->constant) == 0)
        return parser_fail(parser, FAULT_ZERO_DIVISOR, divisor->at);
    if (value_is_whole(value) && value_is_whole(divisor) && !is_one(value->constant) &&
        mpz_divisible_p(value->constant, divisor->constant)) {
        mpz_divexact(value->constant, value->constant, divisor->constant);
        return true;
    }
    return value_invert(parser, divisor) && multiply(parser, value, divisor);
}

static bool raise_number(mpz_ptr base, mpz_srcptr exponent) {
    enum { MOST_BITS = MOST_DIGITS * 10 / 3 };
    if (mpz_cmpabs_ui(base, 1) <= 0) { /* the powers of 0 and ±1 repeat, however large */
        mpz_pow_ui(base, base, mpz_sgn(exponent) == 0 ? 0 : mpz_odd_p(exponent) ? 1 : 2);
        return true;
    }
    /* Judged before it is computed, so that 9^9^9 costs nothing. */
    if (mpz_cmpabs_ui(exponent, MOST_BITS / (mpz_sizeinbase(base, 2) - 1)) > 0)
        return false;
    mpz_pow_ui(base, base, mpz_get_ui(exponent));
    return true;
}

static bool raise_value(struct parser *parser, struct value *base, const struct value *exponent) {
    if (exponent->has_unknown || (base->has_unknown && !is_one(exponent->constant)))
        return parser_fail(parser, FAULT_NOT_LINEAR, base->at);
    if (exponent->is_fraction)
        return parser_fail(parser, FAULT_NOT_WHOLE, exponent->at);
    if (!raise_number(base->constant, exponent->constant) ||
        !raise_number(base->denominator, exponent->constant))
        return parser_fail(parser, FAULT_TOO_MANY_DIGITS, base->at);
    return check_size(parser, base) &&
           (mpz_sgn(exponent->constant) >= 0 || value_invert(parser, base));
}

/* Every recursion passes through here, which bounds the stack. */
static bool descend(struct parser *parser) {
    if (++parser->depth > DEEPEST_BRACKETS)
        return parser_fail(parser, FAULT_TOO_DEEP, parser->lexer.token.start);
    lexer_advance(&parser->lexer);
    return true;
}

bool parse_closing(struct parser *parser, struct token open) {
    const struct token close = parser->lexer.token;
    const int32_t wanted = open.point == '(' ? ')' : open.point == '[' ? ']' : '}';
    if (close.kind == TOKEN_CLOSE && close.point == wanted) {
        lexer_advance(&parser->lexer);
        return true;
    }
    if (close.kind == TOKEN_END || close.kind == TOKEN_CLOSE || close.kind == TOKEN_COMMA ||
        close.kind == TOKEN_STOP || close.kind == TOKEN_EQUALS)
        return parser_fail(parser, FAULT_UNCLOSED, open.start);
    return parser_refuse(parser,
                         close.kind == TOKEN_NUMBER ? FAULT_SIDE_BY_SIDE : FAULT_UNEXPECTED);
}

static bool parse_letter(struct parser *parser, struct value *value) {
    const struct token token = parser->lexer.token;
    size_t which = 0;
    while (which < MOST_UNKNOWNS && parser->unknowns[which] &&
           !is_same_letter(parser->unknowns[which], token.point))
        which++;
    if (which == MOST_UNKNOWNS)
        return parser_fail(parser, FAULT_THREE_UNKNOWNS, token.start);
    if (!parser->unknowns[which]) {
        parser->unknowns[which] = token.point;
        parser->second_at = token.start;
    }
    mpz_set_ui(value->slopes[which], 1);
    value->has_unknown = true;
    lexer_advance(&parser->lexer);
    return true;
}

static bool parse_atom(struct parser *parser, struct value *value) {
    const struct token token = parser->lexer.token;
    value->at = token.start;
    if (token.kind == TOKEN_LETTER)
        return parse_letter(parser, value);
    /* Each word may start another try at a formula, so a long sum of them would cost its square. */
    if (lexer_accept(&parser->lexer, TOKEN_NUMBER_WORD))
        return (numeral_value(value->constant, token, parser->lexer.text) &&
                ++parser->number_words <= MOST_NUMBER_WORDS) ||
               parser_fail(parser, FAULT_NUMERAL, token.start);
    if (lexer_accept(&parser->lexer, TOKEN_NUMBER))
        return numeral_value(value->constant, token, parser->lexer.text) ||
               parser_fail(parser, FAULT_TOO_MANY_DIGITS, token.start);
    if (token.kind != TOKEN_OPEN && token.kind != TOKEN_FRACTION)
        return parser_refuse(parser, FAULT_NO_OPERAND);

    struct value divisor;
    value_init(&divisor);
    const bool ok =
        descend(parser) &&
        (token.kind == TOKEN_OPEN
             ? parse_sum(parser, value, SPACE_MULTIPLIES) && parse_closing(parser, token)
             : parse_atom(parser, value) && parse_atom(parser, &divisor) &&
                   divide(parser, value, &divisor));
    value_finish(&divisor);
    parser->depth--;
    value->at = token.start;
    value->is_sum = false;
    return ok;
}

bool parse_signed(struct parser *parser, struct value *value) {
    const size_t start = parser->lexer.token.start;
    bool negated = false;
    for (struct lexer *lexer = &parser->lexer;
         lexer->token.kind == TOKEN_PLUS || lexer->token.kind == TOKEN_MINUS; lexer_advance(lexer))
        negated ^= lexer->token.kind == TOKEN_MINUS;

    if (parser->lexer.token.fenced && parser->lexer.token.start > start)
        return parser_fail(parser, FAULT_FENCED_SIGN, start);
    bool ok = parse_atom(parser, value);
    if (ok && parser->lexer.token.kind == TOKEN_POWER) {
        struct value exponent;
        value_init(&exponent);
        ok = descend(parser) && parse_signed(parser, &exponent) &&
             raise_value(parser, value, &exponent);
        parser->depth--;
        value_finish(&exponent);
    }
    if (negated) {
        /* The sign of −11⁻¹ goes to the 11, so that it stays an inverse. */
        mpz_ptr signed_part = value->is_fraction ? value->denominator : value->constant;
        mpz_neg(signed_part, signed_part);
        mpz_neg(value->slopes[0], value->slopes[0]);
        mpz_neg(value->slopes[1], value->slopes[1]);
    }
    value->at = start;
    return ok;
}

static bool implies_product(const struct lexer *lexer, enum spacing spacing) {
    if (lexer->token.fenced || (lexer->token.spaced && spacing != SPACE_MULTIPLIES))
        return false;
    if (lexer->token.kind == TOKEN_LETTER) /* after a space, x > 0 is a bound */
        return !lexer->token.spaced || !is_comparison(lexer_peek(lexer).kind);
    return lexer->token.point == '(' && !at_mod(lexer);
}

static bool parse_product(struct parser *parser, struct value *value, enum spacing spacing) {
    bool ok = parse_signed(parser, value);
    for (bool after_slash = false; ok;) {
        const bool slash = lexer_accept(&parser->lexer, TOKEN_SLASH);
        if (!slash && !lexer_accept(&parser->lexer, TOKEN_TIMES)) {
            if (!implies_product(&parser->lexer, spacing))
                break;
            if (after_slash) /* is 6/2x three x, or three over x? */
                return parser_fail(parser, FAULT_FRACTION, value->at);
        }
        struct value factor;
        value_init(&factor);
        ok = parse_signed(parser, &factor) &&
             (slash ? divide(parser, value, &factor) : multiply(parser, value, &factor));
        value_finish(&factor);
        after_slash = slash;
    }
    return ok;
}

bool at_remark(const struct lexer *lexer) {
    struct lexer ahead = *lexer;
    return lexer_accept(&ahead, TOKEN_MINUS) && lexer_accept(&ahead, TOKEN_NUMBER) &&
           ahead.token.kind == TOKEN_WORD;
}

static bool at_term(const struct lexer *lexer, enum spacing spacing) {
    const struct token sign = lexer->token;
    if (sign.kind != TOKEN_PLUS && sign.kind != TOKEN_MINUS)
        return false;
    const struct token next = lexer_peek(lexer);
    return !sign.fenced && !next.fenced &&
           !(spacing == SPACE_DIVIDES && sign.spaced && !next.spaced);
}

bool parse_sum(struct parser *parser, struct value *value, enum spacing spacing) {
    const size_t end_of_first = parser->lexer.token.end;
    bool ok = parse_product(parser, value, spacing);
    if (spacing != SPACE_MULTIPLIES && parser->lexer.done == end_of_first &&
        at_remark(&parser->lexer))
        return ok; /* but "mod 2^31 - 1 using…" goes on */
    while (ok && at_term(&parser->lexer, spacing)) {
        const struct token sign = parser->lexer.token;
        lexer_advance(&parser->lexer);
        struct value term;
        value_init(&term);
        ok = parse_product(parser, &term, spacing) &&
             add(parser, value, &term, sign.kind == TOKEN_MINUS);
        value_finish(&term);
    }
    return ok;
}

bool skip_value(struct parser *parser, enum spacing spacing, bool wants_unknown) {
    struct value value;
    value_init(&value);
    const bool fits =
        (spacing == ONE_TERM ? parse_signed(parser, &value) : parse_sum(parser, &value, spacing)) &&
        !value.is_fraction && value.has_unknown == wants_unknown;
    value_finish(&value);
    return fits;
}
