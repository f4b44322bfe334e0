#include "input/lex/lexer.h"

#include "input/lex/number_words.h"
#include "input/lex/numeral.h"
#include "input/lex/vocabulary.h"
#include "text/unicode.h"

#include <ctype.h>
#include <strings.h>

static const enum token_kind ascii_symbols[0x80] = {
    ['+'] = TOKEN_PLUS,  ['-'] = TOKEN_MINUS,  ['*'] = TOKEN_TIMES,   ['/'] = TOKEN_SLASH,
    ['^'] = TOKEN_POWER, ['='] = TOKEN_EQUALS, ['%'] = TOKEN_PERCENT, ['('] = TOKEN_OPEN,
    ['['] = TOKEN_OPEN,  ['{'] = TOKEN_OPEN,   [')'] = TOKEN_CLOSE,   [']'] = TOKEN_CLOSE,
    ['}'] = TOKEN_CLOSE, [','] = TOKEN_COMMA,  [';'] = TOKEN_COMMA,   ['.'] = TOKEN_STOP,
    ['?'] = TOKEN_STOP,  [':'] = TOKEN_COLON,  ['!'] = TOKEN_BANG,    ['<'] = TOKEN_LESS,
    ['>'] = TOKEN_MORE,
};

static void read_word(struct token *token, const char *text) {
    const char *end = text + token->end;
    if (look_up(token, text))
        return;
    const bool stands_alone =
        !letter_at(end) || (strncasecmp(end, "mod", 3) == 0 && !letter_at(end + 3));
    token->kind = stands_alone ? TOKEN_LETTER : TOKEN_WORD;
    while (!stands_alone && letter_at(end))
        next_point(&end);
    token->end = (size_t)(end - text);
}

static void read_symbol(struct token *token, const char *text) {
    const int32_t point = token->point;
    const bool is_listed = point < 0x80 && ascii_symbols[point] != TOKEN_END;
    token->kind = is_listed ? ascii_symbols[point] : TOKEN_SYMBOL;
    if (look_up(token, text) || point != '\\')
        return;
    while (isalpha((unsigned char)text[token->end])) /* an unknown LaTeX command is one symbol */
        token->end++;
}

static void read_han(struct token *token, const char *text) {
    const size_t numeral_end = token->start + han_numeral_length(text + token->start);
    token->kind = TOKEN_WORD;
    if (numeral_end > token->start && (!look_up(token, text) || token->end < numeral_end)) {
        token->kind = TOKEN_NUMBER_WORD;
        token->end = numeral_end;
    } else {
        look_up(token, text);
    }
}

void lexer_advance(struct lexer *lexer) {
    const char *text = lexer->text;
    struct token *token = &lexer->token;
    size_t start = token->end;
    /* A quote is as good as a space, but x' is not x. */
    const bool is_prime = token->kind == TOKEN_LETTER && text[start] == '\'';
    while (!is_prime && (text[start] == ' ' || text[start] == '~' || text[start] == '\''))
        start++;
    *token = (struct token){TOKEN_END, start, start, start > token->end, 0};
    if (!text[start])
        return;
    const char *after = text + start;
    token->point = next_point(&after);
    token->end = (size_t)(after - text);

    if (token->point >= '0' && token->point <= '9')
        numeral_scan(token, text, lexer->grouping);
    else if (is_letter(token->point))
        read_word(token, text);
    else if (token->point < 0x80 || !is_han(token->point))
        read_symbol(token, text);
    else
        read_han(token, text);
}

struct lexer lexer_at(const char *text, size_t at, struct grouping grouping) {
    struct lexer lexer = {.text = text, .grouping = grouping, .token.end = at};
    lexer_advance(&lexer);
    return lexer;
}

struct lexer lexer_start(const char *text, struct grouping grouping) {
    return lexer_at(text, 0, grouping);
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
