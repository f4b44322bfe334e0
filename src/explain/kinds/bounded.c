/* A congruence or a system, with a bound on its solutions or a question about them. */
#include "base/memory.h"
#include "explain/kinds/kinds.h"
#include "explain/kinds/solutions.h"

static const struct kind *inner(const struct working *working) {
    return working->problem.count == 1 ? &congruence_kind : &system_kind;
}

static void begin(struct working *working, dayan_pace pace) {
    inner(working)->begin(working, pace);
}

static mpz_srcptr answer(const struct working *working, dayan_answer part) {
    return inner(working)->answer(working, part);
}

static struct result result(struct pool *pool, const struct working *working) {
    const enum asked asked = working->problem.asked;
    const struct solutions solutions = solutions_of(pool, working);
    if (asked != ASKED_ALL)
        return result_of(pool, solutions.answer,
                         asked == ASKED_COUNT ? tr("count")
                         : asked == ASKED_SUM ? tr("sum")
                                              : NULL,
                         asked_names[asked]);
    const size_t count = mpz_get_ui(solutions.count);
    mpz_srcptr *numbers = pool_allocate(pool, count + 1, sizeof(mpz_srcptr));
    for (size_t i = 0; i < count; i++)
        numbers[i] = i ? plus(pool, numbers[i - 1], solutions.period) : solutions.first;
    return (struct result){numbers, count, .asked = asked_names[asked]};
}

static const char *with_narrowing(struct narration *narration, const char *start,
                                  const struct problem *problem) {
    const char *range = range_text(narration, problem);
    struct buffer text = {0};
    buffer_add(&text, start);
    if (*range)
        buffer_add_item(&text, ", ", range);
    if (problem->asked != ASKED_SMALLEST)
        buffer_add_item(&text, ", ", question_text(narration, problem));
    return pool_adopt(narration->pool, &text);
}

static const char *statement(struct narration *narration, const struct working *working) {
    return with_narrowing(narration, inner(working)->statement(narration, working),
                          &working->problem);
}

static struct givens givens(struct narration *narration, const struct working *working) {
    struct givens all = givens_of_congruences(narration, working);
    all.after = with_narrowing(narration, all.after, &working->problem);
    return all;
}

static const char *obstacle(struct narration *narration, const struct working *working) {
    return inner(working)->obstacle(narration, working);
}

static struct heading heading(struct narration *narration, const struct working *working) {
    struct heading where = inner(working)->heading(narration, working);
    if (!working_board(working))
        where.subject = with_narrowing(narration, where.subject, &working->problem);
    return where;
}

/* What would have been the answer is now only a step towards it. */
static void go_on_to_bound(struct narration *narration, const struct working *working) {
    for (struct remark *remark = narration->remarks; remark < narration->remarks + narration->count;
         remark++) {
        if (remark->purpose == PURPOSE_ANSWER && (working->lone_board || !working_board(working)))
            *remark = (struct remark){*remark->label ? tr("So far.") : "", remark->sentence,
                                      PURPOSE_WORK};
    }
    if (working_at_end(working, DAYAN_FORWARD)) {
        const struct solutions solutions = solutions_of(narration->pool, working);
        explain_solutions(narration, &solutions);
    }
}

static void introduce(struct narration *narration, const struct working *working) {
    inner(working)->introduce(narration, working);
    if (working_at_end(working, DAYAN_BACK) && working->problem.asked == ASKED_SMALLEST)
        say_also(narration, tr("The bound, %s, comes at the end."),
                 range_text(narration, &working->problem));
    else if (working_at_end(working, DAYAN_BACK))
        say_also(narration, tr("At the end we find %s."),
                 question_text(narration, &working->problem));
    if (!working_board(working))
        go_on_to_bound(narration, working);
}

static void conclude(struct narration *narration, const struct working *working) {
    inner(working)->conclude(narration, working);
    go_on_to_bound(narration, working);
}

static struct question ask(struct narration *narration, const struct working *working) {
    if (!working_at_end(working, DAYAN_FORWARD) || !working_answer(working, DAYAN_PERIOD))
        return inner(working)->ask(narration, working);
    const struct solutions solutions = solutions_of(narration->pool, working);
    return ask_solutions(narration, &solutions);
}

static const struct data_field *fields(struct pool *pool, const struct working *working) {
    const struct problem *problem = &working->problem;
    const struct solutions solutions = solutions_of(pool, working);
    const struct data_field more[] = {
        {FIELD_NUMBER, "least", .number = problem->range.least},
        {FIELD_NUMBER, "most", .number = problem->range.most},
        {FIELD_NUMBER, "smallest_within", .number = solutions.is_empty ? NULL : solutions.first},
        {FIELD_NUMBER, "count_within", .number = solutions.count},
        {FIELD_NUMBER, problem->asked == ASKED_NTH ? "nth" : "closest_to",
         .number = problem->asked_number},
    };
    return fields_before(pool, working, inner(working), more,
                         COUNT_OF(more) - !problem->asked_number);
}

/* The same question, of a range that has a few solutions. */
static const char *another(struct narration *narration, const struct working *working,
                           struct sample sample) {
    struct pool *pool = narration->pool;
    const bool is_lone = working->problem.count == 1;
    long period = is_lone ? numbers_like(working, sample).b : 1;
    for (size_t row = 0; !is_lone && row < sample.problem->count; row++)
        period *= mpz_get_si(sample.problem->congruences[row].b);
    const bool lists_classes = is_lone && working->problem.asked == ASKED_ALL &&
                               !is_one(dayan_congruence_figure(working->given[0], DAYAN_GCD));
    const long least = lists_classes ? 0 : (period * sample.factor / 10 + 1) * 10;
    struct problem like = {.unknown = working->problem.unknown,
                           .asked = working->problem.asked,
                           .range = {pool_number(pool), pool_number(pool)},
                           .asked_number = pool_number(pool)};
    mpz_set_si(like.range.least, least);
    mpz_set_si(like.range.most, lists_classes ? period - 1 : least + (period * 4 / 10 + 1) * 10);
    mpz_set_si(like.asked_number, like.asked == ASKED_NTH ? 3 : least + period * 2);
    return with_narrowing(narration, inner(working)->another(narration, working, sample), &like);
}

const struct kind bounded_kind = {
    .title = N_("Solutions within a bound"),
    .last_total = PURPOSE_WORK,
    .begin = begin,
    .answer = answer,
    .result = result,
    .statement = statement,
    .givens = givens,
    .obstacle = obstacle,
    .heading = heading,
    .introduce = introduce,
    .conclude = conclude,
    .conclude_proof = conclude,
    .ask = ask,
    .fields = fields,
    .another = another,
};
