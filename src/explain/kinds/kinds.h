/* The kinds of problem, and what they share. Nothing outside this folder tells them apart. */
#pragma once

#include "explain/working.h"

extern const struct kind congruence_kind, system_kind, bounded_kind, equation_kind, gcd_kind;

/* The number is NULL if there is none. */
struct result result_of(struct pool *pool, mpz_srcptr number, const char *name, const char *asked);
struct result smallest_positive(struct pool *pool, const struct working *working);
void begin_lone_board(struct working *working, dayan_pace pace);
mpz_srcptr lone_answer(const struct working *working, dayan_answer part);
struct heading lone_board_heading(struct narration *narration, const struct working *working);
struct givens givens_of_congruences(struct narration *narration, const struct working *working);
void check_board(struct narration *narration, const struct working *working);
struct question ask_board_answer(struct narration *narration, const struct working *working);
/* The sample's inverse, with a common divisor if the working has one, and another right side. */
struct sample_numbers {
    long a, c, b;
};

struct sample_numbers numbers_like(const struct working *working, struct sample sample);
/* `more` has `count` fields, which go before those of `kind`. */
const struct data_field *fields_before(struct pool *pool, const struct working *working,
                                       const struct kind *kind, const struct data_field *more,
                                       size_t count);
