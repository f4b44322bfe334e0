/* Symbols → what they add to a problem. By their meaning, they are a formula or
 *
 *     inverse  = sum modulus
 *     gcd      = sum "," sum {"," sum} ["=" sum]           (the last is in two unknowns)
 *     lcm      = sum "," sum {"," sum}
 *     key      = sum "," sum                               (its primes; it adds nothing)
 *     bound    = [sum ("<" | ">")] letter [("<" | ">") sum]
 *     question = "largest" | "count" | "classes" | "sum" | "all" | ("nth" | "closest") sum    */
#pragma once

#include "input/wordings/meaning.h"
#include "problem/problem.h"

/* The shape of a formula, which decides whether its line joins its neighbours in a system. */
enum form {
    FORM_NONE,
    FORM_NAMELESS,    /* 4 mod 5 */
    FORM_PLAIN,       /* x ≡ 4 (mod 5) */
    FORM_BARE,        /* x + 1 ≡ 4 (mod 5) */
    FORM_COEFFICIENT, /* 3x ≡ 4 (mod 5) */
    FORM_SYSTEM,      /* several congruences */
    FORM_INVERSE,     /* 3 5, or 3⁻¹ mod 5 */
    FORM_MULTIPLE,    /* lcm(4, 6) */
    FORM_EQUATION,
    FORM_GCD,
};

struct statement {
    bool is_read;
    struct fault fault; /* if it is not */
    enum form form;
    int32_t unknown;
    size_t end;
};

struct lexer;
struct statement parse_statement(struct problem *problem, enum meaning meaning,
                                 const struct lexer *lexer);

static inline bool is_plain(enum form form) {
    return form == FORM_NAMELESS || form == FORM_PLAIN;
}

static inline bool is_bare(enum form form) {
    return is_plain(form) || form == FORM_BARE;
}

static inline bool can_join(enum form form) {
    return is_bare(form) || form == FORM_COEFFICIENT || form == FORM_SYSTEM;
}

/* Whether its answer is a family of numbers, which a bound or a question can narrow. */
static inline bool has_evenly_spaced_solutions(enum form form) {
    return can_join(form) || form == FORM_INVERSE || form == FORM_MULTIPLE;
}
