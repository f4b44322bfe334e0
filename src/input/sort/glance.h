/* What can be told of a line without reading it. */
#ifndef DAYAN_INPUT_SORT_GLANCE_H
#define DAYAN_INPUT_SORT_GLANCE_H

#include "input/lex/lexer.h"

size_t end_of_line(const char *text, size_t start);
/* The mark that opens a title or a story, or 0. "#3" numbers a problem instead. */
char mark_of(const char *line);
/* Whether it has more than commas, bullets and brackets. */
bool has_content(const char *folded);
/* A page may break a congruence at its ≡ or its mod. Returns where the congruence ends, given
 * where its first line does and that line's last token. */
size_t end_of_broken_line(const char *text, size_t end, enum token_kind last);
/* Whether the next line with anything on it has numbers, and at most `most_words` words. */
bool heads_table(const char *text, size_t end, size_t most_words);

#endif
