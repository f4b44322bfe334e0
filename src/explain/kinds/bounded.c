/* A congruence or a system, of whose solutions only those within a bound are wanted. */
#include "base/memory.h"
#include "explain/kinds/kinds.h"
#include "text/join.h"

enum { MOST_LISTED = 8 };

struct within {
    mpz_srcptr least, first, count; /* `first` is NULL if there are none, and `count` if endless */
};

static const struct kind *inner(const struct working *working) {
    return working->problem.count == 1 ? &congruence_kind : &system_kind;
}

static struct within within(struct pool *pool, const struct working *working) {
    const struct range range = working->problem.range;
    mpz_srcptr least = range.least ? range.least : from_long(pool, 1);
    mpz_ptr first = pool_number(pool);
    mpz_ptr count = pool_number(pool);
    const bool is_found = dayan_solutions_within(working_answer(working, DAYAN_RESIDUE),
                                                 working_answer(working, DAYAN_PERIOD), least,
                                                 range.most, first, count);
    return (struct within){least, is_found ? first : NULL, mpz_sgn(count) < 0 ? NULL : count};
}

static void begin(struct working *working, dayan_pace pace) {
    inner(working)->begin(working, pace);
}

static mpz_srcptr answer(const struct working *working, dayan_answer part) {
    return inner(working)->answer(working, part);
}

static struct result result(struct pool *pool, const struct working *working) {
    return (struct result){.first = within(pool, working).first};
}

static const char *range_text(struct voice *voice, const struct working *working) {
    const char *least = num(voice, within(voice->pool, working).least);
    const char *x = letter(voice, working->problem.unknown);
    if (!working->problem.range.most)
        return phrase(voice, "%s ≥ %s", x, least);
    return phrase(voice, "%s ≤ %s ≤ %s", least, x, num(voice, working->problem.range.most));
}

static const char *statement(struct voice *voice, const struct working *working) {
    return phrase(voice, "%s, %s", inner(working)->statement(voice, working),
                  range_text(voice, working));
}

static const char *obstacle(struct voice *voice, const struct working *working) {
    return inner(working)->obstacle(voice, working);
}

static struct location locate(struct voice *voice, const struct working *working) {
    struct location where = inner(working)->locate(voice, working);
    if (!working_board(working))
        where.subject = phrase(voice, "%s, %s", where.subject, range_text(voice, working));
    return where;
}

static bool reaches_bound(const struct working *working) {
    return working_at_end(working, DAYAN_FORWARD) && working_answer(working, DAYAN_PERIOD);
}

/* "23 + 10 × 105 = 1073": from the smallest positive solution to the first from `least` on. */
static const char *climb_text(struct voice *voice, const struct working *working,
                              mpz_srcptr least) {
    struct pool *pool = voice->pool;
    mpz_srcptr smallest = working_answer(working, DAYAN_SMALLEST_POSITIVE);
    mpz_srcptr period = working_answer(working, DAYAN_PERIOD);
    mpz_ptr first = pool_number(pool);
    mpz_ptr steps = pool_number(pool);
    dayan_solutions_within(smallest, period, least, NULL, first, NULL);
    mpz_abs(steps, divided(pool, minus(pool, first, smallest), period));
    if (mpz_sgn(steps) == 0)
        return num(voice, first);
    return phrase(voice, "%s %s %s × %s = %s", num(voice, smallest),
                  mpz_cmp(first, smallest) < 0 ? "−" : "+", num(voice, steps), num(voice, period),
                  num(voice, first));
}

static void say_within(struct voice *voice, const struct working *working) {
    const struct within found = within(voice->pool, working);
    mpz_srcptr period = working_answer(working, DAYAN_PERIOD);
    say(voice, PURPOSE_STEP, tr("The bound."),
        tr("Solutions are %s apart. From %s on, the first is %s."), num(voice, period),
        num(voice, found.least), climb_text(voice, working, found.least));
    if (!found.first) {
        say(voice, PURPOSE_NO_ANSWER, tr("No solution."), tr("That is too large, so none has %s."),
            range_text(voice, working));
        return;
    }
    say(voice, PURPOSE_ANSWER, tr("Answer."), tr("%s = %s."), unknown(voice),
        num(voice, found.first));
    if (!found.count)
        say_also(voice, tr("The solutions go on without end: %s, …"),
                 progression(voice, found.first, period, from_long(voice->pool, 3), MOST_LISTED));
    else if (is_one(found.count))
        say_also(voice, tr("It is the only solution with %s."), range_text(voice, working));
    else
        say_also(voice,
                 plural(found.count, "There is %s solution with %s: %s.",
                        "There are %s solutions with %s: %s."),
                 num(voice, found.count), range_text(voice, working),
                 progression(voice, found.first, period, found.count, MOST_LISTED));
}

/* What would have been the answer is now only a step towards it. */
static void go_on_to_bound(struct voice *voice, const struct working *working) {
    for (struct remark *remark = voice->remarks; remark < voice->remarks + voice->count; remark++) {
        if (remark->purpose == PURPOSE_ANSWER && (working->lone_board || !working_board(working)))
            *remark = (struct remark){*remark->label ? tr("So far.") : "", remark->sentence,
                                      PURPOSE_STEP};
    }
    if (reaches_bound(working))
        say_within(voice, working);
}

static void introduce(struct voice *voice, const struct working *working) {
    inner(working)->introduce(voice, working);
    if (working_at_end(working, DAYAN_BACK))
        say_also(voice, tr("The bound, %s, comes at the end."), range_text(voice, working));
    if (!working_board(working))
        go_on_to_bound(voice, working);
}

static void conclude(struct voice *voice, const struct working *working) {
    inner(working)->conclude(voice, working);
    go_on_to_bound(voice, working);
}

static struct question ask(struct voice *voice, const struct working *working) {
    if (!reaches_bound(working))
        return inner(working)->ask(voice, working);
    const struct within found = within(voice->pool, working);
    const char *climb = phrase(voice, tr("From %s on, the first solution is %s."),
                               num(voice, found.least), climb_text(voice, working, found.least));
    return (struct question){
        .prompt = phrase(
            voice,
            tr("What is the smallest solution with %s? Type none if there is no such number."),
            range_text(voice, working)),
        .hints = {tr("Start from the smallest positive solution. The others are evenly spaced."),
                  phrase(voice, tr("One solution is %s, and they are %s apart."),
                         num(voice, working_answer(working, DAYAN_SMALLEST_POSITIVE)),
                         num(voice, working_answer(working, DAYAN_PERIOD))),
                  climb},
        .praise = found.first ? climb : text_joined(voice->pool, climb, tr("That is too large.")),
        .value = found.first,
        .word = found.first ? REPLY_UNREAD : REPLY_NO,
        .period = found.first ? working_answer(working, DAYAN_PERIOD) : NULL,
        .other_solution =
            tr("That solves the congruences, but it is not the first within the bound."),
        .wrong_word = found.first ? tr("There is such a number.") : NULL,
        .otherwise = tr("That is not it. Try again, or take a hint."),
    };
}

static const struct field *fields(struct pool *pool, const struct working *working) {
    const struct within found = within(pool, working);
    const struct field more[] = {
        {FIELD_NUMBER, "least", .number = found.least},
        {FIELD_NUMBER, "most", .number = working->problem.range.most},
        {FIELD_NUMBER, "smallest_within", .number = found.first},
        {FIELD_NUMBER, "count_within", .number = found.count},
    };
    return fields_before(pool, working, inner(working), more, COUNT_OF(more));
}

const struct kind bounded_kind = {
    .title = N_("Solutions within a bound"),
    .last_total = PURPOSE_STEP,
    .begin = begin,
    .answer = answer,
    .result = result,
    .statement = statement,
    .obstacle = obstacle,
    .locate = locate,
    .introduce = introduce,
    .conclude = conclude,
    .conclude_proof = conclude,
    .ask = ask,
    .fields = fields,
};
