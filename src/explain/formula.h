/* Problems and their answers, written out. A problem's text can be typed in again. */
#pragma once

#include "explain/narration.h"
#include "problem/problem.h"

/* To stand before a letter: "" for 1. */
const char *coefficient_text(struct narration *narration, mpz_srcptr coefficient);
/* "168x ≡ 1 (mod 295)". */
const char *congruence_text(struct narration *narration, const dayan_congruence *congruence);
/* "N ≡ 7 (mod 9)". */
const char *residue_text(struct narration *narration, mpz_srcptr residue, mpz_srcptr modulus);
/* "2635 = 6 × 414 + 151". */
const char *division_text(struct narration *narration, mpz_srcptr total, mpz_srcptr modulus);
/* Whether a division by the modulus could leave this. */
bool is_remainder(mpz_srcptr number, mpz_srcptr modulus);
/* "168 × 72 = 12096 = 41 × 295 + 1", for any x. */
const char *trial_text(struct narration *narration, const dayan_congruence *congruence,
                       mpz_srcptr x);
/* The same for a solution, ending on the right side as it was given. */
const char *check_text(struct narration *narration, const dayan_congruence *congruence,
                       mpz_srcptr x);
/* Why a congruence has no solution. */
const char *obstacle_text(struct narration *narration, const dayan_congruence *congruence);
/* "the inverse of 17 modulo 43 is 38", or that there is none. NULL if that is not the question. */
const char *inverse_text(struct narration *narration, const dayan_congruence *congruence);
/* "x = 72 + 295k". */
const char *family_text(struct narration *narration, const char *name, mpz_srcptr one,
                        mpz_srcptr spacing);
/* "− 295y", to follow another term. */
const char *term_text(struct narration *narration, mpz_srcptr coefficient, const char *name);
/* "168 × 72 − 295 × 41 = 1". */
const char *combination_text(struct narration *narration, mpz_srcptr a, mpz_srcptr x, mpz_srcptr b,
                             mpz_srcptr y);
/* "the largest solution". */
const char *question_text(struct narration *narration, const struct problem *problem);

/* The answer, where it is the multiples of the period. */
void say_multiples(struct narration *narration, mpz_srcptr period);
/* The formula for all answers, unless they are those multiples. */
void say_all_solutions(struct narration *narration, mpz_srcptr smallest, mpz_srcptr period);
