/* Problems and their answers, written out. A problem's text can be typed in again. */
#ifndef DAYAN_EXPLAIN_FORMULA_H
#define DAYAN_EXPLAIN_FORMULA_H

#include "explain/voice.h"
#include "explain/working.h"

/* "168x ≡ 1 (mod 295)". Only in a system is a coefficient of 1 left out. */
const char *congruence_text(struct voice *voice, const dayan_congruence *congruence,
                            bool in_system);
/* "N ≡ 7 (mod 9)". */
const char *residue_text(struct voice *voice, mpz_srcptr residue, mpz_srcptr modulus);
/* "2635 = 6 × 414 + 151", where the rest may be any number congruent to the total. */
const char *division_text(struct voice *voice, mpz_srcptr total, mpz_srcptr modulus,
                          mpz_srcptr rest);
/* "168 × 72 = 12096 = 41 × 295 + 1". */
const char *check_text(struct voice *voice, const dayan_congruence *congruence, mpz_srcptr x);
/* Why a congruence has no solution. */
const char *obstacle_text(struct voice *voice, const dayan_congruence *congruence);

/* Where the least answer is 0, says so and gives the smallest positive one. */
void say_if_zero(struct voice *voice, mpz_srcptr residue, mpz_srcptr period);
void say_family(struct voice *voice, mpz_srcptr smallest, mpz_srcptr period);

#endif
