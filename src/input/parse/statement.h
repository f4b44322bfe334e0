/* Symbols → a part of a problem. Every wording is turned into one of these first.
 *
 *     formula, remainder, condition = formula
 *     inverse           = sum modulus
 *     gcd, lcm          = sum "," sum {"," sum}
 *     bound, comparison = [sum ("<" | ">")] letter [("<" | ">") sum]
 *     question          = ("smallest" | "largest" | "count" | "sum") | ("nth" | "closest") sum */
#ifndef DAYAN_INPUT_PARSE_STATEMENT_H
#define DAYAN_INPUT_PARSE_STATEMENT_H

#include "input/parse/formula.h"
#include "input/words/meaning.h"

/* Adds to the formula's problem. It leaves its end, or its fault, in formula->parser. */
bool parse_statement(struct formula *formula, enum meaning meaning, const struct lexer *lexer);

#endif
