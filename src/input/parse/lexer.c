#include "input/parse/lexer.h"

#include "base/memory.h"
#include "input/wordings/wordings.h"

#include <string.h>
#include <strings.h>

/* The letters and & are for the wordings, whose signs give their kind by one character. */
static const enum token_kind ascii_signs[0x80] = {
    ['+'] = TOKEN_PLUS,        ['-'] = TOKEN_MINUS,  ['*'] = TOKEN_TIMES,   ['/'] = TOKEN_SLASH,
    ['^'] = TOKEN_POWER,       ['='] = TOKEN_EQUALS, ['%'] = TOKEN_PERCENT, ['('] = TOKEN_OPEN,
    ['['] = TOKEN_OPEN,        ['{'] = TOKEN_OPEN,   [')'] = TOKEN_CLOSE,   [']'] = TOKEN_CLOSE,
    ['}'] = TOKEN_CLOSE,       [','] = TOKEN_COMMA,  [';'] = TOKEN_COMMA,   ['.'] = TOKEN_STOP,
    ['?'] = TOKEN_STOP,        [':'] = TOKEN_COLON,  ['!'] = TOKEN_BANG,    ['<'] = TOKEN_LESS,
    ['>'] = TOKEN_MORE,        ['m'] = TOKEN_MOD,    ['Z'] = TOKEN_RING,    ['&'] = TOKEN_AND,
    ['n'] = TOKEN_NUMBER_WORD,
};

static void read_symbol(struct token *token, const char *text) {
    /* Dots or dashes that lead to an equation's number, as in mod 7 --- (2), are no arithmetic. */
    static const struct {
        const char *text;
        enum token_kind kind;
    } long_signs[] = {
        {"***", TOKEN_SYMBOL},  {"---", TOKEN_SYMBOL}, {"-- ", TOKEN_SYMBOL},
        {"--(", TOKEN_SYMBOL},  {"**", TOKEN_POWER},   {"\\frac", TOKEN_FRACTION},
        {"===", TOKEN_EQUALS},  {"==", TOKEN_EQUALS},  {"!=", TOKEN_DIFFERS},
        {"=/=", TOKEN_DIFFERS}, {"<=>", TOKEN_SYMBOL}, {"<=", TOKEN_LESS},
        {">=", TOKEN_MORE},     {"=>", TOKEN_SYMBOL},  {"..", TOKEN_SYMBOL},
        {"•", TOKEN_BULLET},    {"—", TOKEN_BULLET},   {"、", TOKEN_STOP},
    };
    for (size_t i = 0; i < COUNT_OF(long_signs); i++) {
        const char *sign = long_signs[i].text;
        if (*sign == text[token->start] && starts_with(text + token->start, sign)) {
            token->kind = long_signs[i].kind;
            token->end = token->start + strlen(sign);
            return;
        }
    }
    const bool is_listed = token->point < 0x80 && ascii_signs[token->point];
    token->kind = is_listed ? ascii_signs[token->point] : TOKEN_SYMBOL;
    if (token->point == '\\' && letter_at(text + token->end))
        token->end = token->start + atom_length(text + token->start);
}

static bool read_spelt_sign(struct token *token, const char *text) {
    struct match match;
    if (!match_wording(SIGNS, text + token->start, (struct holes){0}, &match))
        return false;
    token->end = (size_t)(match.end - text);
    token->kind = ascii_signs[(unsigned char)*match.section->symbols];
    for (size_t i = 0; i < match.count; i++)
        token->value += strtol(match.captures[i].text, NULL, 10);
    return true;
}

static void read_word(struct token *token, const char *text) {
    const char *at = text + token->start;
    const char *rest = text + token->end;
    const size_t numeral = token->point < 0x80 ? 0 : han_numeral_length(at);
    if (numeral) {
        token->kind = TOKEN_NUMBER_WORD;
        token->end = token->start + numeral;
        token->value = han_numeral_value(at, numeral);
    } else if (is_letter(token->point) &&
               (!letter_at(rest) || (strncasecmp(rest, "mod", 3) == 0 && !letter_at(rest + 3)))) {
        token->kind = TOKEN_LETTER;
    } else if (!read_spelt_sign(token, text)) {
        token->kind = TOKEN_WORD;
        token->end = token->start + atom_length(at);
    }
}

void lexer_advance(struct lexer *lexer) {
    const char *text = lexer->text;
    struct token *token = &lexer->token;
    size_t start = lexer->done = token->end;
    /* A quote is as good as a space, but x' is not x. */
    const bool is_prime = token->kind == TOKEN_LETTER && text[start] == '\'';
    bool is_fenced = false;
    while (!is_prime && (is_folded_space(text[start]) || text[start] == '\''))
        is_fenced |= text[start++] == '$';
    *token = (struct token){TOKEN_END, start, start, start > token->end, is_fenced, 0, 0};
    if (!text[start])
        return;
    const char *after = text + start;
    token->point = next_point(&after);
    token->end = (size_t)(after - text);

    if (is_digit(text[start]))
        numeral_scan(token, text, lexer->grouping);
    else if (is_letter(token->point) || is_han(token->point))
        read_word(token, text);
    else if (token->point < 0x80 || !read_spelt_sign(token, text))
        read_symbol(token, text);
}

struct lexer lexer_at(const char *text, size_t at, struct grouping grouping) {
    struct lexer lexer = {.text = text, .grouping = grouping, .token.end = at};
    lexer_advance(&lexer);
    return lexer;
}

struct token lexer_peek(const struct lexer *lexer) {
    struct lexer ahead = *lexer;
    lexer_advance(&ahead);
    return ahead.token;
}

bool lexer_accept(struct lexer *lexer, enum token_kind kind) {
    if (lexer->token.kind != kind)
        return false;
    lexer_advance(lexer);
    return true;
}

bool token_is_word(struct token token) {
    return token.kind != TOKEN_LETTER && (is_letter(token.point) || is_han(token.point));
}
