/* Tokens → one formula, as congruences.
 *
 *     formula = sum "=" sum modulus {"=" sum modulus}
 *             | sum modulus ["=" sum]
 *             | sum "=" sum                                  (in two unknowns)
 *     modulus = "mod" sum | "(mod" sum ")" | "[" sum "]" | "%" signed | "in Z" atom            */
#ifndef DAYAN_INPUT_PARSE_FORMULA_H
#define DAYAN_INPUT_PARSE_FORMULA_H

#include "input/parse/expression.h"
#include "input/parse/form.h"
#include "input/problem.h"
#include "input/words/meaning.h"

/* One serves for any number of formulas in turn. */
struct formula {
    struct parser parser;
    struct problem *problem; /* gains what is read */
    /* Of the latest formula: */
    enum form form;
    bool is_closed; /* it ended in a bracket */
    bool has_percent;
    struct value left, right, modulus;
};

void formula_init(struct formula *formula, struct problem *problem);
void formula_finish(struct formula *formula);
void formula_start(struct formula *formula, const struct lexer *lexer);
bool at_modulus(const struct lexer *lexer);
/* These return false at a fault. They leave that, or their end, in formula->parser. */
bool parse_modulus(struct formula *formula, const struct value *operand);
bool parse_formula(struct formula *formula, const struct lexer *lexer);
/* The symbols that a wording stands for: a formula, or by its meaning,
 *
 *     inverse  = sum modulus
 *     gcd, lcm = sum "," sum {"," sum}
 *     bound    = [sum ("<" | ">")] letter [("<" | ">") sum]
 *     question = "smallest" | "largest" | "count" | "sum" | ("nth" | "closest") sum            */
bool parse_statement(struct formula *formula, enum meaning meaning, const struct lexer *lexer);

#endif
