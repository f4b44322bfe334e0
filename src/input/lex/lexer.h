/* Folded text → tokens, one at a time. A lexer is a plain value: copy it to look ahead. */
#ifndef DAYAN_INPUT_LEX_LEXER_H
#define DAYAN_INPUT_LEX_LEXER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum token_kind {
    TOKEN_END,

    /* What formulas are made of: */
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
    TOKEN_GCD,
    TOKEN_LESS,
    TOKEN_AT_MOST,
    TOKEN_MORE,
    TOKEN_AT_LEAST,
    TOKEN_SYMBOL, /* any character not listed */

    /* Words that are part of a formula only where one can be read with them: */
    TOKEN_RING,        /* "in Z" */
    TOKEN_ITS_INVERSE, /* after its operands, as in Chinese */
    TOKEN_ITS_GCD,
    TOKEN_DIVIDED_BY,
    TOKEN_LEAVES,
    TOKEN_BY,      /* 被, which… */
    TOKEN_DIVIDE,  /* …除 follows */
    TOKEN_COUNTED, /* 数之 */
    TOKEN_NUMBER_WORD,
    TOKEN_ABOVE,
    TOKEN_BELOW,
    TOKEN_BETWEEN,
    TOKEN_TO,
    TOKEN_OR_FEWER,
    TOKEN_DIGITS,
    TOKEN_NONNEGATIVE,

    /* Punctuation: */
    TOKEN_COMMA,
    TOKEN_AND,
    TOKEN_STOP,
    TOKEN_COLON,
    TOKEN_BANG,
    TOKEN_BULLET,
    TOKEN_DASH,

    /* Words that change no answer: */
    TOKEN_ASK,       /* opens an instruction: "solve" */
    TOKEN_LINK,      /* leads to what is asked about: "such that" */
    TOKEN_NUMBERING, /* takes a label: "exercise" */
    TOKEN_SYSTEM,
    TOKEN_SYSTEMS,
    TOKEN_TOGETHER, /* in an instruction, it hints at a system: "both" */
    TOKEN_EACH,
    TOKEN_POSITIVE,
    TOKEN_SUBJECT, /* stands for the unknown: "number" */
    TOKEN_OF,
    TOKEN_FILLER,
    TOKEN_HEADING, /* its numbers are a heading's, a date's or marks: "homework" */

    /* Words that may: */
    TOKEN_CONDITION, /* "even" */
    TOKEN_NOT,
    TOKEN_WORD, /* any other */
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
struct lexer lexer_at(const char *text, size_t at, struct grouping grouping);
void lexer_advance(struct lexer *lexer);
struct token lexer_peek(const struct lexer *lexer);
/* Advances if the token is of this kind. */
bool lexer_accept(struct lexer *lexer, enum token_kind kind);
/* Whether it is spelt with letters, and is more than one. */
bool token_is_word(struct token token);

static inline bool is_numeral(enum token_kind kind) {
    return kind == TOKEN_NUMBER || kind == TOKEN_DECIMAL;
}

#endif
