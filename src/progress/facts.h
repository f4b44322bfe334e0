/* The text in which progress is kept: a heading, and then a fact on each line, the newest last. A
 * fact is a subject, such as "place sunzi", and perhaps a value. docs/contributing.md has them. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

/* In bytes. A store may stop reading one byte past LONGEST_STORED, which counts as spoilt. */
enum { LONGEST_FACTS = 1 << 18, LONGEST_STORED = 4 * LONGEST_FACTS };

enum soundness { FACTS_SOUND, FACTS_SPOILT, FACTS_NEWER };

/* Replaces the facts by all that can be read from the bytes, in the current version. */
enum soundness facts_read(struct buffer *facts, const char *bytes, size_t length);
/* Takes in each line, by the rule of its kind. Past the limit, the oldest facts that are not about
 * the course make room. "forget SOURCE" erases the work on a source, and "forget" erases all. */
void facts_add(struct buffer *facts, const char *lines);
/* NULL if there is no such fact. */
const char *fact_value(struct pool *pool, const struct buffer *facts, const char *subject);
/* The rest of the newest line that starts with these words, or NULL. */
const char *newest_fact(struct pool *pool, const struct buffer *facts, const char *start);
bool has_facts(const struct buffer *facts);
