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
    const struct family family = family_of(pool, working);
    if (asked != ASKED_ALL)
        return result_of(pool, family.answer,
                         asked == ASKED_COUNT ? tr("count")
                         : asked == ASKED_SUM ? tr("sum")
                                              : NULL,
                         asked_names[asked]);
    const size_t count = mpz_get_ui(family.count);
    mpz_srcptr *numbers = pool_allocate(pool, count + 1, sizeof(mpz_srcptr));
    for (size_t i = 0; i < count; i++)
        numbers[i] = i ? plus(pool, numbers[i - 1], family.period) : family.first;
    return (struct result){numbers, count, .asked = asked_names[asked]};
}

static const char *with_narrowing(struct voice *voice, const char *start,
                                  const struct problem *problem) {
    const char *range = range_text(voice, problem);
    struct buffer text = {0};
    buffer_add(&text, start);
    if (*range)
        buffer_add_item(&text, ", ", range);
    if (problem->asked != ASKED_SMALLEST)
        buffer_add_item(&text, ", ", question_text(voice, problem));
    return pool_adopt(voice->pool, &text);
}

static const char *statement(struct voice *voice, const struct working *working) {
    return with_narrowing(voice, inner(working)->statement(voice, working), &working->problem);
}

static const char *obstacle(struct voice *voice, const struct working *working) {
    return inner(working)->obstacle(voice, working);
}

static struct location locate(struct voice *voice, const struct working *working) {
    struct location where = inner(working)->locate(voice, working);
    if (!working_board(working))
        where.subject = with_narrowing(voice, where.subject, &working->problem);
    return where;
}

/* What would have been the answer is now only a step towards it. */
static void go_on_to_bound(struct voice *voice, const struct working *working) {
    for (struct remark *remark = voice->remarks; remark < voice->remarks + voice->count; remark++) {
        if (remark->purpose == PURPOSE_ANSWER && (working->lone_board || !working_board(working)))
            *remark = (struct remark){*remark->label ? tr("So far.") : "", remark->sentence,
                                      PURPOSE_STEP};
    }
    if (working_at_end(working, DAYAN_FORWARD)) {
        const struct family family = family_of(voice->pool, working);
        explain_family(voice, &family);
    }
}

static void introduce(struct voice *voice, const struct working *working) {
    inner(working)->introduce(voice, working);
    if (working_at_end(working, DAYAN_BACK) && working->problem.asked == ASKED_SMALLEST)
        say_also(voice, tr("The bound, %s, comes at the end."),
                 range_text(voice, &working->problem));
    else if (working_at_end(working, DAYAN_BACK))
        say_also(voice, tr("At the end we find %s."), question_text(voice, &working->problem));
    if (!working_board(working))
        go_on_to_bound(voice, working);
}

static void conclude(struct voice *voice, const struct working *working) {
    inner(working)->conclude(voice, working);
    go_on_to_bound(voice, working);
}

static struct question ask(struct voice *voice, const struct working *working) {
    if (!working_at_end(working, DAYAN_FORWARD) || !working_answer(working, DAYAN_PERIOD))
        return inner(working)->ask(voice, working);
    const struct family family = family_of(voice->pool, working);
    return ask_family(voice, &family);
}

static const struct field *fields(struct pool *pool, const struct working *working) {
    const struct problem *problem = &working->problem;
    const struct family family = family_of(pool, working);
    const struct field more[] = {
        {FIELD_NUMBER, "least", .number = problem->range.least},
        {FIELD_NUMBER, "most", .number = problem->range.most},
        {FIELD_NUMBER, "smallest_within", .number = family.is_empty ? NULL : family.first},
        {FIELD_NUMBER, "count_within", .number = family.count},
        {FIELD_NUMBER, problem->asked == ASKED_NTH ? "nth" : "closest_to",
         .number = problem->asked_number},
    };
    return fields_before(pool, working, inner(working), more,
                         COUNT_OF(more) - !problem->asked_number);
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
