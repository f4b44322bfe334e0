/* A first look at a line, before it is parsed: is it mathematics, and where does that begin? */
#ifndef DAYAN_INPUT_SORT_SURVEY_H
#define DAYAN_INPUT_SORT_SURVEY_H

#include "input/lex/lexer.h"

enum line_kind {
    LINE_BLANK,
    LINE_STORY,
    LINE_NUMBERS,  /* mathematics with no relation or modulus, so at best a pair a b */
    LINE_RELATION, /* any other mathematics */
};

struct survey {
    enum line_kind kind;
    size_t instruction_end;      /* after the last "solve" or colon before the mathematics */
    enum token_kind first, last; /* `first` looks past an opening bracket */
};

struct survey survey_line(const char *folded);
/* Blanks out brackets that hold a whole congruence or pair, as in (x % 5 == 4) or (14, 45). */
void drop_outer_brackets(char *folded);

#endif
