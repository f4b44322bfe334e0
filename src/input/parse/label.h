/* What numbers a problem: "3.", "b)", "(iv)", "Exercise 2.4", "Week 3:". */
#ifndef DAYAN_INPUT_PARSE_LABEL_H
#define DAYAN_INPUT_PARSE_LABEL_H

#include "input/lex/lexer.h"

enum label {
    NO_LABEL,
    LABEL_FIRST,
    /* of a series */ LABEL_NEXT,
    LABEL_UNSURE /* or a coefficient */
};

/* Moves past a label that follows `before`, short of any colon. `last_number` is that of the label
 * before, and becomes this one's. */
enum label parse_label(struct lexer *lexer, struct token before, uint32_t *last_number);

#endif
