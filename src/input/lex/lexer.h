/* Folded text → tokens, one at a time. A lexer is a plain value: copy it to look ahead. */
#ifndef DAYAN_INPUT_LEX_LEXER_H
#define DAYAN_INPUT_LEX_LEXER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum token_kind {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_DECIMAL, /* a number with a fractional part */
    TOKEN_LETTER,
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
    TOKEN_INVERSE,
    TOKEN_POW,
    TOKEN_DIVIDED_BY,
    TOKEN_LEAVES,
    TOKEN_COMMA,
    TOKEN_AND,
    TOKEN_STOP,
    TOKEN_COLON,
    TOKEN_BANG,
    TOKEN_BULLET,
    TOKEN_DASH,
    TOKEN_VERB,      /* ends an instruction: "solve" */
    TOKEN_NUMBERING, /* takes a label: "exercise" */
    TOKEN_FILLER,    /* changes nothing: "the" */
    TOKEN_WORD,      /* any other word */
    TOKEN_SYMBOL,    /* any other character */
};

struct token {
    enum token_kind kind;
    size_t start, end;
    bool spaced;   /* white space comes before it */
    int32_t point; /* its first character */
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
};

struct lexer lexer_start(const char *text, struct grouping grouping);
void lexer_advance(struct lexer *lexer);
struct token lexer_peek(const struct lexer *lexer);
/* Advances if the token is of this kind. */
bool lexer_accept(struct lexer *lexer, enum token_kind kind);

#endif
