/* The part of folding that reads LaTeX. */
#ifndef DAYAN_INPUT_FOLD_LATEX_H
#define DAYAN_INPUT_FOLD_LATEX_H

#include <stdbool.h>
#include <stdint.h>

struct latex {
    const char *end;
    uint64_t unseen_braces; /* a stack of bits: 1 for each open brace that only set a font */
    bool opens_system, closes_system;
    bool is_doubled; /* each backslash is, as in text from a program */
};

struct latex latex_start(const char *at, const char *end);
/* If LaTeX stands at `*at`, moves past it and returns its plain spelling. Otherwise NULL. */
const char *latex_fold(struct latex *latex, const char **at);

#endif
