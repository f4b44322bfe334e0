/* What can be told of a line without reading it. */
#ifndef DAYAN_INPUT_CLASSIFY_LOOKAHEAD_H
#define DAYAN_INPUT_CLASSIFY_LOOKAHEAD_H

#include <stdbool.h>
#include <stddef.h>

size_t end_of_line(const char *text, size_t start);
/* The mark that opens a title or a story, or 0. "#3" numbers a problem instead. */
char mark_of(const char *line);
/* A page may break a congruence at its ≡ or its mod. Returns where the congruence ends, given its
 * first line. */
size_t end_of_broken_line(const char *text, size_t start, size_t end);
/* Whether the next line with anything on it has numbers, and at most `most_words` words. */
bool heads_table(const char *text, size_t end, size_t most_words);

#endif
