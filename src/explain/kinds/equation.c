/* ax + by = c in whole numbers: the board finds x from ax ≡ c (mod b), and x gives y. */
#include "base/memory.h"
#include "explain/kinds/kinds.h"
#include "explain/result.h"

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

static struct result result(struct pool *pool, const struct working *working) {
    mpz_srcptr x = working_answer(working, DAYAN_SMALLEST_POSITIVE);
    return (struct result){
        .first = x, .second = partner(pool, working, x), .asked = asked_names[ASKED_SMALLEST]};
}

/* How y changes from one pair to the next. NULL if there are no pairs. */
static mpz_srcptr y_step(struct pool *pool, const struct working *working) {
    const struct result pair = result(pool, working);
    if (!pair.first)
        return NULL;
    return minus(
        pool, partner(pool, working, plus(pool, pair.first, working_answer(working, DAYAN_PERIOD))),
        pair.second);
}

struct positive_pairs {
    mpz_srcptr first_x, count; /* the count is NULL if they are endless */
};

static struct positive_pairs positive_pairs(struct pool *pool, const struct working *working) {
    const struct result pair = result(pool, working);
    mpz_srcptr zero = from_long(pool, 0);
    mpz_srcptr step = y_step(pool, working);
    if (!step || !pair.second)
        return (struct positive_pairs){NULL, zero};
    mpz_ptr steps = pool_number(pool); /* after which y has changed sign */
    mpz_ptr size = pool_number(pool);
    mpz_abs(size, step);
    if (mpz_sgn(step) < 0) {
        mpz_cdiv_q(steps, pair.second, size);
        return (struct positive_pairs){pair.first, mpz_sgn(steps) > 0 ? steps : zero};
    }
    if (mpz_sgn(pair.second) <= 0)
        mpz_cdiv_q(steps, minus(pool, from_long(pool, 1), pair.second), size);
    return (struct positive_pairs){
        plus(pool, pair.first, multiplied(pool, steps, working_answer(working, DAYAN_PERIOD))),
        NULL};
}

static const char *y_of(struct voice *voice, const struct working *working) {
    return letter(voice, working->problem.second_unknown);
}

static const char *statement(struct voice *voice, const struct working *working) {
    const struct congruence *equation = equation_of(working);
    return phrase(voice, "%s%s %s = %s", is_one(equation->a) ? "" : num(voice, equation->a),
                  unknown(voice), term_text(voice, equation->b, y_of(voice, working)),
                  num(voice, equation->c));
}

static const char *obstacle(struct voice *voice, const struct working *working) {
    return obstacle_text(voice, working->given[0]);
}

static void introduce(struct voice *voice, const struct working *working) {
    say(voice, PURPOSE_DETAIL, tr("Goal."),
        tr("Find integers %s and %s. The part with %s is a multiple of %s, so first solve %s."),
        unknown(voice), y_of(voice, working), y_of(voice, working),
        num(voice, problem_number(working->lone_board, DAYAN_BOARD_B)),
        congruence_text(voice, working->given[0], false));
}

static const char *check_of(struct voice *voice, const struct working *working) {
    const struct result pair = result(voice->pool, working);
    return combination_text(voice, equation_of(working)->a, pair.first, equation_of(working)->b,
                            pair.second);
}

static const char *pairs_text(struct voice *voice, const struct working *working,
                              mpz_srcptr first_x, mpz_srcptr count) {
    struct pool *pool = voice->pool;
    const size_t shown =
        mpz_cmp_ui(count, MOST_PAIRS_LISTED) > 0 ? MOST_PAIRS_LISTED + 1 : mpz_get_ui(count);
    struct buffer list = {0};
    for (size_t i = 0; i < shown; i++) {
        mpz_srcptr steps =
            i + 1 < shown ? from_long(pool, (long)i) : minus(pool, count, from_long(pool, 1));
        mpz_srcptr x =
            plus(pool, first_x, multiplied(pool, steps, working_answer(working, DAYAN_PERIOD)));
        if (list_shows(&list, ", ", i, shown, MOST_PAIRS_LISTED))
            buffer_add(&list, phrase(voice, "(%s,\u00A0%s)", num(voice, x),
                                     num(voice, partner(pool, working, x))));
    }
    return pool_adopt(pool, &list);
}

static void say_positive_pairs(struct voice *voice, const struct working *working) {
    const struct positive_pairs pairs = positive_pairs(voice->pool, working);
    const char *label = tr("Both positive.");
    if (!pairs.count)
        say(voice, PURPOSE_DETAIL, label, tr("Such pairs go on without end: %s, …"),
            pairs_text(voice, working, pairs.first_x, from_long(voice->pool, 2)));
    else if (mpz_sgn(pairs.count) == 0)
        say(voice, PURPOSE_DETAIL, label, tr("There is no such pair."));
    else
        say(voice, PURPOSE_DETAIL, label,
            once_or_plural(pairs.count, N_("Only %s is such a pair."),
                           "%s is such a pair, %s in all.", "%s are such pairs, %s in all."),
            pairs_text(voice, working, pairs.first_x, pairs.count), num(voice, pairs.count));
}

static void conclude(struct voice *voice, const struct working *working) {
    const struct result pair = result(voice->pool, working);
    const char *x = unknown(voice);
    const char *y = y_of(voice, working);
    const char *k = free_letter(voice);
    explain_step_result(voice, working->lone_board);
    if (!pair.first)
        return;
    say(voice, PURPOSE_ANSWER, tr("Answer."),
        tr("The smallest positive %s is %s, and then %s = %s, as %s."), x, num(voice, pair.first),
        y, num(voice, pair.second), check_of(voice, working));
    say(voice, PURPOSE_DETAIL, tr("All answers."),
        tr("%s = %s %s and %s = %s %s, for any integer %s."), x, num(voice, pair.first),
        term_text(voice, working_answer(working, DAYAN_PERIOD), k), y, num(voice, pair.second),
        term_text(voice, y_step(voice->pool, working), k), k);
    say_positive_pairs(voice, working);
}

static struct question ask(struct voice *voice, const struct working *working) {
    struct question question = ask_answer(voice, working->lone_board);
    if (question.value)
        question.praise =
            phrase(voice, tr("Then %s = %s, as %s."), y_of(voice, working),
                   num(voice, result(voice->pool, working).second), check_of(voice, working));
    return question;
}

static const struct field *fields(struct pool *pool, const struct working *working) {
    const struct field more[] = {
        {FIELD_NUMBER, "partner", .number = result(pool, working).second},
        {FIELD_NUMBER, "partner_step", .number = y_step(pool, working)},
        {FIELD_NUMBER, "positive_pairs", .number = positive_pairs(pool, working).count},
    };
    return fields_before(pool, working, &congruence_kind, more, COUNT_OF(more));
}

const struct kind equation_kind = {
    .title = N_("An equation in two unknowns"),
    .begin = begin,
    .answer = lone_answer,
    .result = result,
    .statement = statement,
    .obstacle = obstacle,
    .locate = locate_lone_board,
    .introduce = introduce,
    .conclude = conclude,
    .conclude_proof = conclude,
    .ask = ask,
    .fields = fields,
};
