/* What the files that parse a formula share. Each returns false once there is a fault. */
#ifndef DAYAN_INPUT_PARSE_PARTS_H
#define DAYAN_INPUT_PARSE_PARTS_H

#include "input/parse/formula.h"

void formula_start(struct formula *formula, const struct lexer *lexer);
bool at_modulus(const struct lexer *lexer);
bool parse_modulus(struct formula *formula, const struct value *operand);
/* These set the right side and the modulus. */
bool parse_inverse(struct formula *formula);
bool parse_gcd(struct formula *formula);
/* After the first number of "84和35的最大公约数". */
bool at_gcd_after(const struct lexer *lexer);
bool parse_gcd_after(struct formula *formula);
bool at_division(const struct lexer *lexer);
/* If `has_sum`, the left side has been read. */
bool parse_division(struct formula *formula, bool has_sum);

bool check_modulus(struct formula *formula);
/* That the right side is one that a division by the modulus could leave. */
bool check_remainder(struct formula *formula);
bool record_congruence(struct formula *formula, mpz_srcptr a, mpz_srcptr c, enum form form);
/* A value and the modulus, with no unknown named. */
bool record_value(struct formula *formula, const struct value *value);
/* The two sides and the modulus. */
bool record_relation(struct formula *formula);
/* The two sides alone. */
bool record_equation(struct formula *formula);

#endif
