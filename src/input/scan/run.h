/* A stretch of numbers, letters and signs that could not be parsed. */
#ifndef DAYAN_INPUT_SCAN_RUN_H
#define DAYAN_INPUT_SCAN_RUN_H

#include "input/lex/lexer.h"

struct run {
    struct lexer after;
    size_t tokens, numbers, letters;
    bool has_relation;     /* = or ≠ */
    bool has_keyword;      /* mod or "equals", after its start */
    bool has_large_number; /* not 0 or 1 */
    bool has_other;        /* than numbers, letters, brackets and marks that draw a rule */
};

/* It takes the lexer's token at least. */
struct run survey_run(const struct lexer *lexer);
/* How many numbers end the line in a row, or −1 if a word is still to come. */
int closing_numbers(const struct lexer *lexer);

#endif
