/* A wording in a problem, or a pair of numbers → symbols. */
#ifndef DAYAN_INPUT_SCAN_PHRASE_H
#define DAYAN_INPUT_SCAN_PHRASE_H

#include "input/parse/expression.h"
#include "input/words/match.h"

bool match_phrase(const struct lexer *lexer, struct match *match);
/* Two numbers, as the holes a and b; or only a, if `modulus` is not "". The parser is left after
 * them and any commas. */
bool match_pair(struct parser *parser, bool is_modulus_first, const char *modulus,
                struct match *match);
/* Adds `symbols`, up to the end of their line, with the holes filled for one item. */
void write_symbols(struct buffer *out, const char *symbols, const struct match *match, size_t item);
/* The hole that was written at that offset of the symbols, or else the last before it. */
const struct capture *capture_at(const char *symbols, const struct match *match, size_t item,
                                 size_t offset);

#endif
