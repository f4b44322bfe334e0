/* Simultaneous congruences: a table, which opens a board where it needs one. */
#include "explain/textbook/system.h"
#include "base/memory.h"
#include "explain/board/result.h"
#include "explain/kinds/kinds.h"
#include "explain/system/stages.h"
#include "explain/system/whole_step.h"

static void begin(struct working *working, dayan_pace pace) {
    working->system = dayan_system_create(working->given, working->problem.count);
    working->table = dayan_table_create(working->system, pace);
}

static mpz_srcptr answer(const struct working *working, dayan_answer part) {
    return dayan_system_answer(working->system, part);
}

static const char *statement(struct narration *narration, const struct working *working) {
    struct buffer text = {0};
    for (size_t row = 0; row < working->problem.count; row++)
        buffer_add_item(&text, ", ", congruence_text(narration, working->given[row]));
    return pool_adopt(narration->pool, &text);
}

static const char *obstacle(struct narration *narration, const struct working *working) {
    return conflict_text(narration, working->system);
}

static struct heading heading(struct narration *narration, const struct working *working) {
    const dayan_board *board = working_board(working);
    const int step = dayan_stage_step(dayan_table_stage(working->table));
    const size_t row = dayan_table_row(working->table) + 1;
    const char *title = step < 0 ? "" : step_title(narration, step, false);
    if (!board)
        return (struct heading){
            phrase(narration,
                   tr_plural(working->problem.count, "%zu congruence", "%zu congruences"),
                   working->problem.count),
            title, "", ""};
    const char *subject = congruence_text(narration, dayan_board_congruence(board));
    return (struct heading){subject, title, phrase(narration, tr("Step %d, row %zu"), step, row),
                            phrase(narration, tr("Row %zu: %s"), row, subject)};
}

static void introduce(struct narration *narration, const struct working *working) {
    if (working->is_textbook)
        explain_textbook_stage(narration, working->table);
    else if (working_is_folded(working))
        explain_whole_step(narration, working->table);
    else
        explain_stage(narration, working->table);
    if (working->folded_steps && working_at_end(working, DAYAN_BACK)) /* the plan is known */
        unsay(narration, PURPOSE_DETAIL);
    if (dayan_table_stage(working->table) == DAYAN_STAGE_COEFFICIENT_BOARD)
        explain_goal(narration, working_board(working));
}

static void conclude(struct narration *narration, const struct working *working) {
    if (dayan_table_stage(working->table) == DAYAN_STAGE_MULTIPLIER_BOARD)
        explain_multiplier(narration, working_board(working));
    else
        explain_row_result(narration, working_board(working));
}

static struct question ask(struct narration *narration, const struct working *working) {
    return working_board(working) ? ask_board_answer(narration, working)
                                  : ask_table(narration, working->table);
}

static const struct data_field *row_fields(struct pool *pool, const dayan_system *system,
                                           size_t row) {
    static const char *const keys[] = {
        [DAYAN_REMAINDER] = "remainder",
        [DAYAN_MODULUS] = "modulus",
        [DAYAN_FIXED_MODULUS] = "fixed_modulus",
        [DAYAN_COFACTOR] = "cofactor",
        [DAYAN_REDUCED] = "reduced",
        [DAYAN_TERM_MULTIPLIER] = "multiplier",
        [DAYAN_TERM_PRODUCT] = "product",
    };
    const dayan_congruence *given = dayan_system_given(system, row);
    const bool has_coefficient = !is_one(dayan_congruence_figure(given, DAYAN_GIVEN_A));
    struct data_field *all = pool_allocate(pool, COUNT_OF(keys) + 3, sizeof *all);
    struct data_field *next = all;
    for (dayan_term which = DAYAN_REMAINDER; which <= DAYAN_TERM_PRODUCT; which++)
        *next++ = (struct data_field){FIELD_NUMBER, keys[which],
                                      .number = dayan_system_term(system, row, which)};
    *next++ = (struct data_field){FIELD_BOARDS, "boards",
                                  .congruence = dayan_system_finding(system, row)};
    *next = (struct data_field){FIELD_BOARDS, "coefficient_boards",
                                .congruence = has_coefficient ? given : NULL};
    return all;
}

static const struct data_field *fields(struct pool *pool, const struct working *working) {
    struct data_field *rows = pool_allocate(pool, working->problem.count + 1, sizeof *rows);
    for (size_t row = 0; row < working->problem.count; row++)
        rows[row] = (struct data_field){FIELD_GROUP, NULL,
                                        .fields = row_fields(pool, working->system, row)};
    struct data_field *all = pool_allocate(pool, 4, sizeof *all);
    all[0] = (struct data_field){FIELD_NUMBER, "product", .number = answer(working, DAYAN_PERIOD)};
    all[1] = (struct data_field){FIELD_NUMBER, "sum", .number = dayan_system_sum(working->system)};
    all[2] = (struct data_field){FIELD_LIST, "terms", .fields = rows};
    return all;
}

static const char *another(struct narration *narration, const struct working *working,
                           struct sample sample) {
    (void)working;
    struct buffer text = {0};
    for (size_t row = 0; row < sample.problem->count; row++) {
        const struct congruence *one = &sample.problem->congruences[row];
        buffer_add_item(&text, ", ", residue_text(narration, one->c, one->b));
    }
    return pool_adopt(narration->pool, &text);
}

const struct kind system_kind = {
    .title = N_("Simultaneous congruences"),
    .last_total = PURPOSE_ANSWER,
    .is_in_levels = true,
    .begin = begin,
    .answer = answer,
    .result = smallest_positive,
    .statement = statement,
    .givens = givens_of_congruences,
    .obstacle = obstacle,
    .heading = heading,
    .introduce = introduce,
    .conclude = conclude,
    .conclude_proof = check_board,
    .ask = ask,
    .fields = fields,
    .another = another,
};
