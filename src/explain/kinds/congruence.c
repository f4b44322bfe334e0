/* One congruence, on one board. */
#include "explain/board/result.h"
#include "explain/kinds/kinds.h"

void begin_lone_board(struct working *working, dayan_pace pace) {
    working->lone_board = dayan_board_create(working->given[0], pace);
}

mpz_srcptr lone_answer(const struct working *working, dayan_answer part) {
    return dayan_congruence_answer(working->given[0], part);
}

/* Programs are given the coefficient even if it is 1. */
static const char *statement(struct narration *narration, const struct working *working) {
    const bool adds_one = narration->is_for_programs && is_one(working->problem.congruences->a);
    return phrase(narration, "%s%s", adds_one ? "1" : "",
                  congruence_text(narration, working->given[0]));
}

struct givens givens_of_congruences(struct narration *narration, const struct working *working) {
    const size_t rows = working->problem.count;
    const char *sign = phrase(narration, "%s ≡ ", unknown(narration));
    struct givens givens = {pool_allocate(narration->pool, 3 * rows, sizeof *givens.all), 0, ")"};
    for (size_t row = 0; row < rows; row++) {
        const struct congruence *one = &working->problem.congruences[row];
        givens.all[givens.count++] = (struct given_number){
            row ? "), " : "", one->a, row, .is_unwritten = rows > 1 && is_one(one->a)};
        givens.all[givens.count++] = (struct given_number){sign, one->c, .row = row};
        givens.all[givens.count++] =
            (struct given_number){" (mod ", one->b, row, .is_never_zero = true};
    }
    return givens;
}

static const char *obstacle(struct narration *narration, const struct working *working) {
    return obstacle_text(narration, working->given[0]);
}

struct heading lone_board_heading(struct narration *narration, const struct working *working) {
    return (struct heading){working->kind->statement(narration, working), "", "", ""};
}

static void introduce(struct narration *narration, const struct working *working) {
    explain_goal(narration, working->lone_board);
}

static void conclude(struct narration *narration, const struct working *working) {
    explain_result(narration, working->lone_board);
}

static const dayan_congruence *to_search(const struct working *working) {
    return working->given[0];
}

static const struct data_field *fields(struct pool *pool, const struct working *working) {
    struct data_field *all = pool_allocate(pool, 3, sizeof *all);
    all[0] = (struct data_field){FIELD_BOARDS, "boards", .congruence = working->given[0]};
    all[1] = (struct data_field){FIELD_PROOF, "why", .congruence = working->given[0]};
    return all;
}

static const char *another(struct narration *narration, const struct working *working,
                           struct sample sample) {
    const struct sample_numbers made = numbers_like(working, sample);
    return phrase(narration, "%ld%s ≡ %ld (mod %ld)", made.a, unknown(narration), made.c, made.b);
}

const struct kind congruence_kind = {
    .title = N_("Finding one"),
    .is_in_levels = true,
    .begin = begin_lone_board,
    .answer = lone_answer,
    .result = smallest_positive,
    .statement = statement,
    .givens = givens_of_congruences,
    .obstacle = obstacle,
    .heading = lone_board_heading,
    .introduce = introduce,
    .conclude = conclude,
    .conclude_proof = check_board,
    .to_search = to_search,
    .ask = ask_board_answer,
    .fields = fields,
    .another = another,
};
