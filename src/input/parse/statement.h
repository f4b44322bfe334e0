/* One line of mathematics → its congruences.
 *
 *     line       = pair | congruence {[separator] congruence}
 *     pair       = sum [","] sum
 *     congruence = sum "=" sum modulus {"=" sum modulus}
 *                | sum modulus ["=" sum]
 *                | [letter "="] ("inverse of" sum modulus | "pow(" sum ", -1," sum ")")
 *                | [sum] "divided by" sum "leaves" sum
 *     modulus    = "mod" sum | "(mod" sum ")" | "[" sum "]" | "%" signed                       */
#ifndef DAYAN_INPUT_PARSE_STATEMENT_H
#define DAYAN_INPUT_PARSE_STATEMENT_H

#include "input/fold/fold.h"
#include "input/parse/preamble.h"
#include "input/problem.h"
#include "input/sort/survey.h"

/* What decides whether a line joins its neighbours in a system. */
enum form {
    FORM_NAMELESS,    /* 4 mod 5 */
    FORM_BARE,        /* x ≡ 4 (mod 5) */
    FORM_COEFFICIENT, /* 3x ≡ 4 (mod 5) */
    FORM_SYSTEM,      /* several congruences */
    FORM_CLOSED,      /* 3 5, or 3⁻¹ mod 5: never part of a system */
};

struct statement {
    enum form form;
    bool labelled;
    size_t modulus_digits;
    size_t unknown_at; /* these two offsets are in the source */
    struct fault fault;
};

/* Fills an empty `problem`, which the caller finishes whether or not there is a fault. */
struct statement parse_statement(struct folded *line, struct survey survey,
                                 struct labelling *labelling, struct problem *problem);

#endif
