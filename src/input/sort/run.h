/* A stretch of numbers, letters and signs that could not be parsed: how much does that matter? */
#ifndef DAYAN_INPUT_SORT_RUN_H
#define DAYAN_INPUT_SORT_RUN_H

#include "input/lex/lexer.h"

struct run {
    struct lexer after;
    size_t numbers, number_at;
    bool is_formula;    /* for certain, so that it must be read or refused */
    bool is_pattern;    /* ax ≡ b (mod m), which asks nothing */
    bool is_expression; /* x + y */
    bool is_attempt;    /* it has a sign or a word of formulas */
    bool compares, has_symbol;
};

/* From the lexer's token, which follows `before`. It takes that token at least. */
struct run survey_run(const struct lexer *lexer, struct token before);

/* What is left of a line. The counts are 0 if a word is. */
struct remains {
    size_t numbers, last_numbers; /* in all; in a row at the end */
};

struct remains survey_remains(const struct lexer *lexer);

#endif
