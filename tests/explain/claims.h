/* Finds every = and ≡ in printed text, and fails the test if one is false. */
#pragma once

#include "support.h"

/* What the letters stand for. With no answer, claims that hold a letter are only supposed. */
struct claims {
    const char *problem;
    char unknown;
    mpz_srcptr answer;  /* what "x = 72" must say; elsewhere x is the value bound to it */
    mpz_srcptr within;  /* what it must say instead, after the label of the answer; may be NULL */
    mpz_srcptr partner; /* what "y = 4" must say, if y is an unknown */
    mpz_srcptr modulus; /* for a congruence that names none */
    const char *names[64];
    mpz_srcptr values[64];
    size_t count, checked;
    const char *falsehood;
};

void bind_letter(struct claims *claims, const char *name, mpz_srcptr value);
/* NULL if all is true. */
const char *falsehood_in(struct claims *claims, const char *text);
void check_claims(struct claims *claims, const char *text);
