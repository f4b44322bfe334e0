/* Folded text → tokens, one at a time. A lexer is a plain value: copy it to look ahead. */
#pragma once

#include "text/unicode.h"

enum token_kind {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_DECIMAL, /* a number with a fractional part */
    TOKEN_NUMBER_WORD,
    TOKEN_LETTER,
    TOKEN_WORD, /* in Chinese, one character */
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_SLASH,
    TOKEN_POWER,
    TOKEN_FRACTION,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_EQUALS,
    TOKEN_DIFFERS,
    TOKEN_MOD,
    TOKEN_PERCENT,
    TOKEN_RING, /* "in Z" */
    TOKEN_LESS, /* < or <= */
    TOKEN_MORE,
    TOKEN_COMMA,
    TOKEN_AND,
    TOKEN_STOP,
    TOKEN_COLON,
    TOKEN_BANG,
    TOKEN_BULLET,
    TOKEN_SYMBOL, /* any other character */
    TOKEN_KINDS
};

struct token {
    enum token_kind kind;
    size_t start, end;
    bool spaced;   /* white space comes before it */
    bool fenced;   /* the edge of a formula, such as LaTeX's $, comes before it */
    int32_t point; /* its first character */
    long value; /* a numeral's power of ten; a number word's value, or −1 if that is not plain */
};

/* Which marks between digits may be thousands separators. */
struct grouping {
    bool commas; /* commas and narrow spaces */
    bool spaces;
};

struct lexer {
    const char *text;
    struct grouping grouping;
    struct token token;
    size_t done; /* the end of the token before */
};

static const struct grouping ANY_GROUPING = {true, true};

struct lexer lexer_at(const char *text, size_t at, struct grouping grouping);
void lexer_advance(struct lexer *lexer);
struct token lexer_peek(const struct lexer *lexer);
/* Advances if the token is of this kind. */
bool lexer_accept(struct lexer *lexer, enum token_kind kind);
/* Whether the token is spelt in letters or Chinese, as "mod" and "six" are. A lone x is not. */
bool token_is_word(struct token token);

/* Sets the kind and end of a token that starts with a digit: 1234, 1,234, 1_234, 0x4D2, 1e9. */
void numeral_scan(struct token *token, const char *text, struct grouping grouping);
/* Works out a numeral or a number word. False if it is past the limit, or has no plain reading. */
bool numeral_value(mpz_ptr value, struct token token, const char *text);
bool within_digit_limit(mpz_srcptr number);
/* Chinese numerals below ten thousand. The length is in bytes, and 0 if none starts here. */
size_t han_numeral_length(const char *text);
long han_numeral_value(const char *text, size_t length);

static inline bool is_numeral(enum token_kind kind) {
    return kind == TOKEN_NUMBER || kind == TOKEN_DECIMAL;
}

static inline bool is_operator(enum token_kind kind) {
    return kind == TOKEN_PLUS || kind == TOKEN_MINUS || kind == TOKEN_TIMES ||
           kind == TOKEN_SLASH || kind == TOKEN_POWER;
}

static inline bool is_comparison(enum token_kind kind) {
    return kind == TOKEN_LESS || kind == TOKEN_MORE;
}

/* "mod", or "(mod". */
static inline bool at_mod(const struct lexer *lexer) {
    return lexer->token.kind == TOKEN_MOD ||
           (lexer->token.kind == TOKEN_OPEN && lexer_peek(lexer).kind == TOKEN_MOD);
}
