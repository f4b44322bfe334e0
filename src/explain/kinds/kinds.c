#include "explain/kinds/kinds.h"

#include "explain/board/result.h"

#include <string.h>

void check_board(struct narration *narration, const struct working *working) {
    say_check(narration, working_board(working));
    say_also_inverse(narration, dayan_board_congruence(working_board(working)));
}

struct question ask_board_answer(struct narration *narration, const struct working *working) {
    return working_lines(working) ? ask_solution(narration, working_lines(working))
                                  : ask_answer(narration, working_board(working));
}

struct sample_numbers numbers_like(const struct working *working, struct sample sample) {
    mpz_srcptr gcd = dayan_congruence_figure(working->given[0], DAYAN_GCD);
    const long factor = is_one(gcd) ? 1 : sample.factor;
    const long b = mpz_get_si(sample.problem->congruences->b);
    const long c = equal(working->problem.congruences->c, gcd)
                       ? factor
                       : factor * (2 + sample.multiple % (b - 2)) + (factor > 1 && sample.may_fail);
    return (struct sample_numbers){factor * mpz_get_si(sample.problem->congruences->a), c,
                                   factor * b};
}

struct result result_of(struct pool *pool, mpz_srcptr number, const char *name, const char *asked) {
    mpz_srcptr *numbers = pool_allocate(pool, 1, sizeof(mpz_srcptr));
    *numbers = number;
    return (struct result){numbers, number != NULL, name, asked};
}

struct result smallest_positive(struct pool *pool, const struct working *working) {
    return result_of(pool, working_answer(working, DAYAN_SMALLEST_POSITIVE), NULL,
                     asked_names[ASKED_SMALLEST]);
}

const struct data_field *fields_before(struct pool *pool, const struct working *working,
                                       const struct kind *kind, const struct data_field *more,
                                       size_t count) {
    const struct data_field *rest = kind->fields(pool, working);
    size_t length = 0;
    while (rest[length].type != FIELD_END)
        length++;
    struct data_field *all = pool_allocate(pool, count + length + 1, sizeof *all);
    memcpy(all, more, count * sizeof *all);
    memcpy(all + count, rest, length * sizeof *all);
    return all;
}
