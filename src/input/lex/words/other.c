/* "And" in some other languages, since a strange word between congruences is refused. */
#include "input/lex/vocabulary.h"

const struct spellings other_words[] = {
    {TOKEN_AND, "und|et|och|og|ve|dan|и|και|"},
    {TOKEN_END, NULL},
};
