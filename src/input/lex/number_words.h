/* Numbers in words: Chinese numerals below ten thousand, and "one" to "ten". */
#ifndef DAYAN_INPUT_LEX_NUMBER_WORDS_H
#define DAYAN_INPUT_LEX_NUMBER_WORDS_H

#include <stdbool.h>
#include <stddef.h>

/* In bytes; 0 if no numeral starts here. */
size_t han_numeral_length(const char *text);
/* −1 if it is not well formed. If `may_repeat`, 十一十一 is 11, as in 十一十一数之. */
long number_word_value(const char *word, size_t length, bool may_repeat);

#endif
