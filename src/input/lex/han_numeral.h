/* Chinese numerals below ten thousand. */
#ifndef DAYAN_INPUT_LEX_HAN_NUMERAL_H
#define DAYAN_INPUT_LEX_HAN_NUMERAL_H

#include <stddef.h>

/* In bytes; 0 if no numeral starts here. */
size_t han_numeral_length(const char *text);
/* −1 if it is not well formed. */
long han_numeral_value(const char *text, size_t length);

#endif
