/* gcd(a, b): the last board's upper right, and Bézout's identity from its upper row. */
#include "base/memory.h"
#include "explain/board/board.h"
#include "explain/kinds/kinds.h"
#include "text/join.h"

static struct bezout bezout_of(struct pool *pool, const struct working *working) {
    const dayan_board *board = working->lone_board;
    if (working->is_textbook)
        return euclid_bezout(pool, &working->euclid);
    mpz_ptr x = pool_number(pool);
    mpz_ptr y = pool_number(pool);
    dayan_congruence_bezout(working->given[0], x, y);
    return (struct bezout){problem_number(board, DAYAN_GIVEN_A), x,
                           problem_number(board, DAYAN_GIVEN_B), y,
                           .gcd = problem_number(board, DAYAN_GCD)};
}

/* The identity in the order that was typed. The board swaps the numbers if the second is 0. */
static struct bezout as_given(struct pool *pool, const struct working *working) {
    const struct bezout bezout = bezout_of(pool, working);
    const struct problem *problem = &working->problem;
    const bool is_swapped = mpz_sgn(problem->operands[problem->operand_count - 1]) == 0;
    return is_swapped ? (struct bezout){bezout.b, bezout.y, bezout.a, bezout.x, .gcd = bezout.gcd}
                      : bezout;
}

static const char *identity_text(struct narration *narration, struct bezout bezout) {
    struct pool *pool = narration->pool;
    const bool subtracts = mpz_sgn(bezout.y) < 0 && mpz_sgn(bezout.b) > 0;
    return combination_text(narration, bezout.a, bezout.x,
                            subtracts ? negated(pool, bezout.b) : bezout.b,
                            subtracts ? negated(pool, bezout.y) : bezout.y);
}

static struct result result(struct pool *pool, const struct working *working) {
    return result_of(pool, bezout_of(pool, working).gcd, "gcd", "gcd");
}

/* "gcd(20, 30)", of the first `count` numbers. */
static const char *gcd_text(struct narration *narration, const struct problem *problem,
                            size_t count) {
    struct buffer list = {0};
    for (size_t i = 0; i < count; i++)
        buffer_add_item(&list, ", ", num(narration, problem->operands[i]));
    return phrase(narration, "gcd(%s)", pool_adopt(narration->pool, &list));
}

static const char *statement(struct narration *narration, const struct working *working) {
    return gcd_text(narration, &working->problem, working->problem.operand_count);
}

static struct givens givens(struct narration *narration, const struct working *working) {
    const size_t count = working->problem.operand_count;
    struct given_number *all = pool_allocate(narration->pool, count, sizeof *all);
    for (size_t i = 0; i < count; i++)
        all[i] = (struct given_number){i ? ", " : "gcd(", .number = working->problem.operands[i]};
    return (struct givens){all, count, ")"};
}

static void introduce(struct narration *narration, const struct working *working) {
    const struct problem *problem = &working->problem;
    const struct bezout bezout = as_given(narration->pool, working);
    if (problem->operand_count > 2)
        say(narration, PURPOSE_DETAIL, tr("Goal."),
            tr("Take two numbers at a time. As %s = %s, find the greatest number that divides both "
               "%s and %s."),
            gcd_text(narration, problem, problem->operand_count - 1), num(narration, bezout.a),
            num(narration, bezout.a), num(narration, bezout.b));
    else
        say(narration, PURPOSE_DETAIL, tr("Goal."),
            tr("Find the greatest number that divides both %s and %s."), num(narration, bezout.a),
            num(narration, bezout.b));
}

static const char *all_pairs(struct narration *narration, struct bezout bezout) {
    struct pool *pool = narration->pool;
    const char *y = second_unknown(narration);
    return phrase(
        narration, tr("The pairs with %s%s %s = %s are %s and %s, for any integer %s."),
        coefficient_text(narration, bezout.a), unknown(narration),
        term_text(narration, bezout.b, y), num(narration, bezout.gcd),
        family_text(narration, unknown(narration), bezout.x, divided(pool, bezout.b, bezout.gcd)),
        family_text(narration, y, bezout.y, negated(pool, divided(pool, bezout.a, bezout.gcd))),
        free_letter(narration));
}

static void conclude(struct narration *narration, const struct working *working) {
    const struct bezout bezout = bezout_of(narration->pool, working);
    const struct bezout given = as_given(narration->pool, working);
    const char *gcd = num(narration, bezout.gcd);
    if (working->is_textbook) {
        say(narration, PURPOSE_ANSWER, tr("Answer."), tr("%s = %s, and %s."),
            statement(narration, working), gcd, identity_text(narration, given));
    } else {
        say(narration, PURPOSE_ANSWER, tr("Answer."),
            tr("The greatest common divisor is the upper right: %s = %s."),
            statement(narration, working), gcd);
        say(narration, PURPOSE_WORK, tr("Bézout."),
            tr("The upper row says that %s × %s and %s differ by a multiple of %s. So the divisor "
               "can be made from the two numbers: %s."),
            num(narration, bezout.a), num(narration, bezout.x), gcd, num(narration, bezout.b),
            identity_text(narration, given));
    }
    say(narration, PURPOSE_DETAIL, tr("All pairs."), "%s", all_pairs(narration, given));
}

/* The textbook's way has asked for all of it before its last stop. */
static struct question ask(struct narration *narration, const struct working *working) {
    if (working->is_textbook)
        return (struct question){0};
    const struct bezout bezout = bezout_of(narration->pool, working);
    const struct bezout given = as_given(narration->pool, working);
    struct question question = {
        .prompt = tr("The board is finished. What is the greatest common divisor?"),
        .hints = {tr("No move changes which numbers divide both right numbers."),
                  tr("Read the upper right."),
                  phrase(narration, tr("It is %s."), num(narration, bezout.gcd))},
        .praise =
            text_joined(narration->pool,
                        phrase(narration, tr("The upper row also gives Bézout's identity: %s."),
                               identity_text(narration, given)),
                        all_pairs(narration, given)),
        .value = bezout.gcd,
        .otherwise = tr("That is not it. Try again, or take a hint."),
    };
    add_mistake(&question, bezout.x,
                tr("That is the upper left. The divisor is in the right column."));
    return question;
}

static const struct data_field *fields(struct pool *pool, const struct working *working) {
    const struct bezout bezout = as_given(pool, working);
    const struct data_field more[] = {
        {FIELD_NUMBER, "gcd", .number = bezout.gcd},
        {FIELD_NUMBER, "bezout_x", .number = bezout.x},
        {FIELD_NUMBER, "bezout_y", .number = bezout.y},
    };
    return fields_before(pool, working, &congruence_kind, more, COUNT_OF(more));
}

static const char *another(struct narration *narration, const struct working *working,
                           struct sample sample) {
    (void)working;
    const struct congruence *pair = sample.problem->congruences;
    return phrase(narration, "gcd(%ld, %ld)", sample.factor * mpz_get_si(pair->b),
                  sample.factor * mpz_get_si(pair->a));
}

const struct kind gcd_kind = {
    .title = N_("A greatest common divisor"),
    .picture = "squares",
    .has_no_unknown = true,
    .wants_pair = true,
    .begin = begin_lone_board,
    .answer = lone_answer,
    .result = result,
    .statement = statement,
    .givens = givens,
    .heading = lone_board_heading,
    .introduce = introduce,
    .conclude = conclude,
    .ask = ask,
    .fields = fields,
    .another = another,
};
