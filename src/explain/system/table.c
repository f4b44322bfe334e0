#include "explain/system/table.h"

static const struct table_column all_columns[MOST_TABLE_COLUMNS] = {
    {DAYAN_STAGE_STATEMENT, CELL_FORMULA, NC_("column", "congruence"), "", ""},
    {DAYAN_STAGE_PLAIN_FORM, CELL_FORMULA, NC_("column", "that is"), "", ""},
    {DAYAN_STAGE_FIXED_MODULUS, CELL_RESULT, NC_("column", "fixed"), "定母", ""},
    {DAYAN_STAGE_COFACTOR, CELL_RESULT, NC_("column", "cofactor"), "衍数", "Mₖ"},
    {DAYAN_STAGE_REDUCED, CELL_RESULT, NC_("column", "reduced"), "奇数", "Mₖ mod mₖ"},
    {DAYAN_STAGE_MULTIPLIER, CELL_RESULT, NC_("column", "multiplier"), "乘率", "yₖ"},
    {DAYAN_STAGE_MULTIPLIER, CELL_USE_NUMBER, NC_("column", "use no."), "用数", NULL},
    {DAYAN_STAGE_TERM, CELL_RESULT, NC_("column", "term"), "各总", "aₖ × Mₖ × yₖ"},
    {DAYAN_STAGE_CHECK, CELL_FORMULA, NC_("column", "check"), "", ""},
};

mpz_srcptr use_number(struct pool *pool, const dayan_system *system, size_t row) {
    return multiplied(pool, dayan_system_term(system, row, DAYAN_COFACTOR),
                      dayan_system_term(system, row, DAYAN_TERM_MULTIPLIER));
}

bool table_has_stage(const dayan_table *table, dayan_stage stage) {
    for (size_t row = 0; row < dayan_system_count(dayan_table_system(table)); row++) {
        if (dayan_table_visits(table, stage, row))
            return true;
    }
    return false;
}

size_t table_columns(const struct narration *narration, const dayan_table *table,
                     struct table_column columns[MOST_TABLE_COLUMNS]) {
    size_t count = 0;
    for (size_t i = 0; i < MOST_TABLE_COLUMNS; i++) {
        const char *letters = narration->is_textbook ? all_columns[i].letters : "";
        if (!letters || !table_has_stage(table, all_columns[i].stage))
            continue;
        columns[count] = all_columns[i];
        columns[count++].heading = *letters ? letters : tr_in("column", all_columns[i].heading);
    }
    return count;
}

/* The statement and the check each fill their whole column at once. */
static size_t filling_row(dayan_stage stage, size_t row) {
    return stage == DAYAN_STAGE_STATEMENT || stage == DAYAN_STAGE_CHECK ? 0 : row;
}

bool table_is_at(const dayan_table *table, dayan_stage stage, size_t row) {
    return dayan_table_stage(table) == stage && dayan_table_row(table) == filling_row(stage, row);
}

bool table_shows(const dayan_table *table, dayan_stage stage, size_t row, bool hides_current) {
    return dayan_table_reached(table, stage, filling_row(stage, row)) &&
           !(hides_current && table_is_at(table, stage, row));
}

bool table_ends_step(const dayan_table *table) {
    const int step = dayan_stage_step(dayan_table_stage(table));
    for (dayan_stage stage = DAYAN_STAGE_STATEMENT; stage <= DAYAN_STAGE_CHECK; stage++) {
        for (size_t row = dayan_system_count(dayan_table_system(table));
             dayan_stage_step(stage) == step && row-- > 0 &&
             !dayan_table_reached(table, stage, row);) {
            if (dayan_table_visits(table, stage, row))
                return false;
        }
    }
    return true;
}

/* From step 1 on, a row whose fixed modulus is 1 gives no reason, and so does not count. */
bool table_repeats_reason(const dayan_table *table) {
    for (size_t row = 0; row < dayan_table_row(table); row++) {
        if (dayan_table_stage(table) < DAYAN_STAGE_PRODUCT ||
            dayan_system_finding(dayan_table_system(table), row))
            return true;
    }
    return false;
}

bool needs_board(const dayan_system *system, size_t row) {
    return dayan_congruence_divisions(dayan_system_finding(system, row)) > 0;
}

mpz_srcptr stage_result(const dayan_system *system, dayan_stage stage, size_t row) {
    switch (stage) {
    case DAYAN_STAGE_FIXED_MODULUS:
        return dayan_system_term(system, row, DAYAN_FIXED_MODULUS);
    case DAYAN_STAGE_PRODUCT:
        return dayan_system_answer(system, DAYAN_PERIOD);
    case DAYAN_STAGE_COFACTOR:
        return dayan_system_term(system, row, DAYAN_COFACTOR);
    case DAYAN_STAGE_REDUCED:
        return dayan_system_term(system, row, DAYAN_REDUCED);
    case DAYAN_STAGE_MULTIPLIER:
        return dayan_system_term(system, row, DAYAN_TERM_MULTIPLIER);
    case DAYAN_STAGE_TERM:
        return dayan_system_term(system, row, DAYAN_TERM_PRODUCT);
    case DAYAN_STAGE_SUM:
        return dayan_system_sum(system);
    case DAYAN_STAGE_ANSWER:
        return dayan_system_answer(system, DAYAN_SMALLEST_POSITIVE);
    default:
        return NULL;
    }
}

const char *table_cell(struct narration *narration, const dayan_table *table,
                       struct table_column column, size_t row) {
    const dayan_stage stage = column.stage;
    const dayan_system *system = dayan_table_system(table);
    const dayan_congruence *given = dayan_system_given(system, row);
    mpz_srcptr modulus = dayan_system_term(system, row, DAYAN_MODULUS);
    if (stage == DAYAN_STAGE_STATEMENT)
        return congruence_text(narration, given);
    if (stage == DAYAN_STAGE_CHECK)
        return check_text(narration, given, dayan_system_answer(system, DAYAN_SMALLEST_POSITIVE));
    if (!dayan_table_visits(table, stage, row))
        return "";
    if (stage == DAYAN_STAGE_PLAIN_FORM)
        return modulus ? residue_text(narration, dayan_system_term(system, row, DAYAN_REMAINDER),
                                      modulus)
                       : tr("no solution");
    return num(narration, column.content == CELL_USE_NUMBER
                              ? use_number(narration->pool, system, row)
                              : stage_result(system, stage, row));
}

const char *total_name(struct narration *narration, dayan_stage stage) {
    if (stage == DAYAN_STAGE_PRODUCT && narration->is_textbook)
        return narration->unknown == 'M' ? "P" : "M";
    if (stage == DAYAN_STAGE_PRODUCT)
        return tr("product");
    if (stage == DAYAN_STAGE_SUM)
        return tr("sum");
    return stage == DAYAN_STAGE_ANSWER ? unknown(narration) : NULL;
}

bool table_marks_conflict(const dayan_table *table, size_t row) {
    size_t first;
    size_t second;
    return dayan_table_at_end(table, DAYAN_FORWARD) &&
           dayan_system_conflict(dayan_table_system(table), &first, &second) &&
           (row == first || row == second);
}

size_t table_focus(const dayan_table *table, bool may_tell) {
    size_t row = dayan_table_row(table);
    size_t second;
    if (may_tell && dayan_table_at_end(table, DAYAN_FORWARD) &&
        dayan_system_conflict(dayan_table_system(table), NULL, &second))
        row = second;
    return row;
}
