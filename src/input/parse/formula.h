/* Tokens → one formula, as congruences.
 *
 *     formula = sum "=" sum modulus {"=" sum modulus}
 *             | sum modulus ["=" sum]
 *             | sum "=" sum                                  (in two unknowns)
 *     modulus = "mod" sum | "(mod" sum ")" | "[" sum "]" | "%" signed | "in Z" atom            */
#pragma once

#include "input/parse/expression.h"
#include "input/parse/form.h"
#include "problem/problem.h"

struct formula {
    struct parser parser;
    struct problem *problem; /* gains what is read */
    enum form form;
    bool is_closed; /* it ended in a bracket */
    struct value left, right, modulus;
};

bool at_modulus(const struct lexer *lexer);
/* These return false at a fault, which they leave in the parser. */
bool parse_modulus(struct formula *formula, const struct value *operand);
bool parse_formula(struct formula *formula);

bool check_modulus(struct formula *formula);
/* Each adds a·x ≡ c (mod b) to the problem: as given, from a lone value, or from the two sides. */
bool take_congruence(struct formula *formula, mpz_srcptr a, mpz_srcptr c, enum form form);
bool take_value(struct formula *formula, const struct value *value);
bool take_relation(struct formula *formula, bool has_modulus);
