/* The shape of a formula, which decides whether its line joins its neighbours in a system. */
#pragma once

#include <stdbool.h>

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

static inline bool is_plain(enum form form) {
    return form == FORM_NAMELESS || form == FORM_PLAIN;
}

static inline bool is_bare(enum form form) {
    return is_plain(form) || form == FORM_BARE;
}

static inline bool can_join(enum form form) {
    return is_bare(form) || form == FORM_COEFFICIENT || form == FORM_SYSTEM;
}

/* Only such solutions can be narrowed by a bound or a question. */
static inline bool has_evenly_spaced_solutions(enum form form) {
    return can_join(form) || form == FORM_INVERSE || form == FORM_MULTIPLE;
}
