/* Several slips may give one number, so each sentence says what the number is, and not what the
 * student did. The likelier slips come first. */
#include "explain/ask/table_slips.h"

#include "explain/system/table.h"

struct attempt {
    struct narration *narration;
    struct pool *pool;
    const dayan_system *system;
    size_t row, rows; /* `rows` also stands for no row */
    bool is_trimmed;
    mpz_srcptr number, wanted;
};

static mpz_srcptr cell(const struct attempt *attempt, size_t row, dayan_term column) {
    return dayan_system_term(attempt->system, row, column);
}

static mpz_srcptr own_cell(const struct attempt *attempt, dayan_term column) {
    return cell(attempt, attempt->row, column);
}

static mpz_srcptr given(const struct attempt *attempt, size_t row, dayan_figure figure) {
    return dayan_congruence_figure(dayan_system_given(attempt->system, row), figure);
}

static bool reply_is(const struct attempt *attempt, mpz_srcptr value) {
    return equal(attempt->number, value);
}

/* The first row that has this value in the column; `rows` if none has. */
static size_t row_with(const struct attempt *attempt, dayan_term column, mpz_srcptr value) {
    size_t row = 0;
    while (row < attempt->rows && !equal(cell(attempt, row, column), value))
        row++;
    return row;
}

static bool is_sum_of(const struct attempt *attempt, dayan_term column, size_t left_out) {
    mpz_ptr sum = pool_number(attempt->pool);
    for (size_t row = 0; row < attempt->rows; row++) {
        if (row != left_out)
            mpz_add(sum, sum, cell(attempt, row, column));
    }
    return reply_is(attempt, sum);
}

/* It divides the number down, since a thousand long terms would take too long to multiply. */
static bool is_product_of(const struct attempt *attempt, dayan_term column, size_t left_out) {
    mpz_ptr rest = pool_number(attempt->pool);
    mpz_set(rest, attempt->number);
    for (size_t row = 0; row < attempt->rows; row++) {
        mpz_srcptr factor = cell(attempt, row, column);
        if (row == left_out)
            continue;
        if (mpz_sgn(factor) == 0 || !mpz_divisible_p(rest, factor))
            return false;
        mpz_divexact(rest, rest, factor);
    }
    return is_one(rest);
}

/* Solving a row that has a coefficient may make its modulus smaller. */
static bool is_product_as_given(const struct attempt *attempt, size_t left_out) {
    mpz_ptr product = pool_number(attempt->pool);
    mpz_set_ui(product, 1);
    for (size_t row = 0; row < attempt->rows; row++) {
        if (row != left_out)
            mpz_mul(product, product, given(attempt, row, DAYAN_BOARD_B));
    }
    return reply_is(attempt, product);
}

/* Any other fair way to share the primes out is judged before it comes here. */
static const char *diagnose_fixed_modulus(const struct attempt *attempt) {
    struct narration *narration = attempt->narration;
    mpz_srcptr modulus = own_cell(attempt, DAYAN_MODULUS);
    if (mpz_sgn(attempt->number) <= 0 || !mpz_divisible_p(modulus, attempt->number))
        return phrase(narration,
                      tr("A fixed modulus is positive, and must divide its row's modulus, %s."),
                      num(narration, modulus));
    for (size_t row = 0; row < attempt->rows; row++) {
        if (row != attempt->row && !is_one(common_divisor(attempt->pool, attempt->number,
                                                          cell(attempt, row, DAYAN_FIXED_MODULUS))))
            return phrase(narration,
                          tr("That shares a prime with the %s that row %zu keeps, and each prime "
                             "stays with just one row."),
                          num(narration, cell(attempt, row, DAYAN_FIXED_MODULUS)), row + 1);
    }
    return tr("That gives up too much. This row keeps a prime's highest power, and all of it.");
}

/* For the product or a cofactor: the fixed moduli multiplied, perhaps with one left out. */
static const char *diagnose_factors(const struct attempt *attempt, size_t left_out) {
    struct narration *narration = attempt->narration;
    mpz_srcptr number = attempt->number;
    if (is_product_of(attempt, DAYAN_MODULUS, left_out))
        return tr("That comes from the moduli before they were trimmed. Use the fixed moduli.");
    if (is_product_as_given(attempt, left_out))
        return tr("That comes from the moduli as first given. Solving a row has made its modulus "
                  "smaller.");
    if (is_sum_of(attempt, DAYAN_FIXED_MODULUS, left_out) ||
        is_sum_of(attempt, DAYAN_MODULUS, left_out))
        return tr("That is what adding the moduli gives. Multiply them.");
    if (mpz_sgn(number) == 0)
        return tr("No modulus is 0, so multiplying them cannot give 0.");
    if (mpz_divisible_p(attempt->wanted, number)) {
        const size_t row =
            row_with(attempt, DAYAN_FIXED_MODULUS, divided(attempt->pool, attempt->wanted, number));
        if (row < attempt->rows)
            return phrase(narration, tr("That leaves out row %zu, which belongs in it."), row + 1);
    }
    if (is_product_of(attempt, DAYAN_REMAINDER, left_out))
        return tr("That comes from the remainders. Use the moduli.");
    for (size_t row = 0; row < attempt->rows; row++) {
        if (row != left_out && !mpz_divisible_p(number, cell(attempt, row, DAYAN_FIXED_MODULUS)))
            return phrase(
                narration,
                attempt->is_trimmed
                    ? tr("It must be a multiple of the fixed modulus of row %zu, and that is not.")
                    : tr("It must be a multiple of the modulus of row %zu, and that is not."),
                row + 1);
    }
    return tr("That has every factor that it needs, but is too large. Use each just once.");
}

static const char *diagnose_cofactor(const struct attempt *attempt) {
    mpz_srcptr product = dayan_system_answer(attempt->system, DAYAN_PERIOD);
    mpz_srcptr fixed = own_cell(attempt, DAYAN_FIXED_MODULUS);
    const size_t other = row_with(attempt, DAYAN_COFACTOR, attempt->number);
    if (reply_is(attempt, product))
        return tr("That is the whole product. Leave this row's modulus out.");
    if (reply_is(attempt, fixed))
        return tr("That is the modulus that this row uses. Divide the product by it.");
    if (reply_is(attempt, divided(attempt->pool, product, own_cell(attempt, DAYAN_MODULUS))))
        return tr(
            "That is the product ÷ this row's untrimmed modulus. Divide by its fixed modulus.");
    if (other < attempt->rows)
        return phrase(attempt->narration, tr("That is the cofactor of row %zu, not of row %zu."),
                      other + 1, attempt->row + 1);
    if (reply_is(attempt, minus(attempt->pool, product, fixed)))
        return tr("That takes the modulus away from the product. Divide by it instead.");
    return diagnose_factors(attempt, attempt->row);
}

/* For any remainder. NULL for a number that could be one, and comes from no common slip. */
static const char *diagnose_division(const struct attempt *attempt, mpz_srcptr total,
                                     mpz_srcptr divisor) {
    struct narration *narration = attempt->narration;
    mpz_srcptr number = attempt->number;
    if (reply_is(attempt, total))
        return tr("That is the number before it is reduced.");
    if (reply_is(attempt, divided(attempt->pool, total, divisor)))
        return tr("That is the quotient. Keep what is left over.");
    if (reply_is(attempt, divisor))
        return tr("That is what you divide by. What is left over is always smaller.");
    if (mpz_congruent_p(number, total, divisor))
        return phrase(narration, tr("That is not fully reduced: %s can still be taken from it."),
                      num(narration, divisor));
    if (mpz_cmp(number, divisor) > 0)
        return phrase(narration, tr("That is too large: a division by %s leaves less than %s."),
                      num(narration, divisor), num(narration, divisor));
    if (reply_is(attempt, minus(attempt->pool, divisor, attempt->wanted)))
        return tr("That is the distance up to the next multiple. Count from the multiple below.");
    return NULL;
}

static const char *diagnose_reduced(const struct attempt *attempt) {
    struct narration *narration = attempt->narration;
    mpz_srcptr cofactor = own_cell(attempt, DAYAN_COFACTOR);
    mpz_srcptr fixed = own_cell(attempt, DAYAN_FIXED_MODULUS);
    if (!reply_is(attempt, cofactor) &&
        reply_is(attempt, modulo(attempt->pool, cofactor, own_cell(attempt, DAYAN_MODULUS))))
        return tr("That is what the untrimmed modulus leaves. Divide by the fixed modulus.");
    const char *slip = diagnose_division(attempt, cofactor, fixed);
    if (slip)
        return slip;
    if (mpz_sgn(attempt->number) == 0)
        return phrase(narration, tr("Something is left over, since %s does not divide %s."),
                      num(narration, fixed), num(narration, cofactor));
    if (reply_is(attempt, modulo(attempt->pool, fixed, cofactor)))
        return phrase(narration,
                      tr("That is what %s leaves when divided by %s. Divide the other way round."),
                      num(narration, fixed), num(narration, cofactor));
    if (reply_is(attempt, own_cell(attempt, DAYAN_REMAINDER)))
        return tr("That is the remainder in this row's congruence. Find what the cofactor leaves.");
    return phrase(narration,
                  tr("If that were left over, %s − %s would be a multiple of %s. It is not."),
                  num(narration, cofactor), num(narration, attempt->number), num(narration, fixed));
}

/* A term with a factor missing or mistaken; or NULL. */
static const char *diagnose_term_factors(const struct attempt *attempt) {
    struct pool *pool = attempt->pool;
    mpz_srcptr remainder = own_cell(attempt, DAYAN_REMAINDER);
    mpz_srcptr cofactor = own_cell(attempt, DAYAN_COFACTOR);
    mpz_srcptr multiplier = own_cell(attempt, DAYAN_TERM_MULTIPLIER);
    mpz_srcptr use = use_number(pool, attempt->system, attempt->row);
    mpz_srcptr small_part = multiplied(pool, remainder, multiplier);
    const bool lacks_multiplier = reply_is(attempt, multiplied(pool, remainder, cofactor));
    if (lacks_multiplier && reply_is(attempt, use))
        return tr("That has only two of the three factors: remainder, cofactor and multiplier.");
    if (lacks_multiplier)
        return tr("That is remainder × cofactor, with the multiplier left out.");
    if (reply_is(attempt, use))
        return tr("That is cofactor × multiplier. Multiply it by the remainder too.");
    if (reply_is(attempt, multiplied(pool, small_part, own_cell(attempt, DAYAN_REDUCED))))
        return tr("That has the reduced number in it. A term takes the whole cofactor.");
    if (reply_is(attempt, small_part))
        return tr("That is remainder × multiplier, with the cofactor left out.");
    if (reply_is(attempt, plus(pool, remainder, use)) ||
        reply_is(attempt, plus(pool, remainder, plus(pool, cofactor, multiplier))))
        return tr("That is what adding gives. Multiply the remainder, cofactor and multiplier.");
    if (reply_is(attempt, multiplied(pool, use, given(attempt, attempt->row, DAYAN_GIVEN_C))))
        return tr("That has the right side as first given. Use the remainder under “that is”.");
    if (reply_is(attempt, multiplied(pool, use, own_cell(attempt, DAYAN_FIXED_MODULUS))) ||
        reply_is(attempt, multiplied(pool, use, own_cell(attempt, DAYAN_MODULUS))))
        return tr("That has the modulus as a factor. Multiply by the remainder instead.");
    return NULL;
}

static const char *diagnose_term(const struct attempt *attempt) {
    struct narration *narration = attempt->narration;
    mpz_srcptr number = attempt->number;
    mpz_srcptr fixed = own_cell(attempt, DAYAN_FIXED_MODULUS);
    if (mpz_sgn(number) == 0)
        return tr("None of this term's factors is 0, so it cannot be 0.");
    const char *slip = diagnose_term_factors(attempt);
    if (slip)
        return slip;
    size_t other = row_with(attempt, DAYAN_TERM_PRODUCT, number);
    if (other < attempt->rows)
        return phrase(narration, tr("That is the term of row %zu, not of row %zu."), other + 1,
                      attempt->row + 1);
    mpz_srcptr use = use_number(attempt->pool, attempt->system, attempt->row);
    if (mpz_divisible_p(number, use))
        other = row_with(attempt, DAYAN_REMAINDER, divided(attempt->pool, number, use));
    if (other < attempt->rows)
        return phrase(narration, tr("That has the remainder of row %zu. Use this row's own."),
                      other + 1);
    if (!mpz_divisible_p(number, own_cell(attempt, DAYAN_COFACTOR)))
        return tr("A term is a multiple of its row's cofactor, and that is not.");
    if (!mpz_congruent_p(number, attempt->wanted, fixed))
        return phrase(
            narration,
            tr("A term must fit its own row. Divided by %s, that leaves %s, which does not."),
            num(narration, fixed), num(narration, modulo(attempt->pool, number, fixed)));
    return tr("That leaves the same remainders as the term, but it is not the term itself.");
}

/* The sum and the answer both fit every row. NULL if the number does too. */
static const char *diagnose_misfit(const struct attempt *attempt) {
    struct narration *narration = attempt->narration;
    for (size_t row = 0; row < attempt->rows; row++) {
        mpz_srcptr modulus = cell(attempt, row, DAYAN_MODULUS);
        if (!mpz_congruent_p(attempt->number, cell(attempt, row, DAYAN_REMAINDER), modulus))
            return phrase(narration,
                          tr("It must fit every row. Divided by %s, that leaves %s, which does not "
                             "fit row %zu."),
                          num(narration, modulus),
                          num(narration, modulo(attempt->pool, attempt->number, modulus)), row + 1);
    }
    return NULL;
}

static bool is_sum_of_use_numbers(const struct attempt *attempt) {
    mpz_ptr sum = pool_number(attempt->pool);
    for (size_t row = 0; row < attempt->rows; row++)
        mpz_addmul(sum, cell(attempt, row, DAYAN_COFACTOR),
                   cell(attempt, row, DAYAN_TERM_MULTIPLIER));
    return reply_is(attempt, sum);
}

/* Whether the difference is 10, 100, 1000 or the like. */
static bool is_carry(struct pool *pool, mpz_srcptr difference) {
    mpz_ptr rest = pool_number(pool);
    return mpz_remove(rest, difference, from_long(pool, 10)) > 0 && is_one(rest);
}

static const char *diagnose_sum(const struct attempt *attempt) {
    struct narration *narration = attempt->narration;
    const size_t none = attempt->rows;
    mpz_ptr difference = pool_number(attempt->pool);
    mpz_sub(difference, attempt->number, attempt->wanted);
    const bool is_short = mpz_sgn(difference) < 0;
    mpz_abs(difference, difference);
    const size_t row = row_with(attempt, DAYAN_TERM_PRODUCT, difference);
    if (row != none)
        return phrase(narration,
                      is_short ? tr("That leaves out row %zu, which belongs in it.")
                               : tr("That counts the term of row %zu twice."),
                      row + 1);
    if (is_sum_of_use_numbers(attempt))
        return tr("That sum leaves the remainders out. Add the terms.");
    if (is_sum_of(attempt, DAYAN_COFACTOR, none))
        return tr("That is the sum of the cofactors. Add the terms.");
    if (is_sum_of(attempt, DAYAN_REMAINDER, none))
        return tr("That is the sum of the remainders. Add the terms.");
    if (is_sum_of(attempt, DAYAN_TERM_MULTIPLIER, none) || is_sum_of(attempt, DAYAN_REDUCED, none))
        return tr("That is the sum of another column. Add the terms.");
    if (is_product_of(attempt, DAYAN_TERM_PRODUCT, none))
        return tr("That is what multiplying the terms gives. Add them.");
    if (mpz_cmp(difference, attempt->wanted) <= 0 && is_carry(attempt->pool, difference))
        return tr("One slip in carrying would give that. Add the terms again.");
    const char *failure = diagnose_misfit(attempt);
    return failure ? failure
                   : tr("That fits every row, but it is not the sum. Just add the terms, and "
                        "reduce later.");
}

/* Any other solution is judged before it comes here, so the number fails some row. */
static const char *diagnose_answer(const struct attempt *attempt) {
    const char *slip = diagnose_division(attempt, dayan_system_sum(attempt->system),
                                         dayan_system_answer(attempt->system, DAYAN_PERIOD));
    if (slip)
        return slip;
    const size_t row = row_with(attempt, DAYAN_REMAINDER, attempt->number);
    if (row < attempt->rows)
        return phrase(
            attempt->narration,
            tr("That is what the sum leaves by the modulus of row %zu. Divide by the product."),
            row + 1);
    return diagnose_misfit(attempt);
}

const char *diagnose_table(struct narration *narration, const dayan_table *table,
                           mpz_srcptr number) {
    const dayan_system *system = dayan_table_system(table);
    const dayan_stage stage = dayan_table_stage(table);
    const size_t row = dayan_table_row(table);
    const struct attempt attempt = {
        .narration = narration,
        .pool = narration->pool,
        .system = system,
        .row = row,
        .rows = dayan_system_count(system),
        .is_trimmed = dayan_table_visits(table, DAYAN_STAGE_FIXED_MODULUS, 0),
        .number = number,
        .wanted = stage == DAYAN_STAGE_ANSWER ? dayan_system_answer(system, DAYAN_RESIDUE)
                                              : stage_result(system, stage, row),
    };
    if (stage == DAYAN_STAGE_FIXED_MODULUS)
        return diagnose_fixed_modulus(&attempt);
    /* A negative right side, used as it was given, makes a negative term. */
    if (mpz_sgn(number) < 0 && !(stage == DAYAN_STAGE_TERM && diagnose_term_factors(&attempt)))
        return stage == DAYAN_STAGE_REDUCED || stage == DAYAN_STAGE_ANSWER
                   ? tr("What is left over is never negative.")
                   : tr("None of the numbers that it is made from is negative, so it cannot be.");
    switch (stage) {
    case DAYAN_STAGE_PRODUCT:
        return diagnose_factors(&attempt, attempt.rows);
    case DAYAN_STAGE_COFACTOR:
        return diagnose_cofactor(&attempt);
    case DAYAN_STAGE_REDUCED:
        return diagnose_reduced(&attempt);
    case DAYAN_STAGE_TERM:
        return diagnose_term(&attempt);
    case DAYAN_STAGE_SUM:
        return diagnose_sum(&attempt);
    default:
        return diagnose_answer(&attempt);
    }
}
