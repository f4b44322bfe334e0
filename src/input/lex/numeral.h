/* Numbers as written: 1234, 1,234, 1_234, 0x4D2, 1e9. */
#ifndef DAYAN_INPUT_LEX_NUMERAL_H
#define DAYAN_INPUT_LEX_NUMERAL_H

#include "input/lex/lexer.h"

#include <gmp.h>

/* Sets the kind and end of a token that starts with a digit. */
void numeral_scan(struct token *token, const char *text, struct grouping grouping);
/* False if the number is past the limit. */
bool numeral_value(mpz_ptr value, struct token token, const char *text);
bool within_digit_limit(mpz_srcptr number);
/* Chinese numerals below ten thousand. The length is in bytes, and 0 if none starts here. */
size_t han_numeral_length(const char *text);
/* −1 if it is not well formed. */
long han_numeral_value(const char *text, size_t length);

#endif
