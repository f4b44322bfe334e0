#include "input/parse/bound.h"

#include "base/arithmetic.h"

struct narrowing {
    struct parser *parser;
    struct pool *pool;
    struct range *range;
};

static enum token_kind comparison_at(const struct lexer *lexer) {
    const enum token_kind kind = lexer->token.kind;
    if (kind == TOKEN_ABOVE || kind == TOKEN_BELOW)
        return kind == TOKEN_ABOVE ? TOKEN_MORE : TOKEN_LESS;
    return kind >= TOKEN_LESS && kind <= TOKEN_AT_LEAST ? kind : TOKEN_END;
}

static enum token_kind mirrored(enum token_kind comparison) {
    static const enum token_kind mirrors[] = {[TOKEN_LESS] = TOKEN_MORE,
                                              [TOKEN_AT_MOST] = TOKEN_AT_LEAST,
                                              [TOKEN_MORE] = TOKEN_LESS,
                                              [TOKEN_AT_LEAST] = TOKEN_AT_MOST};
    return mirrors[comparison];
}

/* For "unknown `comparison` number". False if the number is NULL. */
static bool narrow(const struct narrowing *it, enum token_kind comparison, mpz_srcptr number) {
    struct range *range = it->range;
    if (!number)
        return false;
    if (comparison == TOKEN_LESS || comparison == TOKEN_MORE)
        number = plus(it->pool, number, from_long(it->pool, comparison == TOKEN_LESS ? -1 : 1));
    if (comparison <= TOKEN_AT_MOST && (!range->most || mpz_cmp(number, range->most) < 0))
        range->most = number;
    if (comparison >= TOKEN_MORE && (!range->least || mpz_cmp(number, range->least) > 0))
        range->least = number;
    return true;
}

/* NULL unless it is a whole number. */
static mpz_srcptr parse_number(const struct narrowing *it, bool is_one_term) {
    struct value value;
    value_init(&value);
    mpz_ptr number = NULL;
    if ((is_one_term ? parse_signed(it->parser, &value)
                     : parse_sum(it->parser, &value, SPACE_ENDS)) &&
        !value.has_unknown && !value.is_fraction) {
        number = pool_number(it->pool);
        mpz_swap(number, value.constant);
    }
    value_finish(&value);
    return number;
}

static bool accept_letter(struct parser *parser) {
    if (parser->lexer.token.kind == TOKEN_LETTER)
        parser->unknowns[0] = parser->lexer.token.point;
    return lexer_accept(&parser->lexer, TOKEN_LETTER);
}

static bool parse_comparison(const struct narrowing *it) {
    const enum token_kind comparison = comparison_at(&it->parser->lexer);
    lexer_advance(&it->parser->lexer);
    return narrow(it, comparison, parse_number(it, false));
}

static bool parse_upper_end(const struct narrowing *it, mpz_srcptr least) {
    struct lexer *lexer = &it->parser->lexer;
    return (lexer_accept(lexer, TOKEN_AND) || lexer_accept(lexer, TOKEN_TO)) &&
           narrow(it, TOKEN_AT_LEAST, least) && narrow(it, TOKEN_AT_MOST, parse_number(it, false));
}

static bool at_digits(struct lexer ahead) {
    if (!lexer_accept(&ahead, TOKEN_NUMBER) && !lexer_accept(&ahead, TOKEN_NUMBER_WORD))
        return false;
    lexer_accept(&ahead, TOKEN_MINUS);
    return ahead.token.kind == TOKEN_DIGITS;
}

static bool parse_digits(const struct narrowing *it) {
    mpz_srcptr count = parse_number(it, true);
    if (!count || mpz_sgn(count) <= 0 || mpz_cmp_ui(count, MOST_DIGITS) > 0)
        return false;
    lexer_accept(&it->parser->lexer, TOKEN_MINUS);
    lexer_advance(&it->parser->lexer);
    mpz_ptr least = pool_number(it->pool);
    mpz_ui_pow_ui(least, 10, mpz_get_ui(count) - 1);
    return narrow(it, TOKEN_AT_LEAST, least) &&
           narrow(it, TOKEN_LESS, multiplied(it->pool, least, from_long(it->pool, 10)));
}

static bool parse_number_first(const struct narrowing *it) {
    struct lexer *lexer = &it->parser->lexer;
    mpz_srcptr number = parse_number(it, false);
    const enum token_kind comparison = comparison_at(lexer);
    if (lexer_accept(lexer, TOKEN_OR_FEWER))
        return narrow(it, TOKEN_AT_MOST, number);
    if (comparison == TOKEN_END || token_is_word(lexer->token))
        return false;
    lexer_advance(lexer);
    return narrow(it, mirrored(comparison), number) && accept_letter(it->parser) &&
           (comparison_at(lexer) == TOKEN_END || parse_comparison(it));
}

static bool parse_any(const struct narrowing *it) {
    struct lexer *lexer = &it->parser->lexer;
    if (lexer_accept(lexer, TOKEN_NONNEGATIVE))
        return narrow(it, TOKEN_AT_LEAST, from_long(it->pool, 0));
    const bool has_letter = accept_letter(it->parser);
    if (at_digits(*lexer)) {
        it->parser->unknowns[0] = 0; /* "a 3-digit number" */
        return parse_digits(it);
    }
    if (lexer_accept(lexer, TOKEN_BETWEEN)) {
        mpz_srcptr least = parse_number(it, false);
        return lexer_accept(lexer, TOKEN_OR_FEWER) ? narrow(it, TOKEN_AT_MOST, least)
                                                   : parse_upper_end(it, least);
    }
    if (comparison_at(lexer) != TOKEN_END)
        return parse_comparison(it);
    return !has_letter && parse_number_first(it);
}

bool parse_bound(struct parser *parser, struct pool *pool, struct range *range) {
    if (!parse_any(&(struct narrowing){parser, pool, range}))
        return false;
    const enum token_kind next = parser->lexer.token.kind;
    const bool runs_on = (next >= TOKEN_PLUS && next <= TOKEN_POWER) ||
                         (next >= TOKEN_EQUALS && next <= TOKEN_PERCENT) ||
                         (next == TOKEN_OPEN && lexer_peek(&parser->lexer).kind == TOKEN_MOD);
    return !runs_on;
}
