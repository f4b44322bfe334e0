/* The questions of a system's table. */
#include "explain/system/table.h"
#include "explain/ask/question.h"
#include "explain/ask/table_slips.h"
#include "explain/system/stages.h"
#include "explain/textbook/system.h"
#include "text/join.h"

static struct question ask_agreement(struct narration *narration, const dayan_system *system) {
    const bool agree = dayan_system_sum(system) != NULL;
    return (struct question){
        .prompt =
            tr("Do the congruences agree wherever their moduli share a divisor? Type yes or no."),
        .hints = {tr("Find two moduli with a common divisor."),
                  tr("Divide both of their remainders by that divisor. Is the same left over?"),
                  agree ? tr("Every such pair agrees: type yes.")
                        : tr("One pair conflicts: type no.")},
        .praise = agree ? tr("Every such pair agrees.") : conflict_text(narration, system),
        .word = agree ? REPLY_YES : REPLY_NO,
        .wrong_word = tr("Look again at each pair of moduli with a common divisor."),
    };
}

static struct question ask_remainder(struct narration *narration, mpz_srcptr value,
                                     const char *prompt, mpz_srcptr total, mpz_srcptr modulus) {
    struct question question =
        ask_sum(narration, value, prompt, tr("Divide, and keep only what is left over."),
                phrase(narration, "%s ÷ %s", num(narration, total), num(narration, modulus)));
    question.hints[1] =
        phrase(narration, tr("Divide %s by %s."), num(narration, total), num(narration, modulus));
    question.hints[2] = question.praise =
        phrase(narration, tr("%s."), division_text(narration, total, modulus));
    question.modulus = modulus;
    return question;
}

/* Whether the earlier rows as they stand, this number, and what the later rows could keep, make up
 * the product with no prime shared. */
static bool is_fair_split(struct pool *pool, const dayan_table *table, mpz_srcptr number) {
    const dayan_system *system = dayan_table_system(table);
    const size_t own = dayan_table_row(table);
    if (mpz_sgn(number) <= 0 ||
        !mpz_divisible_p(dayan_system_term(system, own, DAYAN_MODULUS), number))
        return false;
    mpz_ptr unclaimed = pool_number(pool);
    mpz_ptr later = pool_number(pool);
    mpz_set(unclaimed, dayan_system_answer(system, DAYAN_PERIOD));
    mpz_set_ui(later, 1);
    for (size_t row = 0; row < own; row++)
        mpz_divexact(unclaimed, unclaimed, dayan_system_term(system, row, DAYAN_FIXED_MODULUS));
    for (size_t row = own + 1; row < dayan_system_count(system); row++)
        mpz_lcm(later, later, dayan_system_term(system, row, DAYAN_MODULUS));
    mpz_srcptr rest = divided(pool, unclaimed, number);
    return mpz_divisible_p(unclaimed, number) && is_one(common_divisor(pool, rest, number)) &&
           mpz_divisible_p(later, rest);
}

static struct question ask_fixed_modulus(struct narration *narration, const dayan_table *table) {
    const size_t row = dayan_table_row(table);
    mpz_srcptr modulus = dayan_system_term(dayan_table_system(table), row, DAYAN_MODULUS);
    mpz_srcptr fixed = dayan_system_term(dayan_table_system(table), row, DAYAN_FIXED_MODULUS);
    struct question question =
        ask_sum(narration, fixed,
                phrase(narration,
                       tr("Each prime stays with its highest power; in a tie, with the smallest "
                          "modulus. What is the fixed modulus of row %zu: how much of %s stays?"),
                       row + 1, num(narration, modulus)),
                tr("Split each modulus into prime powers, and compare them prime by prime."),
                phrase(narration, "%s ÷ %s", num(narration, modulus),
                       num(narration, divided(narration->pool, modulus, fixed))));
    if (equal(modulus, fixed)) {
        question.hints[1] =
            phrase(narration, tr("No other row has a better claim to any prime of %s."),
                   num(narration, modulus));
        question.hints[2] = question.praise =
            phrase(narration, tr("%s stays whole."), num(narration, modulus));
    }
    question.would_do = is_fair_split;
    return question;
}

/* The dial shows the remainder reduced by the fixed modulus, which makes a sound term too. */
static bool is_term_of_trimmed_remainder(struct pool *pool, const dayan_table *table,
                                         mpz_srcptr number) {
    const dayan_system *system = dayan_table_system(table);
    const size_t row = dayan_table_row(table);
    mpz_srcptr mark = modulo(pool, dayan_system_term(system, row, DAYAN_REMAINDER),
                             dayan_system_term(system, row, DAYAN_FIXED_MODULUS));
    return equal(number, multiplied(pool, mark, use_number(pool, system, row)));
}

static struct question ask_final(struct narration *narration, const dayan_system *system) {
    struct question question = ask_remainder(
        narration, dayan_system_answer(system, DAYAN_RESIDUE),
        phrase(narration, tr("Divide the sum by the product, and keep the remainder. What is %s?"),
               unknown(narration)),
        dayan_system_sum(system), dayan_system_answer(system, DAYAN_PERIOD));
    question.period = question.modulus;
    question.praise = text_joined(
        narration->pool, question.praise,
        phrase(narration, tr("So %s."), residue_text(narration, question.value, question.period)));
    return question;
}

static struct question ask_row(struct narration *narration, const dayan_system *system,
                               dayan_stage stage, size_t row) {
    mpz_srcptr value = stage_result(system, stage, row);
    mpz_srcptr product = dayan_system_answer(system, DAYAN_PERIOD);
    mpz_srcptr fixed = dayan_system_term(system, row, DAYAN_FIXED_MODULUS);
    mpz_srcptr cofactor = dayan_system_term(system, row, DAYAN_COFACTOR);
    mpz_srcptr remainder = dayan_system_term(system, row, DAYAN_REMAINDER);
    mpz_srcptr multiplier = dayan_system_term(system, row, DAYAN_TERM_MULTIPLIER);
    if (stage == DAYAN_STAGE_REDUCED)
        return ask_remainder(
            narration, value,
            phrase(narration, tr("What does the cofactor of row %zu leave when divided by %s?"),
                   row + 1, num(narration, fixed)),
            cofactor, fixed);

    if (stage == DAYAN_STAGE_COFACTOR)
        return ask_sum(
            narration, value,
            phrase(narration,
                   tr("A row's cofactor is the product with that row's modulus left "
                      "out. What is it for row %zu?"),
                   row + 1),
            tr("Divide the product by the modulus that this row uses."),
            phrase(narration, "%s ÷ %s", num(narration, product), num(narration, fixed)));
    return ask_sum(
        narration, value,
        phrase(narration,
               tr("A row's term is its remainder × its use number, which is cofactor × "
                  "multiplier. What is the term of row %zu?"),
               row + 1),
        tr("The remainder is the right side of the row's congruence, once that is solved."),
        phrase(narration, "%s × %s × %s", num(narration, remainder), num(narration, cofactor),
               num(narration, multiplier)));
}

static struct question ask_stage(struct narration *narration, const dayan_table *table) {
    const dayan_system *system = dayan_table_system(table);
    const dayan_stage stage = dayan_table_stage(table);
    const size_t row = dayan_table_row(table);
    mpz_srcptr value = stage_result(system, stage, row);
    switch (stage) {
    case DAYAN_STAGE_AGREEMENT:
        return ask_agreement(narration, system);
    case DAYAN_STAGE_FIXED_MODULUS:
        return ask_fixed_modulus(narration, table);
    case DAYAN_STAGE_PRODUCT:
        return ask_sum(narration, value,
                       dayan_table_visits(table, DAYAN_STAGE_FIXED_MODULUS, 0)
                           ? tr("What is the product of the fixed moduli?")
                           : tr("What is the product of the moduli?"),
                       tr("Multiply them all together."),
                       column_text(narration, system, DAYAN_FIXED_MODULUS, " × "));
    case DAYAN_STAGE_COFACTOR:
    case DAYAN_STAGE_REDUCED:
    case DAYAN_STAGE_TERM:
        return ask_row(narration, system, stage, row);
    case DAYAN_STAGE_SUM:
        return ask_sum(narration, value, tr("What is the sum of the terms?"),
                       tr("Add up the last column."),
                       column_text(narration, system, DAYAN_TERM_PRODUCT, " + "));
    case DAYAN_STAGE_ANSWER:
        return ask_final(narration, system);
    default:
        return (struct question){0};
    }
}

/* The same questions in the textbook's letters. NULL if the words serve for both. */
static const char *lettered_prompt(struct narration *narration, const dayan_table *table) {
    const size_t row = dayan_table_row(table);
    const char *product = total_name(narration, DAYAN_STAGE_PRODUCT);
    switch (dayan_table_stage(table)) {
    case DAYAN_STAGE_PRODUCT:
        return phrase(narration, tr("What is %s, the product of the moduli that the rows use?"),
                      product);
    case DAYAN_STAGE_COFACTOR:
        return phrase(
            narration,
            tr("What is the cofactor %s, which is %s with the modulus of row %zu left out?"),
            subscripted(narration, "M", row + 1), product, row + 1);
    case DAYAN_STAGE_TERM:
        return phrase(
            narration,
            tr("The right side of congruence %zu is called %s. What is that row's term, %s?"),
            row + 1, subscripted(narration, "a", row + 1), term_letters(narration, row));
    default:
        return NULL;
    }
}

struct question ask_table(struct narration *narration, const dayan_table *table) {
    struct question question = ask_stage(narration, table);
    const char *lettered = narration->is_textbook ? lettered_prompt(narration, table) : NULL;
    question.prompt = lettered ? lettered : question.prompt;
    question.table = table;
    if (dayan_table_stage(table) >= DAYAN_STAGE_FIXED_MODULUS)
        question.diagnose = diagnose_table;
    if (dayan_table_stage(table) == DAYAN_STAGE_TERM)
        question.would_do = is_term_of_trimmed_remainder;
    return question;
}
