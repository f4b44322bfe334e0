#include "explain/system/whole_step.h"

#include "explain/system/stages.h"
#include "explain/system/table.h"

static const char *listed(struct narration *narration, const dayan_table *table, dayan_term which) {
    return column_text(narration, dayan_table_system(table), which,
                       tr_in("between numbers in a sentence", ", "));
}

static void say_preparing(struct narration *narration, const dayan_table *table) {
    if (table_has_stage(table, DAYAN_STAGE_PLAIN_FORM))
        say(narration, PURPOSE_WORK, tr("Tidy."), tr("Each row is put in its simplest form."));
    if (!dayan_table_visits(table, DAYAN_STAGE_FIXED_MODULUS, 0))
        return;
    say(narration, PURPOSE_WORK, tr("Agreed."),
        tr("The rows agree wherever their moduli share a divisor."));
    say(narration, PURPOSE_WORK, tr("Trim."), tr("The fixed moduli are %s."),
        listed(narration, table, DAYAN_FIXED_MODULUS));
}

static void say_finding(struct narration *narration, const dayan_table *table) {
    say(narration, PURPOSE_WORK, tr("Found one."),
        tr("The multipliers are %s. Cofactor × multiplier gives each use number."),
        listed(narration, table, DAYAN_TERM_MULTIPLIER));
    bool has_idle_row = false;
    for (size_t row = 0; row < dayan_system_count(dayan_table_system(table)); row++)
        has_idle_row |= !dayan_system_finding(dayan_table_system(table), row);
    if (has_idle_row)
        say_also(narration, tr("A row whose modulus is down to 1 gets 0."));
}

void explain_whole_step(struct narration *narration, const dayan_table *table) {
    const dayan_system *system = dayan_table_system(table);
    const dayan_stage stage = dayan_table_stage(table);
    if (stage < DAYAN_STAGE_PRODUCT && dayan_system_sum(system)) {
        say_preparing(narration, table);
    } else if (stage == DAYAN_STAGE_COFACTOR) {
        say(narration, PURPOSE_WORK, tr("Divide."),
            tr("Leave each modulus in turn out of the product. The cofactors are %s."),
            listed(narration, table, DAYAN_COFACTOR));
    } else if (stage == DAYAN_STAGE_REDUCED) {
        say(narration, PURPOSE_WORK, tr("Reduce."),
            tr("Divide each cofactor by the modulus that was left out. The remainders are %s."),
            listed(narration, table, DAYAN_REDUCED));
    } else if (stage == DAYAN_STAGE_MULTIPLIER) {
        say_finding(narration, table);
    } else {
        if (stage == DAYAN_STAGE_SUM)
            say(narration, PURPOSE_WORK, tr("Multiply."),
                dayan_table_visits(table, DAYAN_STAGE_FIXED_MODULUS, 0)
                    ? tr("Each term is remainder × use number. Trimming changed no remainder.")
                    : tr("Each term is remainder × use number."));
        if (stage == DAYAN_STAGE_CHECK)
            say_final_division(narration, system);
        explain_stage(narration, table);
        unsay(narration, PURPOSE_REASON);
    }
}
