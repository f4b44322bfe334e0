/* Tokens → one formula, as congruences.
 *
 *     formula    = sum "=" sum modulus {"=" sum modulus}
 *                | sum modulus ["=" sum]
 *                | sum "=" sum                                  (in two unknowns)
 *                | [letter "="] inverse | gcd | division
 *     modulus    = "mod" sum | "(mod" sum ")" | "[" sum "]" | "%" signed | "in Z" atom
 *     pair       = sum [","] sum
 *
 * calls.c has inverse and gcd, and division.c has division. */
#ifndef DAYAN_INPUT_PARSE_FORMULA_H
#define DAYAN_INPUT_PARSE_FORMULA_H

#include "input/parse/expression.h"
#include "input/problem.h"

/* What decides whether a line joins its neighbours in a system. */
enum form {
    FORM_NONE,
    FORM_NAMELESS,    /* 4 mod 5 */
    FORM_PLAIN,       /* x ≡ 4 (mod 5) */
    FORM_BARE,        /* x + 1 ≡ 4 (mod 5) */
    FORM_COEFFICIENT, /* 3x ≡ 4 (mod 5) */
    FORM_SYSTEM,      /* several congruences */
    FORM_INVERSE,     /* 3 5, or 3⁻¹ mod 5; this and the rest stand alone */
    FORM_EQUATION,
    FORM_GCD,
};

/* One serves for any number of formulas in turn. */
struct formula {
    struct parser parser;
    struct problem *problem; /* gains the congruences */
    bool follows_division;   /* so that "…and 2 when divided by 5" may leave out "leaves" */

    /* What the latest formula was: */
    enum form form;
    bool is_closed;   /* it ended in a bracket or the like */
    bool is_division; /* it was in words */
    bool has_dividend, has_percent;
    struct value left, right, modulus;
};

void formula_init(struct formula *formula, struct problem *problem);
void formula_finish(struct formula *formula);
/* These read from `lexer` on. They leave their end, or their fault, in formula->parser. */
bool parse_formula(struct formula *formula, const struct lexer *lexer);
/* Two numbers that end the line. */
bool parse_pair(struct formula *formula, const struct lexer *lexer, bool is_modulus_first);

#endif
