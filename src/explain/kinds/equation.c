/* ax + by = c in whole numbers: the board finds x from ax ≡ c (mod b), and x gives y. */
#include "base/memory.h"
#include "explain/board/result.h"
#include "explain/kinds/kinds.h"
#include "explain/textbook/words.h"

enum { MOST_PAIRS_LISTED = 5 };

static const struct congruence *equation_of(const struct working *working) {
    return working->problem.congruences;
}

/* The board is spared a negative modulus, whose sign belongs to y. */
static void begin(struct working *working, dayan_pace pace) {
    const struct congruence *equation = equation_of(working);
    mpz_t modulus;
    mpz_init(modulus);
    mpz_abs(modulus, equation->b);
    dayan_congruence_destroy(working->given[0]);
    working->given[0] = dayan_congruence_create(equation->a, equation->c, modulus);
    mpz_clear(modulus);
    begin_lone_board(working, pace);
}

static mpz_srcptr partner(struct pool *pool, const struct working *working, mpz_srcptr x) {
    mpz_ptr y = pool_number(pool);
    if (!dayan_congruence_partner(working->given[0], x, y))
        return NULL;
    mpz_mul_si(y, y, mpz_sgn(equation_of(working)->b));
    return y;
}

/* A solution. Both numbers are NULL if there is none. */
struct pair {
    mpz_srcptr x, y;
};

static struct pair pair_with(struct pool *pool, const struct working *working, mpz_srcptr x) {
    return (struct pair){x, partner(pool, working, x)};
}

/* The pair that the board finds. */
static struct pair first_pair(struct pool *pool, const struct working *working) {
    return pair_with(pool, working, working_answer(working, DAYAN_SMALLEST_POSITIVE));
}

/* How y changes from one pair to the next. NULL if there are no pairs. */
static mpz_srcptr y_spacing(struct pool *pool, const struct working *working) {
    if (!working_answer(working, DAYAN_PERIOD))
        return NULL;
    mpz_srcptr step = divided(pool, equation_of(working)->a,
                              dayan_congruence_figure(working->given[0], DAYAN_GCD));
    return mpz_sgn(equation_of(working)->b) > 0 ? negated(pool, step) : step;
}

struct pairs {
    mpz_srcptr first_x; /* NULL if there are none */
    mpz_srcptr count;   /* NULL if they are endless */
};

/* The pairs in which neither number is below the least, which is 0 or 1. */
static struct pairs pairs_from(struct pool *pool, const struct working *working, long least) {
    mpz_srcptr zero = from_long(pool, 0);
    mpz_srcptr spacing = y_spacing(pool, working);
    if (!spacing)
        return (struct pairs){NULL, zero};
    mpz_srcptr x = working_answer(working, least ? DAYAN_SMALLEST_POSITIVE : DAYAN_RESIDUE);
    mpz_srcptr spare = minus(pool, partner(pool, working, x), from_long(pool, least));
    if (mpz_sgn(spacing) < 0)
        return mpz_sgn(spare) < 0
                   ? (struct pairs){NULL, zero}
                   : (struct pairs){x, plus(pool, divided(pool, spare, negated(pool, spacing)),
                                            from_long(pool, 1))};
    mpz_srcptr periods_back = mpz_sgn(spare) < 0 ? divided(pool, spare, spacing) : zero;
    return (struct pairs){
        minus(pool, x, multiplied(pool, periods_back, working_answer(working, DAYAN_PERIOD))),
        NULL};
}

/* Where the problem asks for no sign, the positive pairs are still worth knowing. */
static long least_of(const struct working *working) {
    return working->problem.range.least ? mpz_get_si(working->problem.range.least) : 1;
}

static struct result result(struct pool *pool, const struct working *working) {
    const struct problem *problem = &working->problem;
    if (problem->asked == ASKED_COUNT)
        return result_of(pool, pairs_from(pool, working, least_of(working)).count, tr("count"),
                         asked_names[ASKED_COUNT]);
    const struct pair pair =
        problem->range.least
            ? pair_with(pool, working, pairs_from(pool, working, least_of(working)).first_x)
            : first_pair(pool, working);
    mpz_srcptr *numbers = pool_allocate(pool, 2, sizeof(mpz_srcptr));
    numbers[0] = pair.x;
    numbers[1] = pair.y;
    return (struct result){numbers, pair.x ? 2 : 0, .asked = asked_names[ASKED_SMALLEST]};
}

static const char *y_of(struct narration *narration, const struct working *working) {
    return letter(narration, working->problem.second_unknown);
}

/* What follows the equation itself. */
static const char *narrowing(struct narration *narration, const struct working *working) {
    const char *text = "";
    if (working->problem.range.least)
        /* Translators: these two must be wordings too, so that they can be typed in again. */
        text =
            phrase(narration, ", %s",
                   least_of(working) ? tr("in positive integers") : tr("in non-negative integers"));
    if (working->problem.asked == ASKED_COUNT)
        text = phrase(narration, "%s, %s", text, question_text(narration, &working->problem));
    return text;
}

static const char *equation_text(struct narration *narration, const struct working *working,
                                 mpz_srcptr a, mpz_srcptr b, mpz_srcptr c) {
    return phrase(narration, "%s%s %s = %s%s", coefficient_text(narration, a), unknown(narration),
                  term_text(narration, b, y_of(narration, working)), num(narration, c),
                  narrowing(narration, working));
}

static struct givens givens(struct narration *narration, const struct working *working) {
    const struct congruence *equation = equation_of(working);
    struct given_number *all = pool_allocate(narration->pool, 3, sizeof *all);
    all[0] = (struct given_number){"", equation->a, .is_never_zero = true};
    all[1] = (struct given_number){
        phrase(narration, mpz_sgn(equation->b) < 0 ? "%s − " : "%s + ", unknown(narration)),
        absolute(narration->pool, equation->b), .is_never_zero = true};
    all[2] = (struct given_number){phrase(narration, "%s = ", y_of(narration, working)),
                                   .number = equation->c};
    return (struct givens){all, 3, narrowing(narration, working)};
}

static const char *statement(struct narration *narration, const struct working *working) {
    const struct congruence *equation = equation_of(working);
    return equation_text(narration, working, equation->a, equation->b, equation->c);
}

static const char *obstacle(struct narration *narration, const struct working *working) {
    return obstacle_text(narration, working->given[0]);
}

static void introduce(struct narration *narration, const struct working *working) {
    say(narration, PURPOSE_DETAIL, tr("Goal."), tr("Find integers %s and %s."), unknown(narration),
        y_of(narration, working));
    if (!working->is_textbook)
        say_also(narration, tr("The part with %s is a multiple of %s, so first solve %s."),
                 y_of(narration, working),
                 num(narration, problem_number(working->lone_board, DAYAN_BOARD_B)),
                 congruence_text(narration, working->given[0]));
    else if (working->euclid.stops[PART_SCALING])
        say_also(narration, tr("First do it with the gcd on the right side."));
}

static const char *check_of(struct narration *narration, const struct working *working,
                            struct pair pair) {
    return combination_text(narration, equation_of(working)->a, pair.x, equation_of(working)->b,
                            pair.y);
}

static const char *pairs_text(struct narration *narration, const struct working *working,
                              mpz_srcptr first_x, mpz_srcptr count) {
    struct pool *pool = narration->pool;
    const size_t shown = (size_t)capped(count, MOST_PAIRS_LISTED + 1);
    struct buffer list = {0};
    for (size_t i = 0; i < shown; i++) {
        mpz_srcptr periods =
            i + 1 < shown ? from_long(pool, (long)i) : minus(pool, count, from_long(pool, 1));
        mpz_srcptr x =
            plus(pool, first_x, multiplied(pool, periods, working_answer(working, DAYAN_PERIOD)));
        if (list_shows(&list, ", ", i, shown, MOST_PAIRS_LISTED))
            buffer_add(&list, phrase(narration, "(%s,\u00A0%s)", num(narration, x),
                                     num(narration, partner(pool, working, x))));
    }
    return pool_adopt(pool, &list);
}

static void say_signed_pairs(struct narration *narration, const struct working *working) {
    const struct pairs pairs = pairs_from(narration->pool, working, least_of(working));
    const char *label = least_of(working) ? tr("Both positive.") : tr("Both ≥ 0.");
    const bool is_asked = working->problem.range.least != NULL;
    const enum purpose purpose = is_asked ? PURPOSE_LAST_WORK : PURPOSE_DETAIL;
    if (!pairs.count)
        say(narration, purpose, label, tr("Such pairs go on without end: %s, …"),
            pairs_text(narration, working, pairs.first_x, from_long(narration->pool, 2)));
    else if (!pairs.first_x)
        say(narration, purpose, label, tr("There is no such pair."));
    else
        say(narration, purpose, label,
            once_or_plural(pairs.count, N_("Only %s is such a pair."),
                           "%s is such a pair, %s in all.", "%s are such pairs, %s in all."),
            pairs_text(narration, working, pairs.first_x, pairs.count),
            num(narration, pairs.count));
}

static void say_signed_answer(struct narration *narration, const struct working *working) {
    const struct result answer = result(narration->pool, working);
    if (working->problem.asked == ASKED_COUNT)
        say(narration, PURPOSE_ANSWER, tr("Answer."), tr("The count is %s."),
            num(narration, answer.numbers[0]));
    else if (answer.count)
        say(narration, PURPOSE_ANSWER, tr("Answer."),
            tr("The first such pair is %s = %s and %s = %s."), unknown(narration),
            num(narration, answer.numbers[0]), y_of(narration, working),
            num(narration, answer.numbers[1]));
    else
        say(narration, PURPOSE_NO_ANSWER, tr("No solution."),
            tr("In every pair, one number is too small."));
}

/* Starting from the pair that the method found. */
static const char *all_pairs(struct narration *narration, const struct working *working,
                             struct pair pair) {
    if (working->is_textbook)
        return all_pairs_text(narration, &working->euclid);
    return phrase(
        narration, tr("%s and %s, for any integer %s."),
        family_text(narration, unknown(narration), pair.x, working_answer(working, DAYAN_PERIOD)),
        family_text(narration, y_of(narration, working), pair.y,
                    y_spacing(narration->pool, working)),
        free_letter(narration));
}

/* The textbook goes from all the pairs to the first. */
static void say_family(struct narration *narration, const struct working *working, struct pair pair,
                       const char *label) {
    struct pool *pool = narration->pool;
    const struct bezout bezout = euclid_bezout(pool, &working->euclid);
    mpz_srcptr steps = divided(pool, minus(pool, pair.x, first_solution(pool, bezout)),
                               working_answer(working, DAYAN_PERIOD));
    say(narration, PURPOSE_WORK, tr("Spacing."),
        tr("From one pair to the next, %s moves by %s, and %s by %s."), unknown(narration),
        spacing_sum(narration, bezout, false), y_of(narration, working),
        spacing_sum(narration, bezout, true));
    say(narration, PURPOSE_LAST_WORK, label, "%s", all_pairs(narration, working, pair));
    if (mpz_sgn(steps) != 0)
        say_also(narration, tr("Now take %s = %s."), free_letter(narration), num(narration, steps));
}

static void conclude(struct narration *narration, const struct working *working) {
    const struct pair pair = first_pair(narration->pool, working);
    const bool is_signed = working->problem.range.least != NULL;
    const char *all = is_signed ? tr("All pairs.") : tr("All answers.");
    if (!working->is_textbook || !pair.x)
        explain_partial_result(narration, working->lone_board);
    if (!pair.x)
        return;
    if (working->is_textbook)
        say_family(narration, working, pair, all);
    say(narration, is_signed ? PURPOSE_WORK : PURPOSE_ANSWER,
        is_signed ? tr("One pair.") : tr("Answer."),
        tr("The smallest positive %s is %s, and then %s = %s, as %s."), unknown(narration),
        num(narration, pair.x), y_of(narration, working), num(narration, pair.y),
        check_of(narration, working, pair));
    if (!working->is_textbook)
        say(narration, PURPOSE_DETAIL, all, "%s", all_pairs(narration, working, pair));
    if (is_signed || !working->is_textbook)
        say_signed_pairs(narration, working);
    if (is_signed)
        say_signed_answer(narration, working);
}

static struct question ask(struct narration *narration, const struct working *working) {
    struct question question = ask_board_answer(narration, working);
    const struct pair pair = first_pair(narration->pool, working);
    if (question.value)
        question.praise =
            phrase(narration, tr("Then %s = %s, as %s. All the right pairs are %s"),
                   y_of(narration, working), num(narration, pair.y),
                   check_of(narration, working, pair), all_pairs(narration, working, pair));
    return question;
}

static const struct data_field *fields(struct pool *pool, const struct working *working) {
    const struct data_field more[] = {
        {FIELD_NUMBER, "partner", .number = first_pair(pool, working).y},
        {FIELD_NUMBER, "partner_step", .number = y_spacing(pool, working)},
        {FIELD_NUMBER, "positive_pairs", .number = pairs_from(pool, working, 1).count},
    };
    return fields_before(pool, working, &congruence_kind, more, COUNT_OF(more));
}

/* Where a sign is asked for, the right side is large enough to have such pairs. */
static const char *another(struct narration *narration, const struct working *working,
                           struct sample sample) {
    struct pool *pool = narration->pool;
    const struct sample_numbers made = numbers_like(working, sample);
    const long c =
        working->problem.range.least ? made.a * sample.multiple + made.b * sample.factor : made.c;
    return equation_text(narration, working, from_long(pool, made.a), from_long(pool, made.b),
                         from_long(pool, c));
}

const struct kind equation_kind = {
    .title = N_("An equation in two unknowns"),
    .wants_pair = true,
    .begin = begin,
    .answer = lone_answer,
    .result = result,
    .statement = statement,
    .givens = givens,
    .obstacle = obstacle,
    .heading = lone_board_heading,
    .introduce = introduce,
    .conclude = conclude,
    .conclude_proof = conclude,
    .ask = ask,
    .fields = fields,
    .another = another,
};
