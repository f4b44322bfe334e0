#include "explain/kinds/solutions.h"

#include "text/join.h"

enum { MOST_LISTED = 8 };

static mpz_srcptr first_from(struct pool *pool, const struct family *family, mpz_srcptr least) {
    mpz_ptr first = pool_number(pool);
    dayan_solutions_within(family->base, family->period, least, NULL, first, NULL);
    return first;
}

static mpz_srcptr last_up_to(struct pool *pool, const struct family *family, mpz_srcptr most) {
    return minus(pool, first_from(pool, family, plus(pool, most, from_long(pool, 1))),
                 family->period);
}

static mpz_srcptr steps_to_nth(struct pool *pool, const struct family *family) {
    return minus(pool, family->problem->asked_number, from_long(pool, 1));
}

/* Whatever the upper bound. */
static mpz_srcptr nth(struct pool *pool, const struct family *family) {
    return plus(pool, family->first, multiplied(pool, steps_to_nth(pool, family), family->period));
}

/* Whatever the bounds. Of two, the smaller. */
static mpz_srcptr closest(struct pool *pool, const struct family *family) {
    mpz_srcptr target = family->problem->asked_number;
    mpz_srcptr below = last_up_to(pool, family, target);
    mpz_srcptr above = plus(pool, below, family->period);
    return mpz_cmp(minus(pool, target, below), minus(pool, above, target)) <= 0 ? below : above;
}

static mpz_srcptr kept_within(const struct family *family, mpz_srcptr solution) {
    if (family->first && mpz_cmp(solution, family->first) < 0)
        return family->first;
    return family->last && mpz_cmp(solution, family->last) > 0 ? family->last : solution;
}

static bool is_a_total(enum asked asked) {
    return asked == ASKED_COUNT || asked == ASKED_SUM;
}

static mpz_srcptr answer_of(struct pool *pool, const struct family *family) {
    if (family->is_empty)
        return is_a_total(family->problem->asked) ? family->count : NULL;
    switch (family->problem->asked) {
    case ASKED_LARGEST:
        return family->last;
    case ASKED_NTH:
        return family->last && mpz_cmp(nth(pool, family), family->last) > 0 ? NULL
                                                                            : nth(pool, family);
    case ASKED_CLOSEST:
        return kept_within(family, closest(pool, family));
    case ASKED_COUNT:
        return family->count;
    case ASKED_SUM:
        return divided(pool,
                       multiplied(pool, plus(pool, family->first, family->last), family->count),
                       from_long(pool, 2));
    default:
        return family->first;
    }
}

struct family family_of(struct pool *pool, const struct working *working) {
    const struct range range = working->problem.range;
    struct family it = {&working->problem, working_answer(working, DAYAN_SMALLEST_POSITIVE),
                        .period = working_answer(working, DAYAN_PERIOD)};
    it.first = it.period && range.least ? first_from(pool, &it, range.least) : NULL;
    it.last = it.period && range.most ? last_up_to(pool, &it, range.most) : NULL;
    it.is_empty = !it.period || (it.first && it.last && mpz_cmp(it.first, it.last) > 0);
    if (it.is_empty)
        it.count = from_long(pool, 0);
    else if (it.first && it.last)
        it.count = plus(pool, divided(pool, minus(pool, it.last, it.first), it.period),
                        from_long(pool, 1));
    it.answer = answer_of(pool, &it);
    return it;
}

const char *range_text(struct voice *voice, const struct problem *problem) {
    const struct range range = problem->range;
    const char *x = letter(voice, problem->unknown);
    if (range.least && range.most)
        return phrase(voice, "%s ≤ %s ≤ %s", num(voice, range.least), x, num(voice, range.most));
    if (range.least)
        return phrase(voice, "%s ≥ %s", x, num(voice, range.least));
    return range.most ? phrase(voice, "%s ≤ %s", x, num(voice, range.most)) : "";
}

/* "23 + 10 × 105 = 1073": from the smallest positive solution to another. */
static const char *climb_text(struct voice *voice, const struct family *family, mpz_srcptr to) {
    mpz_ptr steps = pool_number(voice->pool);
    mpz_abs(steps, divided(voice->pool, minus(voice->pool, to, family->base), family->period));
    if (mpz_sgn(steps) == 0)
        return num(voice, to);
    return phrase(voice, "%s %s %s × %s = %s", num(voice, family->base),
                  mpz_cmp(to, family->base) < 0 ? "−" : "+", num(voice, steps),
                  num(voice, family->period), num(voice, to));
}

/* The solutions that the answer is worked out from. */
static const char *ends_text(struct voice *voice, const struct family *family) {
    const struct problem *problem = family->problem;
    if (problem->asked == ASKED_CLOSEST) {
        mpz_srcptr below = last_up_to(voice->pool, family, problem->asked_number);
        if (equal(below, problem->asked_number))
            return phrase(voice, tr("One of them is %s itself."), climb_text(voice, family, below));
        return phrase(voice, tr("The last one below %s is %s, and the next is %s."),
                      num(voice, problem->asked_number), climb_text(voice, family, below),
                      num(voice, plus(voice->pool, below, family->period)));
    }
    const char *first =
        problem->asked == ASKED_LARGEST
            ? ""
            : phrase(voice, tr("From %s on, the first solution is %s."),
                     num(voice, problem->range.least), climb_text(voice, family, family->first));
    if (problem->asked != ASKED_LARGEST && (!is_a_total(problem->asked) || family->is_empty))
        return first;
    return text_joined(voice->pool, first,
                       phrase(voice, tr("Up to %s, the last is %s."),
                              num(voice, problem->range.most),
                              climb_text(voice, family, family->last)));
}

static const char *nearness_text(struct voice *voice, const struct family *family) {
    struct pool *pool = voice->pool;
    mpz_srcptr target = family->problem->asked_number;
    mpz_srcptr down = minus(pool, target, last_up_to(pool, family, target));
    mpz_srcptr up = minus(pool, family->period, down);
    if (!equal(family->answer, closest(pool, family)))
        return phrase(
            voice, tr("But the answer must have %s, so it is the solution at the nearer end: %s."),
            range_text(voice, family->problem), climb_text(voice, family, family->answer));
    if (equal(down, up))
        return phrase(voice, tr("Each is %s away, so we take the smaller."), num(voice, up));
    return mpz_sgn(down)
               ? phrase(voice, tr("They are %s and %s away."), num(voice, down), num(voice, up))
               : "";
}

/* From those solutions to the answer. "" if it is one of them. */
static const char *reckoning_text(struct voice *voice, const struct family *family) {
    const struct problem *problem = family->problem;
    const char *range = range_text(voice, problem);
    if (family->is_empty && problem->asked == ASKED_CLOSEST)
        return phrase(voice, tr("There is none with %s."), range);
    if (family->is_empty)
        return phrase(voice,
                      problem->asked == ASKED_LARGEST ? tr("That is too small, so none has %s.")
                                                      : tr("That is too large, so none has %s."),
                      range);
    if (problem->asked == ASKED_CLOSEST)
        return nearness_text(voice, family);
    if (problem->asked == ASKED_NTH) {
        const char *reach =
            phrase(voice, tr("Count that as number 1. Number %s is then %s + %s × %s = %s."),
                   num(voice, problem->asked_number), num(voice, family->first),
                   num(voice, steps_to_nth(voice->pool, family)), num(voice, family->period),
                   num(voice, nth(voice->pool, family)));
        return family->answer ? reach : text_joined(voice->pool, reach, tr("That is too large."));
    }
    if (!is_a_total(problem->asked))
        return "";
    const char *width = num(voice, minus(voice->pool, family->last, family->first));
    const char *count = phrase(
        voice,
        tr("From first to last is %s. There is one more solution than gaps: %s ÷ %s + 1 = %s."),
        width, width, num(voice, family->period), num(voice, family->count));
    if (problem->asked == ASKED_COUNT)
        return count;
    const char *pair = num(voice, plus(voice->pool, family->first, family->last));
    return text_joined(voice->pool, count,
                       phrase(voice,
                              tr("Pair them from the ends: each pair makes %s + %s = %s. So the "
                                 "sum is %s × %s ÷ 2 = %s."),
                              num(voice, family->first), operand(voice, family->last), pair, pair,
                              num(voice, family->count), num(voice, family->answer)));
}

static void say_the_others(struct voice *voice, const struct family *family) {
    const char *range = range_text(voice, family->problem);
    if (!family->count && family->problem->asked == ASKED_SMALLEST)
        say_also(voice, tr("The solutions go on without end: %s, …"),
                 progression(voice, family->first, family->period, from_long(voice->pool, 3),
                             MOST_LISTED));
    else if (family->count && is_one(family->count) && !is_a_total(family->problem->asked))
        say_also(voice, tr("It is the only solution with %s."), range);
    else if (family->problem->asked == ASKED_COUNT)
        say_also(voice, tr("In order: %s."),
                 progression(voice, family->first, family->period, family->count, MOST_LISTED));
    else if (family->problem->asked == ASKED_ALL)
        say_also(voice, tr("There is no other with %s."), range);
    else if (family->count)
        say_also(voice,
                 plural(family->count, "There is %s solution with %s: %s.",
                        "There are %s solutions with %s: %s."),
                 num(voice, family->count), range,
                 progression(voice, family->first, family->period, family->count, MOST_LISTED));
}

void explain_family(struct voice *voice, const struct family *family) {
    const enum asked asked = family->problem->asked;
    const char *reckoning = family->period ? reckoning_text(voice, family) : "";
    if (family->period)
        say(voice, PURPOSE_LAST_STEP,
            asked == ASKED_SMALLEST ? tr("The bound.") : tr("The question."), "%s",
            text_joined(voice->pool,
                        phrase(voice, tr("Solutions are %s apart."), num(voice, family->period)),
                        ends_text(voice, family)));
    if (family->period && !family->answer)
        say(voice, PURPOSE_NO_ANSWER, tr("No solution."), "%s", reckoning);
    if (!family->answer)
        return;
    if (*reckoning)
        say_also(voice, "%s", reckoning);
    if (asked == ASKED_COUNT)
        say(voice, PURPOSE_ANSWER, tr("Answer."), tr("The count is %s."),
            num(voice, family->answer));
    else if (asked == ASKED_SUM)
        say(voice, PURPOSE_ANSWER, tr("Answer."), tr("The sum is %s."), num(voice, family->answer));
    else if (asked == ASKED_ALL)
        say(voice, PURPOSE_ANSWER, tr("Answer."), tr("%s = %s."), unknown(voice),
            progression(voice, family->first, family->period, family->count,
                        MOST_LISTED_SOLUTIONS));
    else if (asked != ASKED_SMALLEST)
        say(voice, PURPOSE_ANSWER, tr("Answer."), tr("%s = %s is %s."), unknown(voice),
            num(voice, family->answer), question_text(voice, family->problem));
    else
        say(voice, PURPOSE_ANSWER, tr("Answer."), tr("%s = %s."), unknown(voice),
            num(voice, family->answer));
    if (!family->is_empty && asked != ASKED_NTH && asked != ASKED_CLOSEST && asked != ASKED_SUM)
        say_the_others(voice, family);
}

static const char *prompt_for(struct voice *voice, const struct problem *problem) {
    const char *range = range_text(voice, problem);
    switch (problem->asked) {
    case ASKED_LARGEST:
        return phrase(voice, tr("What is the largest solution with %s?"), range);
    case ASKED_NTH:
        return phrase(voice, tr("Counting up the solutions with %s, what is number %s?"), range,
                      num(voice, problem->asked_number));
    case ASKED_CLOSEST:
        return *range
                   ? phrase(
                         voice,
                         tr("Which solution with %s is closest to %s? In a tie, give the smaller."),
                         range, num(voice, problem->asked_number))
                   : phrase(voice,
                            tr("Which solution is closest to %s? In a tie, give the smaller."),
                            num(voice, problem->asked_number));
    case ASKED_COUNT:
        return phrase(voice, tr("How many solutions have %s?"), range);
    case ASKED_SUM:
        return phrase(voice, tr("What is the sum of the solutions with %s?"), range);
    default:
        return phrase(voice, tr("What is the smallest solution with %s?"), range);
    }
}

static void add_slips(struct pool *pool, struct question *question, const struct family *family) {
    mpz_srcptr gaps = family->count ? minus(pool, family->count, from_long(pool, 1)) : NULL;
    if (family->problem->asked == ASKED_COUNT)
        add_mistake(question, gaps, tr("That counts the gaps. There is a solution at each end."));
    if (family->problem->asked == ASKED_SUM)
        add_mistake(question, family->count, tr("That is how many there are. Now add them up."));
}

struct question ask_family(struct voice *voice, const struct family *family) {
    const struct problem *problem = family->problem;
    const bool is_solution = family->answer && !is_a_total(problem->asked);
    const bool may_be_none = !is_a_total(problem->asked) &&
                             (problem->asked == ASKED_SMALLEST || (family->first && family->last));
    const char *working =
        text_joined(voice->pool, ends_text(voice, family), reckoning_text(voice, family));
    struct question question = {
        .prompt = text_joined(voice->pool, prompt_for(voice, problem),
                              may_be_none ? tr("Type none if there is no such number.") : ""),
        .hints = {tr("Start from the smallest positive solution. The others are evenly spaced."),
                  phrase(voice, tr("One solution is %s, and they are %s apart."),
                         num(voice, family->base), num(voice, family->period)),
                  working},
        .praise = working,
        .value = family->answer,
        .word = family->is_empty || !family->answer ? REPLY_NO : REPLY_UNREAD,
        .period = is_solution ? family->period : NULL,
        .other_solution =
            problem->asked == ASKED_SMALLEST
                ? tr("That solves the congruences, but it is not the first within the bound.")
                : tr("That is a solution, but not the one asked for."),
        .wrong_word = family->is_empty || !family->answer ? NULL : tr("There is such a number."),
        .otherwise = tr("That is not it. Try again, or take a hint."),
    };
    if (!family->is_empty)
        add_slips(voice->pool, &question, family);
    return question;
}
