#include "explain/textbook/system.h"

#include "explain/system/stages.h"
#include "explain/system/table.h"

struct row {
    const char *remainder, *modulus, *cofactor, *reduced, *multiplier, *use, *term;
    const char *cofactor_name, *multiplier_name;
    bool is_idle; /* its modulus is down to 1 */
};

static struct row row_of(struct narration *narration, const dayan_system *system, size_t row) {
    return (struct row){num(narration, dayan_system_term(system, row, DAYAN_REMAINDER)),
                        num(narration, dayan_system_term(system, row, DAYAN_FIXED_MODULUS)),
                        num(narration, dayan_system_term(system, row, DAYAN_COFACTOR)),
                        num(narration, dayan_system_term(system, row, DAYAN_REDUCED)),
                        num(narration, dayan_system_term(system, row, DAYAN_TERM_MULTIPLIER)),
                        num(narration, use_number(narration->pool, system, row)),
                        num(narration, dayan_system_term(system, row, DAYAN_TERM_PRODUCT)),
                        subscripted(narration, "M", row + 1),
                        subscripted(narration, "y", row + 1),
                        !dayan_system_finding(system, row)};
}

const char *term_letters(struct narration *narration, size_t row) {
    return phrase(narration, "%s × %s × %s", subscripted(narration, "a", row + 1),
                  subscripted(narration, "M", row + 1), subscripted(narration, "y", row + 1));
}

static void say_statement(struct narration *narration) {
    say(narration, PURPOSE_REASON, tr("Goal."),
        tr("Find one number %s that fits every congruence at once."), unknown(narration));
    say(narration, PURPOSE_REASON, tr("Plan."),
        tr("Use the Chinese remainder theorem. In row k, call the remainder aₖ and the modulus mₖ. "
           "Each row gives one term of a sum."));
}

static void say_product(struct narration *narration, const dayan_table *table) {
    const dayan_system *system = dayan_table_system(table);
    const char *name = total_name(narration, DAYAN_STAGE_PRODUCT);
    say(narration, PURPOSE_WORK, tr("Multiply."),
        table_has_stage(table, DAYAN_STAGE_FIXED_MODULUS)
            ? tr("The fixed moduli are coprime in pairs. Their product is %s = %s = %s.")
            : tr("The moduli are coprime in pairs. Their product is %s = %s = %s."),
        name, column_text(narration, system, DAYAN_FIXED_MODULUS, " × "),
        num(narration, dayan_system_answer(system, DAYAN_PERIOD)));
    say(narration, PURPOSE_REASON, tr("Why."),
        tr("The theorem then says that there is a solution, and that it is unique modulo %s."),
        name);
}

static void say_multiplier(struct narration *narration, struct row row) {
    if (row.is_idle)
        say(narration, PURPOSE_WORK, tr("Inverse."), tr("Modulo 1 any number will do: %s = 0."),
            row.multiplier_name);
    else
        say(narration, PURPOSE_WORK, tr("Inverse."), tr("%s = %s, as %s × %s = %s ≡ 1 (mod %s)."),
            row.multiplier_name, row.multiplier, row.cofactor, row.multiplier, row.use,
            row.modulus);
}

static void say_row(struct narration *narration, const dayan_table *table) {
    const dayan_system *system = dayan_table_system(table);
    const struct row row = row_of(narration, system, dayan_table_row(table));
    switch (dayan_table_stage(table)) {
    case DAYAN_STAGE_COFACTOR:
        say(narration, PURPOSE_WORK, tr("Divide."),
            tr("The row's cofactor leaves its own modulus out: %s = %s ÷ %s = %s."),
            row.cofactor_name, num(narration, dayan_system_answer(system, DAYAN_PERIOD)),
            row.modulus, row.cofactor);
        break;
    case DAYAN_STAGE_REDUCED:
        say(narration, PURPOSE_WORK, tr("Reduce."),
            tr("The inverse of %s is easier to find from its remainder: %s ≡ %s (mod %s)."),
            row.cofactor_name, row.cofactor, row.reduced, row.modulus);
        break;
    case DAYAN_STAGE_MULTIPLIER_BOARD:
        say(narration, PURPOSE_DETAIL, tr("Goal."),
            tr("Find the multiplier %s, the inverse of %s modulo %s."), row.multiplier_name,
            row.reduced, row.modulus);
        break;
    case DAYAN_STAGE_MULTIPLIER:
        say_multiplier(narration, row);
        break;
    default:
        say(narration, PURPOSE_WORK, tr("Multiply."),
            tr("The row's term is %s = %s × %s × %s = %s."),
            term_letters(narration, dayan_table_row(table)), row.remainder, row.cofactor,
            row.multiplier, row.term);
        break;
    }
}

void explain_textbook_stage(struct narration *narration, const dayan_table *table) {
    const dayan_stage stage = dayan_table_stage(table);
    if (stage == DAYAN_STAGE_STATEMENT)
        say_statement(narration);
    else if (stage == DAYAN_STAGE_PRODUCT)
        say_product(narration, table);
    else if (stage >= DAYAN_STAGE_COFACTOR && stage <= DAYAN_STAGE_TERM)
        say_row(narration, table);
    else
        explain_stage(narration, table);
}
