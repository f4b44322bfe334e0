#include "input/lex/lexer.h"

#include "base/memory.h"
#include "input/lex/numeral.h"
#include "text/unicode.h"

#include <string.h>
#include <utf8proc.h>

static const enum token_kind ascii_symbols[0x80] = {
    ['+'] = TOKEN_PLUS,  ['-'] = TOKEN_MINUS,  ['*'] = TOKEN_TIMES,   ['/'] = TOKEN_SLASH,
    ['^'] = TOKEN_POWER, ['='] = TOKEN_EQUALS, ['%'] = TOKEN_PERCENT, ['('] = TOKEN_OPEN,
    ['['] = TOKEN_OPEN,  ['{'] = TOKEN_OPEN,   [')'] = TOKEN_CLOSE,   [']'] = TOKEN_CLOSE,
    ['}'] = TOKEN_CLOSE, [','] = TOKEN_COMMA,  [';'] = TOKEN_COMMA,   ['.'] = TOKEN_STOP,
    ['?'] = TOKEN_STOP,  [':'] = TOKEN_COLON,  ['!'] = TOKEN_BANG,
};

/* Spellings are in lower case and end in |. The longest match wins. */
struct spellings {
    enum token_kind kind;
    const char *all;
};

static const struct spellings long_symbols[] = {
    {TOKEN_POWER, "**|"},       {TOKEN_FRACTION, "\\frac|"}, {TOKEN_EQUALS, "==|===|"},
    {TOKEN_DIFFERS, "!=|=/=|"}, {TOKEN_BULLET, "•|"},        {TOKEN_DASH, "—|"},
    {TOKEN_SYMBOL, "..|"},
};

static const struct spellings words[] = {
    {TOKEN_MOD, "mod|mod.|modulo|modulus|in mod|模|"},
    {TOKEN_EQUALS, "equals|equiv|is equal to|congruent to|congruent|is congruent to|"
                   "is equivalent to|同余于|"},
    {TOKEN_DIFFERS, "not|is not|"},
    {TOKEN_TIMES, "times|"},
    {TOKEN_PLUS, "plus|"},
    {TOKEN_MINUS, "minus|"},
    {TOKEN_INVERSE, "inverse|inverse of|reciprocal of|inv|invert|modinv|mod_inverse|"},
    {TOKEN_POW, "pow|powermod|"},
    {TOKEN_DIVIDED_BY, "divided by|除以|"},
    {TOKEN_LEAVES, "leaves|leaves remainder|has remainder|余|餘|余数是|余数为|的余数是|"},
    {TOKEN_AND, "and|且|并且|和|"},
    {TOKEN_VERB, "solve|find|compute|calculate|determine|evaluate|that|satisfying|satisfies|s.t.|"
                 "求|解|求解|满足|"},
    {TOKEN_NUMBERING, "problem|exercise|question|example|ex.|no.|"},
    {TOKEN_FILLER, "the|an|all|of|for|to|in|is|if|let|what|with|where|which|such|so|given|suppose|"
                   "please|this|these|following|linear|simultaneous|congruence|congruences|"
                   "equation|equations|system|smallest|least|positive|integer|integers|number|"
                   "a number|value|values|solution|solutions|modular|multiplicative|"
                   "一个数|一個數|一数|某数|这个数|有|同余方程|同余式|方程|组|最小|正整数|整数|"
                   "是|多少|的|问|"},
};

/* Chinese has no spaces, so its characters are never part of a longer word. */
static bool is_letter(int32_t point) {
    if (point < 0x80)
        return (point >= 'a' && point <= 'z') || (point >= 'A' && point <= 'Z');
    const utf8proc_category_t category = utf8proc_category(point);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO && !is_han(point);
}

static bool letter_at(const char *text) {
    return *text && is_letter(next_point(&text));
}

static int lower_case(char byte) {
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

/* How much of `text` the spelling matches, or 0. A space matches any run of spaces. */
static size_t match_length(const char *text, const char *spelling) {
    size_t length = 0;
    for (; *spelling != '|'; spelling++) {
        if (*spelling != lower_case(text[length]))
            return 0;
        length += *spelling == ' ' ? strspn(text + length, " ") : 1;
    }
    const bool ends_in_letter = spelling[-1] >= 'a' && spelling[-1] <= 'z';
    return ends_in_letter && letter_at(text + length) ? 0 : length;
}

static bool look_up(struct token *token, const char *text, const struct spellings *table,
                    size_t count) {
    const int first = lower_case(text[token->start]);
    size_t longest = 0;
    for (size_t i = 0; i < count; i++) {
        for (const char *at = strchr(table[i].all, first); at; at = strchr(at + 1, first)) {
            const bool starts_spelling = at == table[i].all || at[-1] == '|';
            const size_t length = starts_spelling ? match_length(text + token->start, at) : 0;
            if (length > longest) {
                longest = length;
                token->kind = table[i].kind;
                token->end = token->start + length;
            }
        }
    }
    return longest > 0;
}

static void read_word(struct token *token, const char *text) {
    const char *end = text + token->end;
    const bool stands_alone = !letter_at(end) || match_length(end, "mod|");
    /* The usual unknown is spared the search: only "a" and "s" begin a phrase by themselves. */
    const bool may_be_listed = !stands_alone || strchr("aAsS", text[token->start]);
    if (may_be_listed && look_up(token, text, words, COUNT_OF(words)))
        return;
    token->kind = stands_alone ? TOKEN_LETTER : TOKEN_WORD;
    while (!stands_alone && letter_at(end))
        next_point(&end);
    token->end = (size_t)(end - text);
}

static void read_symbol(struct token *token, const char *text) {
    const int32_t point = token->point;
    const char next = text[token->end];
    const bool is_listed = point < 0x80 && ascii_symbols[point] != TOKEN_END;
    token->kind = is_listed ? ascii_symbols[point] : TOKEN_SYMBOL;
    if (!is_listed || next == '*' || next == '=' || next == '/' || next == '.')
        look_up(token, text, long_symbols, COUNT_OF(long_symbols));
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
    else if (!look_up(token, text, words, COUNT_OF(words)))
        token->kind = TOKEN_WORD;
}

struct lexer lexer_start(const char *text, struct grouping grouping) {
    struct lexer lexer = {.text = text, .grouping = grouping};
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
