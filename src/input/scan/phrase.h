/* A wording in a problem → symbols. */
#ifndef DAYAN_INPUT_SCAN_PHRASE_H
#define DAYAN_INPUT_SCAN_PHRASE_H

#include "input/parse/expression.h"
#include "input/words/match.h"

/* Sets `limit` if a number for a hole was past one. */
bool match_phrase(enum grammar grammar, const struct lexer *lexer, uint32_t places,
                  struct match *match, struct fault *limit);
/* Adds `symbols`, up to the end of their line, with the holes filled for one item. It stops once
 * `out` is longer than `most`, and returns the last hole that it wrote, or NULL. */
const struct capture *write_symbols(struct buffer *out, size_t most, const char *symbols,
                                    const struct match *match, size_t item);

#endif
