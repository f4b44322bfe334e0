#include "explain/system/stages.h"

#include "explain/system/table.h"

enum { MOST_ROWS_LISTED = 8 };

/* The stop being explained. */
struct stop {
    struct narration *narration;
    const dayan_system *system;
    size_t row;
    bool has_fixed_moduli;
};

static mpz_srcptr row_number(const struct stop *stop, dayan_term which) {
    return dayan_system_term(stop->system, stop->row, which);
}

static const char *row_text(const struct stop *stop, dayan_term which) {
    return num(stop->narration, row_number(stop, which));
}

static const char *product_text(const struct stop *stop) {
    return num(stop->narration, dayan_system_answer(stop->system, DAYAN_PERIOD));
}

const char *column_text(struct narration *narration, const dayan_system *system, dayan_term which,
                        const char *sign) {
    struct buffer list = {0};
    for (size_t row = 0; row < dayan_system_count(system); row++) {
        if (list_shows(&list, sign, row, dayan_system_count(system), MOST_ROWS_LISTED))
            buffer_add(&list, num(narration, dayan_system_term(system, row, which)));
    }
    return pool_adopt(narration->pool, &list);
}

static bool is_as_given(const dayan_system *system, size_t row) {
    const dayan_congruence *given = dayan_system_given(system, row);
    return is_one(dayan_congruence_figure(given, DAYAN_GIVEN_A)) &&
           is_remainder(dayan_congruence_figure(given, DAYAN_GIVEN_C),
                        dayan_congruence_figure(given, DAYAN_GIVEN_B));
}

static const char *solved_text(struct narration *narration, const dayan_system *system,
                               size_t row) {
    return residue_text(narration, dayan_system_term(system, row, DAYAN_REMAINDER),
                        dayan_system_term(system, row, DAYAN_MODULUS));
}

static mpz_srcptr shared_divisor(struct narration *narration, const dayan_system *system,
                                 size_t first, size_t second) {
    return common_divisor(narration->pool, dayan_system_term(system, first, DAYAN_MODULUS),
                          dayan_system_term(system, second, DAYAN_MODULUS));
}

/* What a row says about N modulo a divisor of its modulus. */
static const char *implied_text(struct narration *narration, const dayan_system *system, size_t row,
                                mpz_srcptr divisor) {
    return residue_text(
        narration,
        modulo(narration->pool, dayan_system_term(system, row, DAYAN_REMAINDER), divisor), divisor);
}

const char *conflict_text(struct narration *narration, const dayan_system *system) {
    size_t first;
    size_t second;
    dayan_system_conflict(system, &first, &second);
    if (first == second)
        return phrase(narration, tr("%s fails by itself: %s"),
                      congruence_text(narration, dayan_system_given(system, first)),
                      obstacle_text(narration, dayan_system_given(system, first)));
    mpz_srcptr divisor = shared_divisor(narration, system, first, second);
    return phrase(
        narration,
        is_as_given(system, first) && is_as_given(system, second)
            ? tr("%s and %s conflict. Both moduli are multiples of %s, but the first needs "
                 "%s and the second needs %s.")
            : tr("In their solved forms, %s and %s conflict. Both moduli are multiples of "
                 "%s, but the first needs %s and the second needs %s."),
        solved_text(narration, system, first), solved_text(narration, system, second),
        num(narration, divisor), implied_text(narration, system, first, divisor),
        implied_text(narration, system, second, divisor));
}

static void say_statement(const struct stop *stop) {
    struct narration *narration = stop->narration;
    say(narration, PURPOSE_WORK, tr("Goal."),
        tr("Find one number %s that fits every congruence at once."), unknown(narration));
    if (is_as_given(stop->system, 0))
        say(narration, PURPOSE_DETAIL, "", tr("The first says that %s, divided by %s, leaves %s."),
            unknown(narration), row_text(stop, DAYAN_MODULUS), row_text(stop, DAYAN_REMAINDER));
    say(narration, PURPOSE_DETAIL, tr("Plan."),
        tr("Build %s as a sum of terms, one term for each row."), unknown(narration));
}

static void say_coefficient_board(const struct stop *stop) {
    say(stop->narration, PURPOSE_DETAIL, tr("Step 0."),
        tr("Row %zu has a coefficient, so solve it by itself first."), stop->row + 1);
}

static void say_plain_form(const struct stop *stop) {
    struct narration *narration = stop->narration;
    const dayan_congruence *given = dayan_system_given(stop->system, stop->row);
    const char *before = congruence_text(narration, given);
    const char *after = solved_text(narration, stop->system, stop->row);
    if (is_one(dayan_congruence_figure(given, DAYAN_GIVEN_A)))
        say(narration, PURPOSE_WORK, tr("Tidy."), tr("%s says the same as %s."), before, after);
    else
        say(narration, PURPOSE_WORK, tr("Solved."), tr("So %s says the same as %s."), before,
            after);
}

static void say_agreement(const struct stop *stop) {
    struct narration *narration = stop->narration;
    const dayan_system *system = stop->system;
    size_t row = 0;
    while (equal(dayan_system_term(system, row, DAYAN_MODULUS),
                 dayan_system_term(system, row, DAYAN_FIXED_MODULUS)))
        row++;
    size_t partner = 0;
    while (partner == row || is_one(shared_divisor(narration, system, row, partner)))
        partner++;
    mpz_srcptr divisor = shared_divisor(narration, system, row, partner);
    const size_t first = fewer(row, partner);
    const size_t second = first == row ? partner : row;
    say(narration, PURPOSE_DETAIL, tr("Overlap."),
        tr("Where two moduli share a divisor above 1, their congruences must agree."));
    say(narration, PURPOSE_WORK, tr("Agreed."),
        tr("The moduli of rows %zu and %zu are multiples of %s, and both rows need %s."), first + 1,
        second + 1, num(narration, divisor), implied_text(narration, system, row, divisor));
    if (dayan_system_count(system) > 2)
        say(narration, PURPOSE_DETAIL, "", tr("Every other pair agrees too."));
    say(narration, PURPOSE_DETAIL, tr("Next."),
        tr("The method needs moduli of which no two share such a divisor. So each is trimmed, to "
           "what "
           "is called its fixed modulus."));
}

/* Lists the rows whose fixed moduli hold the primes of `dropped`, and counts them. */
static const char *keepers_text(const struct stop *stop, mpz_srcptr dropped, mpz_ptr total) {
    struct narration *narration = stop->narration;
    size_t *rows = pool_allocate(narration->pool, dayan_system_count(stop->system), sizeof *rows);
    size_t count = 0;
    for (size_t row = 0; row < dayan_system_count(stop->system); row++) {
        if (!is_one(common_divisor(narration->pool, dropped,
                                   dayan_system_term(stop->system, row, DAYAN_FIXED_MODULUS))))
            rows[count++] = row;
    }
    struct buffer list = {0};
    for (size_t i = 0; i < count; i++) {
        if (list_shows(&list, tr_in("between numbers in a sentence", ", "), i, count,
                       MOST_ROWS_LISTED))
            buffer_add(&list, phrase(narration, "%zu", rows[i] + 1));
    }
    mpz_set_ui(total, count);
    return pool_adopt(narration->pool, &list);
}

static void say_fixed_modulus(const struct stop *stop) {
    struct narration *narration = stop->narration;
    const char *modulus = row_text(stop, DAYAN_MODULUS);
    const char *fixed = row_text(stop, DAYAN_FIXED_MODULUS);
    mpz_srcptr dropped = divided(narration->pool, row_number(stop, DAYAN_MODULUS),
                                 row_number(stop, DAYAN_FIXED_MODULUS));
    mpz_ptr count = pool_number(narration->pool);
    const char *keepers = keepers_text(stop, dropped, count);
    if (is_one(dropped))
        say(narration, PURPOSE_WORK, tr("Keep."), tr("%s stays whole."), modulus);
    else if (is_one(row_number(stop, DAYAN_FIXED_MODULUS)))
        say(narration, PURPOSE_WORK, tr("Trim."),
            is_one(count) ? tr("Row %s already tells the remainder by %s, so this row has nothing "
                               "to add. Its modulus shrinks to 1.")
                          : tr("Between them, rows %s already tell the remainder by %s, so this "
                               "row has nothing to add. Its modulus shrinks to 1."),
            keepers, modulus);
    else
        say(narration, PURPOSE_WORK, tr("Trim."),
            is_one(count) ? tr("%s = %s × %s. Row %s already tells the remainder by %s, so this "
                               "row need only tell the remainder by %s.")
                          : tr("%s = %s × %s. Between them, rows %s already tell the remainder by "
                               "%s, so this row need only tell the remainder by %s."),
            modulus, fixed, num(narration, dropped), keepers, num(narration, dropped), fixed);
    say(narration, PURPOSE_REASON, tr("Our rule."),
        tr("Each prime stays with the modulus that has its highest power; in a tie, with the "
           "smallest. The others give it up."));
}

static void say_product(const struct stop *stop) {
    say(stop->narration, PURPOSE_WORK, tr("Multiply."),
        stop->has_fixed_moduli ? tr("Multiply the fixed moduli: %s = %s.")
                               : tr("Multiply the moduli: %s = %s."),
        column_text(stop->narration, stop->system, DAYAN_FIXED_MODULUS, " × "), product_text(stop));
    say(stop->narration, PURPOSE_REASON, tr("Why."),
        tr("Adding %s changes no remainder, so answers repeat."), product_text(stop));
}

static void say_cofactor(const struct stop *stop) {
    const char *fixed = row_text(stop, DAYAN_FIXED_MODULUS);
    const char *cofactor = row_text(stop, DAYAN_COFACTOR);
    say(stop->narration, PURPOSE_WORK, tr("Divide."),
        tr("Leave %s out of the product: %s ÷ %s = %s."), fixed, product_text(stop), fixed,
        cofactor);
    say(stop->narration, PURPOSE_REASON, tr("Why."),
        stop->has_fixed_moduli ? tr("Divided by any other fixed modulus, %s leaves 0.")
                               : tr("Divided by any other modulus, %s leaves 0."),
        cofactor);
}

static void say_reduced(const struct stop *stop) {
    say(stop->narration, PURPOSE_WORK, tr("Reduce."),
        tr("Divide %s by %s and keep the remainder: %s."), row_text(stop, DAYAN_COFACTOR),
        row_text(stop, DAYAN_FIXED_MODULUS),
        division_text(stop->narration, row_number(stop, DAYAN_COFACTOR),
                      row_number(stop, DAYAN_FIXED_MODULUS)));
    if (dayan_system_finding(stop->system, stop->row))
        say(stop->narration, PURPOSE_REASON, tr("Why."),
            tr("We want it to leave exactly 1, since multiples of that can leave anything."));
}

static void say_multiplier_board(const struct stop *stop) {
    struct narration *narration = stop->narration;
    say(narration, PURPOSE_DETAIL, tr("Goal."),
        tr("Row %zu needs a multiplier. Call it %s: then %s × %s, divided by %s, must leave "
           "1."),
        stop->row + 1, unknown(narration), row_text(stop, DAYAN_REDUCED), unknown(narration),
        row_text(stop, DAYAN_FIXED_MODULUS));
}

static void say_multiplier(const struct stop *stop) {
    struct narration *narration = stop->narration;
    if (!dayan_system_finding(stop->system, stop->row)) {
        say(narration, PURPOSE_WORK, tr("No board."),
            stop->has_fixed_moduli ? tr("Row %zu has a fixed modulus of 1, so it adds nothing.")
                                   : tr("Row %zu has a modulus of 1, so it adds nothing."),
            stop->row + 1);
        return;
    }
    const char *multiplier = row_text(stop, DAYAN_TERM_MULTIPLIER);
    const char *fixed = row_text(stop, DAYAN_FIXED_MODULUS);
    if (!needs_board(stop->system, stop->row))
        say(narration, PURPOSE_WORK, tr("No board."),
            tr("The cofactor of row %zu leaves 1 already, so its multiplier is 1."), stop->row + 1);
    say(narration, PURPOSE_WORK, tr("Found one."),
        tr("Cofactor × multiplier is the row's use number: %s × %s = %s."),
        row_text(stop, DAYAN_COFACTOR), multiplier,
        num(narration, use_number(narration->pool, stop->system, stop->row)));
    say(narration, PURPOSE_REASON, tr("Why."),
        stop->has_fixed_moduli
            ? tr("%s × %s leaves 1 when divided by %s, and 0 by any other fixed modulus.")
            : tr("%s × %s leaves 1 when divided by %s, and 0 by any other modulus."),
        row_text(stop, DAYAN_COFACTOR), multiplier, fixed);
}

static void say_term(const struct stop *stop) {
    struct narration *narration = stop->narration;
    const char *product = row_text(stop, DAYAN_TERM_PRODUCT);
    say(narration, PURPOSE_WORK, tr("Multiply."),
        tr("Remainder × use number is the row's term: %s × %s = %s."),
        row_text(stop, DAYAN_REMAINDER),
        num(narration, use_number(narration->pool, stop->system, stop->row)), product);
    if (dayan_system_finding(stop->system, stop->row))
        say(narration, PURPOSE_REASON, tr("Why."),
            stop->has_fixed_moduli ? tr("%s ≡ %s (mod %s), and any other fixed modulus divides it.")
                                   : tr("%s ≡ %s (mod %s), and any other modulus divides it."),
            product, row_text(stop, DAYAN_REMAINDER), row_text(stop, DAYAN_FIXED_MODULUS));
}

static void say_sum(const struct stop *stop) {
    say(stop->narration, PURPOSE_WORK, tr("Add."), tr("Add the terms: %s = %s."),
        column_text(stop->narration, stop->system, DAYAN_TERM_PRODUCT, " + "),
        num(stop->narration, dayan_system_sum(stop->system)));
    say(stop->narration, PURPOSE_REASON, tr("Why."),
        stop->has_fixed_moduli ? tr("Divided by a row's fixed modulus, only that row's term leaves "
                                    "anything. Because the "
                                    "rows agree, the sum fits the untrimmed moduli too.")
                               : tr("Divided by a row's modulus, only that row's term leaves "
                                    "anything. So the sum fits "
                                    "every row."));
}

void say_final_division(struct narration *narration, const dayan_system *system) {
    say(narration, PURPOSE_WORK, tr("Reduce."), tr("Divide the sum by the product: %s."),
        division_text(narration, dayan_system_sum(system),
                      dayan_system_answer(system, DAYAN_PERIOD)));
}

static void say_answer(const struct stop *stop, bool checked) {
    struct narration *narration = stop->narration;
    mpz_srcptr period = dayan_system_answer(stop->system, DAYAN_PERIOD);
    mpz_srcptr smallest = dayan_system_answer(stop->system, DAYAN_SMALLEST_POSITIVE);
    if (!checked)
        say_final_division(narration, stop->system);
    if (equal(smallest, period))
        say_multiples(narration, period);
    else
        say(narration, PURPOSE_ANSWER, tr("Answer."),
            tr("%s, so the smallest positive answer is %s = %s."),
            residue_text(narration, smallest, period), unknown(narration),
            num(narration, smallest));
    if (!checked)
        return;
    say(narration, PURPOSE_WORK, tr("Check."),
        tr("With %s in place of %s, every congruence is true."), num(narration, smallest),
        unknown(narration));
    say(narration, PURPOSE_DETAIL, tr("All answers."),
        tr("The solution is unique modulo %s: %s, for any integer %s."), num(narration, period),
        family_text(narration, unknown(narration), smallest, period), free_letter(narration));
}

void explain_stage(struct narration *narration, const dayan_table *table) {
    const struct stop stop = {narration, dayan_table_system(table), dayan_table_row(table),
                              dayan_table_visits(table, DAYAN_STAGE_FIXED_MODULUS, 0)};
    const dayan_stage stage = dayan_table_stage(table);
    static void (*const sayings[])(const struct stop *) = {
        [DAYAN_STAGE_COEFFICIENT_BOARD] = say_coefficient_board,
        [DAYAN_STAGE_PLAIN_FORM] = say_plain_form,
        [DAYAN_STAGE_AGREEMENT] = say_agreement,
        [DAYAN_STAGE_FIXED_MODULUS] = say_fixed_modulus,
        [DAYAN_STAGE_PRODUCT] = say_product,
        [DAYAN_STAGE_COFACTOR] = say_cofactor,
        [DAYAN_STAGE_REDUCED] = say_reduced,
        [DAYAN_STAGE_MULTIPLIER_BOARD] = say_multiplier_board,
        [DAYAN_STAGE_MULTIPLIER] = say_multiplier,
        [DAYAN_STAGE_TERM] = say_term,
        [DAYAN_STAGE_SUM] = say_sum,
    };
    if (dayan_table_at_end(table, DAYAN_FORWARD) && !dayan_system_sum(stop.system))
        say(narration, PURPOSE_NO_ANSWER, tr("No solution."), "%s",
            conflict_text(narration, stop.system));
    else if (stage == DAYAN_STAGE_STATEMENT)
        say_statement(&stop);
    else if (stage >= DAYAN_STAGE_ANSWER)
        say_answer(&stop, stage == DAYAN_STAGE_CHECK);
    else
        sayings[stage](&stop);
    if (table_repeats_reason(table))
        unsay(narration, PURPOSE_REASON);
}

static const struct {
    const char *name, *title, *qin_name;
} steps[LAST_STEP + 1] = {
    {N_("prepare"), N_("prepare the congruences"), N_("dìngmǔ (定母)")},
    {N_("product"), N_("multiply the moduli"), N_("yǎnmǔ (衍母)")},
    {N_("cofactors"), N_("find the cofactors"), N_("yǎnshù (衍数)")},
    {N_("reduce"), N_("reduce the cofactors"), N_("jīshù (奇数)")},
    {N_("find one"), N_("find one"), N_("chénglǜ (乘率)")},
    {N_("sum"), N_("make the terms and add them"), N_("zǒngshù (总数)")},
    {N_("answer"), N_("reduce and check"), NULL},
};

static bool finds_inverses(const struct narration *narration, int step) {
    return narration->is_textbook && step == dayan_stage_step(DAYAN_STAGE_MULTIPLIER);
}

const char *step_name(const struct narration *narration, int step) {
    return finds_inverses(narration, step) ? tr("inverses") : tr(steps[step].name);
}

const char *step_title(struct narration *narration, int step, bool with_qin_name) {
    if (step < 0)
        return with_qin_name ? tr("The problem ·\u00A0dàyǎn zǒngshù shù (大衍总数术)")
                             : tr("The problem");
    const char *title =
        phrase(narration, tr("Step %d: %s"), step,
               finds_inverses(narration, step) ? tr("find the inverses") : tr(steps[step].title));
    return with_qin_name && steps[step].qin_name
               ? phrase(narration, "%s ·\u00A0%s", title, tr(steps[step].qin_name))
               : title;
}
