/* The questions of a system's table. */
#include "explain/question.h"
#include "explain/system.h"
#include "explain/table.h"

static struct question ask_agreement(struct voice *voice, const dayan_system *system) {
    const bool agree = dayan_system_sum(system) != NULL;
    return (struct question){
        .prompt = "Do the congruences agree wherever their moduli share a divisor? Type yes or no.",
        .hints = {"Find two moduli with a common divisor.",
                  "Divide both of their remainders by that divisor. Is the same left over?",
                  agree ? "Every such pair agrees: type yes." : "One pair conflicts: type no."},
        .praise = agree ? "Every such pair agrees." : conflict_text(voice, system),
        .word = agree ? "yes" : "no",
        .wrong_word = "Look again at each pair of moduli with a common divisor.",
        .otherwise = "Type yes or no, then press Enter.",
    };
}

static struct question ask_remainder(struct voice *voice, mpz_srcptr value, const char *prompt,
                                     mpz_srcptr total, mpz_srcptr modulus) {
    struct question question =
        ask_sum(voice, value, prompt, "Divide, and keep only what is left over.",
                phrase(voice, "%s mod %s", num(voice, total), num(voice, modulus)));
    add_slip(&question, divided(voice->pool, total, modulus),
             "That is the quotient. Keep what is left over.");
    add_slip(&question, total, "That is the number before it is reduced.");
    return question;
}

static struct question ask_fixed_modulus(struct voice *voice, const dayan_system *system,
                                         size_t row) {
    mpz_srcptr modulus = dayan_system_term(system, row, DAYAN_MODULUS);
    mpz_srcptr fixed = dayan_system_term(system, row, DAYAN_FIXED_MODULUS);
    struct question question = ask_sum(
        voice, fixed,
        phrase(voice,
               "Each prime's highest power stays in the smallest modulus that holds it. What is "
               "left of %s in row %zu?",
               num(voice, modulus), row + 1),
        "Split each modulus into prime powers, and compare them prime by prime.",
        phrase(voice, "%s ÷ %s", num(voice, modulus),
               num(voice, divided(voice->pool, modulus, fixed))));
    question.otherwise = "That is not it. A modulus keeps or loses each prime's power whole.";
    add_slip(&question, modulus, "It cannot stay whole: another row keeps one of its primes.");
    return question;
}

static struct question ask_row(struct voice *voice, const dayan_system *system, dayan_stage stage,
                               size_t row) {
    struct pool *pool = voice->pool;
    mpz_srcptr value = stage_result(system, stage, row);
    mpz_srcptr product = dayan_system_answer(system, DAYAN_PERIOD);
    mpz_srcptr fixed = dayan_system_term(system, row, DAYAN_FIXED_MODULUS);
    mpz_srcptr cofactor = dayan_system_term(system, row, DAYAN_COFACTOR);
    mpz_srcptr remainder = dayan_system_term(system, row, DAYAN_REMAINDER);
    mpz_srcptr multiplier = dayan_system_term(system, row, DAYAN_TERM_MULTIPLIER);
    if (stage == DAYAN_STAGE_REDUCED)
        return ask_remainder(voice, value,
                             phrase(voice,
                                    "What does the cofactor of row %zu leave when divided by %s?",
                                    row + 1, num(voice, fixed)),
                             cofactor, fixed);

    struct question question;
    if (stage == DAYAN_STAGE_COFACTOR) {
        question = ask_sum(voice, value, phrase(voice, "What is the cofactor of row %zu?", row + 1),
                           "It is the product with this row's modulus left out.",
                           phrase(voice, "%s ÷ %s", num(voice, product), num(voice, fixed)));
        add_slip(&question, product, "That is the whole product. Leave this row's modulus out.");
        return question;
    }
    question =
        ask_sum(voice, value, phrase(voice, "What is the term of row %zu?", row + 1),
                "A term is the remainder times the use number, which is cofactor × multiplier.",
                phrase(voice, "%s × %s × %s", num(voice, remainder), num(voice, cofactor),
                       num(voice, multiplier)));
    add_slip(&question, multiplied(pool, remainder, cofactor), "You left out the multiplier.");
    add_slip(&question, multiplied(pool, cofactor, multiplier), "You left out the remainder.");
    add_slip(&question,
             multiplied(pool, multiplied(pool, remainder, multiplier),
                        dayan_system_term(system, row, DAYAN_REDUCED)),
             "You used the reduced number. A term takes the whole cofactor.");
    return question;
}

struct question ask_table(struct voice *voice, const dayan_table *table) {
    const dayan_system *system = dayan_table_system(table);
    const dayan_stage stage = dayan_table_stage(table);
    const size_t row = dayan_table_row(table);
    mpz_srcptr value = stage_result(system, stage, row);
    switch (stage) {
    case DAYAN_STAGE_AGREEMENT:
        return ask_agreement(voice, system);
    case DAYAN_STAGE_FIXED_MODULUS:
        return ask_fixed_modulus(voice, system, row);
    case DAYAN_STAGE_PRODUCT:
        return ask_sum(voice, value,
                       dayan_table_visits(table, DAYAN_STAGE_FIXED_MODULUS, 0)
                           ? "What is the product of the fixed moduli?"
                           : "What is the product of the moduli?",
                       "Multiply them all together.",
                       column_text(voice, system, DAYAN_FIXED_MODULUS, " × "));
    case DAYAN_STAGE_COFACTOR:
    case DAYAN_STAGE_REDUCED:
    case DAYAN_STAGE_TERM:
        return ask_row(voice, system, stage, row);
    case DAYAN_STAGE_SUM:
        return ask_sum(voice, value, "What is the sum of the terms?", "Add up the last column.",
                       column_text(voice, system, DAYAN_TERM_PRODUCT, " + "));
    case DAYAN_STAGE_ANSWER:
        return ask_remainder(voice, dayan_system_answer(system, DAYAN_RESIDUE),
                             "What does the sum leave when divided by the product?",
                             dayan_system_sum(system), dayan_system_answer(system, DAYAN_PERIOD));
    default:
        return (struct question){0};
    }
}
