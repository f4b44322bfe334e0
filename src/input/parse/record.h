/* The sides of a formula → a·x ≡ c (mod b). Each returns false once there is a fault. */
#ifndef DAYAN_INPUT_PARSE_RECORD_H
#define DAYAN_INPUT_PARSE_RECORD_H

#include "input/parse/formula.h"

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
