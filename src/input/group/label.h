/* A sheet's own numbering: which question a line belongs to. */
#pragma once

#include "input/document.h"

/* From the outermost in: 3, (1), (b), (ii). */
enum label_level { LEVEL_NUMBER, LEVEL_BRACKETED, LEVEL_LETTER, LEVEL_ROMAN, LEVEL_COUNT };

/* The name in force at each level, or NULL. */
struct label {
    const char *names[LEVEL_COUNT];
};

/* Of the label that opens the line; LEVEL_COUNT if none does. */
enum label_level level_of_label(const char *text, const struct line *line);
/* What is in force when the line begins. */
struct label label_before(struct pool *pool, const char *text, const struct line *line);
/* Adds the line's labels. Returns the outermost level that they change, or LEVEL_COUNT. */
enum label_level label_take(struct pool *pool, const char *text, const struct line *line,
                            struct label *label);
/* "3(b)", "Exercise 2", "4." or "". */
const char *label_text(struct pool *pool, struct label label);
/* If the line of story sets a question, and the next question comes before any mathematics, the
 * line where that begins. Otherwise NULL. `label` is what is in force before the line. */
const struct line *end_of_unsolved(struct pool *pool, const char *text, const struct line *line,
                                   struct label label);
