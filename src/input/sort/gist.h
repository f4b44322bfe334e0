/* What a line says, or one part of a line that holds several problems. */
#ifndef DAYAN_INPUT_SORT_GIST_H
#define DAYAN_INPUT_SORT_GIST_H

#include "input/parse/formula.h"
#include "input/parse/label.h"

/* A stretch of folded text that was used. It is parsed again when its problem is opened. */
struct claim {
    enum claim_type { CLAIM_FORMULA, CLAIM_PAIR, CLAIM_MODULUS_FIRST, CLAIM_BOUND } type;
    uint32_t at;
    /* The low bits of a, c and b in its first congruence, by which it is found restated. */
    int32_t numbers[3];
    bool is_small; /* they are all there is to it, so that it need not be parsed again */
    bool commas_group;
};

struct claim_list {
    struct claim *all;
    size_t count, capacity;
};

struct gist {
    uint32_t first_claim, end_claim;
    int32_t unknown, bound_letter;
    uint32_t congruences, modulus_digits;
    uint32_t formula_at, bound_at;
    /* A list may have millions of these. */
    enum form form : 8;
    enum label label : 8;
    enum token_kind system : 8; /* TOKEN_SYSTEM or TOKEN_SYSTEMS, if it says either */
    bool asks : 1;              /* it has an instruction, before any formula */
    bool has_bound : 1,
        bound_leads : 1; /* before any label, and so for all the parts that follow */
    bool says_positive : 1, says_gcd : 1;
    bool has_prose : 1;   /* words that the reader does not know */
    bool is_nameless : 1; /* no formula has an unknown */
    bool is_worded : 1;   /* its formulas are in words that a story might use */
};

#endif
