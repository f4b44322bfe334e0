/* What numbers a problem: "3.", "b)", "(iv)", "Exercise 2.4", "Week 3:". */
#ifndef DAYAN_INPUT_SCAN_LABEL_H
#define DAYAN_INPUT_SCAN_LABEL_H

#include "input/lex/lexer.h"
#include "input/words/meaning.h"

enum before_label { AFTER_MARK, AFTER_WORD, AFTER_NUMBERING, AFTER_NUMBER };

/* Moves past a label, short of any colon, and gives its meaning: MEANS_TAG for the number after
 * an equation. It stays, with MEANS_NOTHING, or MEANS_UNREAD if it could be a coefficient.
 * `last_number` is that of the label before, and becomes this one's. */
enum meaning parse_label(struct lexer *lexer, enum before_label before, uint32_t *last_number);

#endif
