/* gcd(a, b): the last board's upper right, and Bézout's identity from its upper row. */
#include "base/memory.h"
#include "explain/board/board.h"
#include "explain/kinds/kinds.h"

struct bezout {
    mpz_srcptr a, x, b, y, gcd;
};

static struct bezout bezout_of(struct pool *pool, const struct working *working) {
    const dayan_board *board = working->lone_board;
    mpz_ptr x = pool_number(pool);
    mpz_ptr y = pool_number(pool);
    dayan_congruence_bezout(working->given[0], x, y);
    return (struct bezout){problem_number(board, DAYAN_GIVEN_A), x,
                           problem_number(board, DAYAN_GIVEN_B), y,
                           problem_number(board, DAYAN_GCD)};
}

/* The identity in the order that was typed. The board swaps the numbers if the second is 0. */
static struct bezout as_given(struct pool *pool, const struct working *working) {
    const struct bezout bezout = bezout_of(pool, working);
    const struct problem *problem = &working->problem;
    const bool is_swapped = mpz_sgn(problem->operands[problem->operand_count - 1]) == 0;
    return is_swapped ? (struct bezout){bezout.b, bezout.y, bezout.a, bezout.x, bezout.gcd}
                      : bezout;
}

static const char *identity_text(struct narration *narration, struct bezout bezout) {
    struct pool *pool = narration->pool;
    mpz_srcptr zero = from_long(pool, 0);
    const bool subtracts = mpz_sgn(bezout.y) < 0 && mpz_sgn(bezout.b) > 0;
    return combination_text(narration, bezout.a, bezout.x,
                            subtracts ? minus(pool, zero, bezout.b) : bezout.b,
                            subtracts ? minus(pool, zero, bezout.y) : bezout.y);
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

static void introduce(struct narration *narration, const struct working *working) {
    const struct problem *problem = &working->problem;
    const struct bezout bezout = as_given(narration->pool, working);
    if (problem->operand_count > 2)
        say(narration, PURPOSE_DETAIL, tr("Goal."),
            tr("A board takes two numbers. As %s = %s, find the greatest number that divides both "
               "%s and %s."),
            gcd_text(narration, problem, problem->operand_count - 1), num(narration, bezout.a),
            num(narration, bezout.a), num(narration, bezout.b));
    else
        say(narration, PURPOSE_DETAIL, tr("Goal."),
            tr("Find the greatest number that divides both %s and %s."), num(narration, bezout.a),
            num(narration, bezout.b));
}

static void conclude(struct narration *narration, const struct working *working) {
    const struct bezout bezout = bezout_of(narration->pool, working);
    say(narration, PURPOSE_ANSWER, tr("Answer."),
        tr("The greatest common divisor is the upper right, %s."), num(narration, bezout.gcd));
    say(narration, PURPOSE_WORK, tr("Bézout."),
        tr("The upper row says that %s × %s and %s differ by a multiple of %s. So the divisor can "
           "be "
           "made from the two numbers: %s."),
        num(narration, bezout.a), num(narration, bezout.x), num(narration, bezout.gcd),
        num(narration, bezout.b), identity_text(narration, as_given(narration->pool, working)));
}

static struct question ask(struct narration *narration, const struct working *working) {
    const struct bezout bezout = bezout_of(narration->pool, working);
    struct question question = {
        .prompt = tr("The board is finished. What is the greatest common divisor?"),
        .hints = {tr("No move changes which numbers divide both right numbers."),
                  tr("Read the upper right."),
                  phrase(narration, tr("It is %s."), num(narration, bezout.gcd))},
        .praise = phrase(narration, tr("The upper row also gives Bézout's identity: %s."),
                         identity_text(narration, as_given(narration->pool, working))),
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

const struct kind gcd_kind = {
    .title = N_("A greatest common divisor"),
    .picture = "squares",
    .has_no_unknown = true,
    .begin = begin_lone_board,
    .answer = lone_answer,
    .result = result,
    .statement = statement,
    .heading = lone_board_heading,
    .introduce = introduce,
    .conclude = conclude,
    .ask = ask,
    .fields = fields,
};
