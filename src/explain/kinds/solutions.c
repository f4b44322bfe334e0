#include "explain/kinds/solutions.h"

#include "text/join.h"

enum { MOST_LISTED = 8 };

static mpz_srcptr first_from(struct pool *pool, const struct solutions *solutions,
                             mpz_srcptr least) {
    mpz_ptr first = pool_number(pool);
    dayan_solutions_within(solutions->base, solutions->period, least, NULL, first, NULL);
    return first;
}

static mpz_srcptr last_up_to(struct pool *pool, const struct solutions *solutions,
                             mpz_srcptr most) {
    return minus(pool, first_from(pool, solutions, plus(pool, most, from_long(pool, 1))),
                 solutions->period);
}

static mpz_srcptr periods_to_nth(struct pool *pool, const struct solutions *solutions) {
    return minus(pool, solutions->problem->asked_number, from_long(pool, 1));
}

/* The nth solution, even if it is past the upper bound. */
static mpz_srcptr nth(struct pool *pool, const struct solutions *solutions) {
    return plus(pool, solutions->first,
                multiplied(pool, periods_to_nth(pool, solutions), solutions->period));
}

/* The solution closest to the target, even if it is out of bounds. In a tie, the smaller. */
static mpz_srcptr closest(struct pool *pool, const struct solutions *solutions) {
    mpz_srcptr target = solutions->problem->asked_number;
    mpz_srcptr below = last_up_to(pool, solutions, target);
    mpz_srcptr above = plus(pool, below, solutions->period);
    return mpz_cmp(minus(pool, target, below), minus(pool, above, target)) <= 0 ? below : above;
}

static mpz_srcptr kept_within(const struct solutions *solutions, mpz_srcptr solution) {
    if (solutions->last && mpz_cmp(solution, solutions->last) > 0)
        return solutions->last;
    return solutions->first ? larger_number(solution, solutions->first) : solution;
}

static bool is_a_total(enum asked asked) {
    return asked == ASKED_COUNT || asked == ASKED_SUM;
}

static mpz_srcptr answer_of(struct pool *pool, const struct solutions *solutions) {
    if (solutions->is_empty)
        return is_a_total(solutions->problem->asked) ? solutions->count : NULL;
    switch (solutions->problem->asked) {
    case ASKED_LARGEST:
        return solutions->last;
    case ASKED_NTH:
        return solutions->last && mpz_cmp(nth(pool, solutions), solutions->last) > 0
                   ? NULL
                   : nth(pool, solutions);
    case ASKED_CLOSEST:
        return kept_within(solutions, closest(pool, solutions));
    case ASKED_COUNT:
        return solutions->count;
    case ASKED_SUM:
        return divided(
            pool, multiplied(pool, plus(pool, solutions->first, solutions->last), solutions->count),
            from_long(pool, 2));
    default:
        return solutions->first;
    }
}

struct solutions solutions_of(struct pool *pool, const struct working *working) {
    const struct range range = working->problem.range;
    struct solutions found = {&working->problem, working_answer(working, DAYAN_SMALLEST_POSITIVE),
                              .period = working_answer(working, DAYAN_PERIOD)};
    found.first = found.period && range.least ? first_from(pool, &found, range.least) : NULL;
    found.last = found.period && range.most ? last_up_to(pool, &found, range.most) : NULL;
    found.is_empty =
        !found.period || (found.first && found.last && mpz_cmp(found.first, found.last) > 0);
    if (found.is_empty)
        found.count = from_long(pool, 0);
    else if (found.first && found.last)
        found.count = plus(pool, divided(pool, minus(pool, found.last, found.first), found.period),
                           from_long(pool, 1));
    found.answer = answer_of(pool, &found);
    return found;
}

const char *range_text(struct narration *narration, const struct problem *problem) {
    const struct range range = problem->range;
    const char *x = letter(narration, problem->unknown);
    if (range.least && range.most)
        return phrase(narration, "%s ≤ %s ≤ %s", num(narration, range.least), x,
                      num(narration, range.most));
    if (range.least)
        return phrase(narration, "%s ≥ %s", x, num(narration, range.least));
    return range.most ? phrase(narration, "%s ≤ %s", x, num(narration, range.most)) : "";
}

/* "23 + 10 × 105 = 1073": from the smallest positive solution to another. */
static const char *climb_text(struct narration *narration, const struct solutions *solutions,
                              mpz_srcptr to) {
    mpz_ptr periods = pool_number(narration->pool);
    mpz_abs(periods, divided(narration->pool, minus(narration->pool, to, solutions->base),
                             solutions->period));
    if (mpz_sgn(periods) == 0)
        return num(narration, to);
    return phrase(narration, "%s %s %s × %s = %s", num(narration, solutions->base),
                  mpz_cmp(to, solutions->base) < 0 ? "−" : "+", num(narration, periods),
                  num(narration, solutions->period), num(narration, to));
}

/* The solutions that the answer is worked out from. */
static const char *ends_text(struct narration *narration, const struct solutions *solutions) {
    const struct problem *problem = solutions->problem;
    if (problem->asked == ASKED_CLOSEST) {
        mpz_srcptr below = last_up_to(narration->pool, solutions, problem->asked_number);
        if (equal(below, problem->asked_number))
            return phrase(narration, tr("One of them is %s itself."),
                          climb_text(narration, solutions, below));
        return phrase(narration, tr("The last one below %s is %s, and the next is %s."),
                      num(narration, problem->asked_number),
                      climb_text(narration, solutions, below),
                      num(narration, plus(narration->pool, below, solutions->period)));
    }
    const char *first = problem->asked == ASKED_LARGEST
                            ? ""
                            : phrase(narration, tr("From %s on, the first solution is %s."),
                                     num(narration, problem->range.least),
                                     climb_text(narration, solutions, solutions->first));
    if (problem->asked != ASKED_LARGEST && (!is_a_total(problem->asked) || solutions->is_empty))
        return first;
    return text_joined(narration->pool, first,
                       phrase(narration, tr("Up to %s, the last is %s."),
                              num(narration, problem->range.most),
                              climb_text(narration, solutions, solutions->last)));
}

static const char *nearness_text(struct narration *narration, const struct solutions *solutions) {
    struct pool *pool = narration->pool;
    mpz_srcptr target = solutions->problem->asked_number;
    mpz_srcptr down = minus(pool, target, last_up_to(pool, solutions, target));
    mpz_srcptr up = minus(pool, solutions->period, down);
    if (!equal(solutions->answer, closest(pool, solutions)))
        return phrase(
            narration,
            tr("But the answer must have %s, so it is the solution at the nearer end: %s."),
            range_text(narration, solutions->problem),
            climb_text(narration, solutions, solutions->answer));
    if (equal(down, up))
        return phrase(narration, tr("Each is %s away, so we take the smaller."),
                      num(narration, up));
    return mpz_sgn(down) ? phrase(narration, tr("They are %s and %s away."), num(narration, down),
                                  num(narration, up))
                         : "";
}

/* How the answer follows from the solutions in ends_text. "" if it is one of them. */
static const char *reckoning_text(struct narration *narration, const struct solutions *solutions) {
    const struct problem *problem = solutions->problem;
    const char *range = range_text(narration, problem);
    if (solutions->is_empty && problem->asked == ASKED_CLOSEST)
        return phrase(narration, tr("There is none with %s."), range);
    if (solutions->is_empty)
        return phrase(narration,
                      problem->asked == ASKED_LARGEST ? tr("That is too small, so none has %s.")
                                                      : tr("That is too large, so none has %s."),
                      range);
    if (problem->asked == ASKED_CLOSEST)
        return nearness_text(narration, solutions);
    if (problem->asked == ASKED_NTH) {
        const char *reach = phrase(
            narration, tr("Count that as number 1. Number %s is then %s + %s × %s = %s."),
            num(narration, problem->asked_number), num(narration, solutions->first),
            num(narration, periods_to_nth(narration->pool, solutions)),
            num(narration, solutions->period), num(narration, nth(narration->pool, solutions)));
        return solutions->answer ? reach
                                 : text_joined(narration->pool, reach, tr("That is too large."));
    }
    if (!is_a_total(problem->asked))
        return "";
    const char *width = num(narration, minus(narration->pool, solutions->last, solutions->first));
    const char *count = phrase(
        narration,
        tr("From first to last is %s. There is one more solution than gaps: %s ÷ %s + 1 = %s."),
        width, width, num(narration, solutions->period), num(narration, solutions->count));
    if (problem->asked == ASKED_COUNT)
        return count;
    const char *pair = num(narration, plus(narration->pool, solutions->first, solutions->last));
    return text_joined(narration->pool, count,
                       phrase(narration,
                              tr("Pair them from the ends: each pair makes %s + %s = %s. So the "
                                 "sum is %s × %s ÷ 2 = %s."),
                              num(narration, solutions->first), operand(narration, solutions->last),
                              pair, pair, num(narration, solutions->count),
                              num(narration, solutions->answer)));
}

static void say_the_others(struct narration *narration, const struct solutions *solutions) {
    const char *range = range_text(narration, solutions->problem);
    if (!solutions->count && solutions->problem->asked == ASKED_SMALLEST)
        say_also(narration, tr("The solutions go on without end: %s, …"),
                 progression(narration, solutions->first, solutions->period,
                             from_long(narration->pool, 3), MOST_LISTED));
    else if (solutions->count && is_one(solutions->count) && !is_a_total(solutions->problem->asked))
        say_also(narration, tr("It is the only solution with %s."), range);
    else if (solutions->problem->asked == ASKED_COUNT)
        say_also(narration, tr("In order: %s."),
                 progression(narration, solutions->first, solutions->period, solutions->count,
                             MOST_LISTED));
    else if (solutions->problem->asked == ASKED_ALL)
        say_also(narration, tr("There is no other with %s."), range);
    else if (solutions->count)
        say_also(narration,
                 plural(solutions->count, "There is %s solution with %s: %s.",
                        "There are %s solutions with %s: %s."),
                 num(narration, solutions->count), range,
                 progression(narration, solutions->first, solutions->period, solutions->count,
                             MOST_LISTED));
}

void explain_solutions(struct narration *narration, const struct solutions *solutions) {
    const enum asked asked = solutions->problem->asked;
    const char *reckoning = solutions->period ? reckoning_text(narration, solutions) : "";
    if (solutions->period)
        say(narration, PURPOSE_LAST_WORK,
            asked == ASKED_SMALLEST ? tr("The bound.") : tr("The question."), "%s",
            text_joined(
                narration->pool,
                phrase(narration, tr("Solutions are %s apart."), num(narration, solutions->period)),
                ends_text(narration, solutions)));
    if (solutions->period && !solutions->answer)
        say(narration, PURPOSE_NO_ANSWER, tr("No solution."), "%s", reckoning);
    if (!solutions->answer)
        return;
    if (*reckoning)
        say_also(narration, "%s", reckoning);
    if (asked == ASKED_COUNT)
        say(narration, PURPOSE_ANSWER, tr("Answer."), tr("The count is %s."),
            num(narration, solutions->answer));
    else if (asked == ASKED_SUM)
        say(narration, PURPOSE_ANSWER, tr("Answer."), tr("The sum is %s."),
            num(narration, solutions->answer));
    else if (asked == ASKED_ALL)
        say(narration, PURPOSE_ANSWER, tr("Answer."), tr("%s = %s."), unknown(narration),
            progression(narration, solutions->first, solutions->period, solutions->count,
                        MOST_LISTED_SOLUTIONS));
    else if (asked != ASKED_SMALLEST)
        say(narration, PURPOSE_ANSWER, tr("Answer."), tr("%s = %s is %s."), unknown(narration),
            num(narration, solutions->answer), question_text(narration, solutions->problem));
    else
        say(narration, PURPOSE_ANSWER, tr("Answer."), tr("%s = %s."), unknown(narration),
            num(narration, solutions->answer));
    if (!solutions->is_empty && asked != ASKED_NTH && asked != ASKED_CLOSEST && asked != ASKED_SUM)
        say_the_others(narration, solutions);
}

static const char *prompt_for(struct narration *narration, const struct problem *problem) {
    const char *range = range_text(narration, problem);
    switch (problem->asked) {
    case ASKED_LARGEST:
        return phrase(narration, tr("What is the largest solution with %s?"), range);
    case ASKED_NTH:
        return phrase(narration, tr("Counting up the solutions with %s, what is number %s?"), range,
                      num(narration, problem->asked_number));
    case ASKED_CLOSEST:
        return *range
                   ? phrase(
                         narration,
                         tr("Which solution with %s is closest to %s? In a tie, give the smaller."),
                         range, num(narration, problem->asked_number))
                   : phrase(narration,
                            tr("Which solution is closest to %s? In a tie, give the smaller."),
                            num(narration, problem->asked_number));
    case ASKED_COUNT:
        return phrase(narration, tr("How many solutions have %s?"), range);
    case ASKED_SUM:
        return phrase(narration, tr("What is the sum of the solutions with %s?"), range);
    default:
        return phrase(narration, tr("What is the smallest solution with %s?"), range);
    }
}

static void add_slips(struct pool *pool, struct question *question,
                      const struct solutions *solutions) {
    mpz_srcptr gaps = solutions->count ? minus(pool, solutions->count, from_long(pool, 1)) : NULL;
    if (solutions->problem->asked == ASKED_COUNT)
        add_mistake(question, gaps, tr("That counts the gaps. There is a solution at each end."));
    if (solutions->problem->asked == ASKED_SUM)
        add_mistake(question, solutions->count, tr("That is how many there are. Now add them up."));
}

struct question ask_solutions(struct narration *narration, const struct solutions *solutions) {
    const struct problem *problem = solutions->problem;
    const bool is_solution = solutions->answer && !is_a_total(problem->asked);
    const bool may_be_none = !is_a_total(problem->asked) && (problem->asked == ASKED_SMALLEST ||
                                                             (solutions->first && solutions->last));
    const char *working = text_joined(narration->pool, ends_text(narration, solutions),
                                      reckoning_text(narration, solutions));
    struct question question = {
        .prompt = text_joined(narration->pool, prompt_for(narration, problem),
                              may_be_none ? tr("Type “none” if there is no such number.") : ""),
        .hints = {tr("Start from the smallest positive solution. The others are evenly spaced."),
                  phrase(narration, tr("One solution is %s, and they are %s apart."),
                         num(narration, solutions->base), num(narration, solutions->period)),
                  working},
        .praise = working,
        .value = solutions->answer,
        .word = solutions->is_empty || !solutions->answer ? REPLY_NO : REPLY_UNREAD,
        .period = is_solution ? solutions->period : NULL,
        .other_solution =
            problem->asked == ASKED_SMALLEST
                ? tr("That solves the congruences, but it is not the first within the bound.")
                : tr("That is a solution, but not the one asked for."),
        .wrong_word = tr("There is such a number."),
        .otherwise = tr("That is not it. Try again, or take a hint."),
    };
    if (!solutions->is_empty)
        add_slips(narration->pool, &question, solutions);
    return question;
}
