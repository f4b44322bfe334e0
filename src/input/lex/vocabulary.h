/* The words that the reader knows. Each language has a table, and all of them are always read. */
#ifndef DAYAN_INPUT_LEX_VOCABULARY_H
#define DAYAN_INPUT_LEX_VOCABULARY_H

#include "input/lex/lexer.h"

/* Spellings are in lower case, and each ends in |. A space matches any run of spaces. */
struct spellings {
    enum token_kind kind; /* TOKEN_END ends a table */
    const char *all;
};

extern const struct spellings english_words[], chinese_words[], other_words[];

/* Sets the kind and end of a token to those of the longest spelling at its start, if any. */
bool look_up(struct token *token, const char *text);
/* Chinese has no spaces, so its characters are never part of a longer word. */
bool is_letter(int32_t point);
bool letter_at(const char *text);

#endif
