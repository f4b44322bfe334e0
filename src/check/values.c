/* Tries the values that a line gives the unknowns, and says whether they make up the answer. */
#include "check/parts.h"

#include "explain/kinds/solutions.h"
#include "text/join.h"

enum { MOST_FOUND = 4 * MOST_LISTED_SOLUTIONS };

/* NULL if they are a solution, or part of one. */
static const char *failure_of(struct narration *narration, const struct facts *facts,
                              struct values values) {
    struct pool *pool = narration->pool;
    const struct congruence *rows = facts->problem->congruences;
    mpz_srcptr x = values.of[0];
    mpz_srcptr y = values.of[1];
    if (x && y)
        return equal(plus(pool, multiplied(pool, rows->a, x), multiplied(pool, rows->b, y)),
                     rows->c)
                   ? NULL
                   : phrase(narration, tr("%s, not %s."),
                            combination_text(narration, rows->a, x, rows->b, y),
                            num(narration, rows->c));
    if (facts->letters[1])
        return divides(x ? rows->b : rows->a,
                       minus(pool, rows->c, multiplied(pool, x ? rows->a : rows->b, x ? x : y)))
                   ? NULL
                   : phrase(narration,
                            tr("No pair of whole numbers with %s = %s solves the equation."),
                            letter(narration, facts->letters[!x]), num(narration, x ? x : y));
    const char *failure = NULL;
    for (size_t i = 0; !failure && i < facts->problem->count; i++)
        failure = wrong_remainder(narration, rows[i].a, x, absolute(pool, rows[i].b), rows[i].c);
    return failure;
}

static bool solves_if_multiplied(const struct reading *reading, struct values values,
                                 mpz_srcptr x_by, mpz_srcptr y_by) {
    struct pool *pool = reading->narration->pool;
    return !failure_of(
        reading->narration, reading->facts,
        (struct values){{values.of[0] ? multiplied(pool, values.of[0], x_by) : NULL,
                         values.of[1] ? multiplied(pool, values.of[1], y_by) : NULL}});
}

/* The slips that practice knows, where one of them gives these values. "" if none does. */
static const char *likely_slip(const struct reading *reading, struct values values) {
    struct pool *pool = reading->narration->pool;
    const struct congruence *given = reading->facts->problem->congruences;
    mpz_srcptr gcd = common_divisor(pool, given->a, given->b);
    mpz_srcptr x = values.of[0];
    if (reading->facts->problem->count > 1 || !reading->facts->first.of[0])
        return "";
    for (long signs = 1; signs < 4; signs++) {
        if (solves_if_multiplied(reading, values, from_long(pool, signs & 1 ? -1 : 1),
                                 from_long(pool, signs & 2 ? -1 : 1)))
            return tr("Perhaps a minus sign has gone astray.");
    }
    if (solves_if_multiplied(reading, values, divided(pool, given->c, gcd),
                             divided(pool, given->c, gcd)))
        return phrase(reading->narration,
                      tr("It would do for a right side of %s. Perhaps you have yet to multiply."),
                      num(reading->narration, gcd));
    return x && mpz_cmpabs(x, given->a) < 0 &&
                   divides(given->a, minus(pool, multiplied(pool, given->b, x), gcd))
               ? tr("Perhaps that is the coefficient of the other number.")
               : "";
}

void try_stated(struct reading *reading, mpz_srcptr step) {
    const struct facts *facts = reading->facts;
    struct so_far *so_far = &reading->so_far;
    struct values values = reading->stated;
    if (!values.of[0] && !values.of[1])
        return;
    for (size_t i = 0; i < MOST_UNKNOWNS; i++)
        values.of[i] = values.of[i] ? values.of[i] : so_far->lone.of[i];
    reading->stated = so_far->lone = (struct values){0};
    const size_t count = so_far->found ? so_far->found->count : 0;
    const char *failure = failure_of(reading->narration, facts, values);
    if (failure) {
        refute(reading,
               text_joined(reading->narration->pool, failure, likely_slip(reading, values)));
    } else if (facts->letters[1] && !(values.of[0] && values.of[1])) {
        so_far->lone.of[!values.of[0]] = copied(facts->pool, values.of[!values.of[0]]);
    } else if (count < MOST_FOUND) {
        struct found *found = pool_allocate(facts->pool, 1, sizeof *found);
        *found = (struct found){copied(facts->pool, values.of[0]), so_far->found, count + 1};
        so_far->found = found;
        so_far->is_aside = false;
        so_far->has_formula = step ? equal(step, facts->spacing.of[0]) : so_far->has_formula;
    }
    if (!failure && step && !equal(step, facts->spacing.of[0]) && reading->mark == LINE_TRUE)
        reading->note =
            phrase(reading->narration, tr("%s is a solution, but this leaves other solutions out."),
                   num(reading->narration, values.of[0]));
}

static bool is_in_range(struct range range, mpz_srcptr x) {
    return (!range.least || mpz_cmp(x, range.least) >= 0) &&
           (!range.most || mpz_cmp(x, range.most) <= 0);
}

/* Whether one of them is congruent to x; modulo 0, equal to it. */
static bool is_among(const struct found *found, mpz_srcptr x, mpz_srcptr modulus) {
    while (found && !mpz_congruent_p(found->x, x, modulus))
        found = found->earlier;
    return found != NULL;
}

/* What the solutions that were found still lack; NULL if nothing. With no bound and no question,
 * the answer is every solution below the modulus, or for an equation any pair. */
static const char *what_is_lacking(struct narration *narration, const struct facts *facts,
                                   const struct so_far *so_far) {
    struct pool *pool = narration->pool;
    const struct problem *problem = facts->problem;
    mpz_srcptr last = so_far->found->x;
    size_t known = 0;
    if (facts->result.name)
        return phrase(narration, tr("The problem asks for %s. Give it as “the answer is …”."),
                      question_text(narration, problem));
    if (facts->letters[1])
        return is_in_range(problem->range, last) &&
                       is_in_range(problem->range, y_for(pool, problem->congruences, last))
                   ? NULL
                   : tr("That pair solves the equation, but one of its numbers is too small for "
                        "the problem.");
    if (!facts->is_narrowed) {
        mpz_srcptr classes = divided(pool, facts->modulus, facts->spacing.of[0]);
        for (const struct found *found = so_far->found; found; found = found->earlier)
            known += !is_among(found->earlier, found->x, facts->modulus);
        return so_far->has_formula || mpz_cmp_ui(classes, known) == 0
                   ? NULL
                   : phrase(narration,
                            tr("The answer is not complete: there are %s solutions below %s, and "
                               "you have %zu."),
                            num(narration, classes), num(narration, facts->modulus), known);
    }
    for (size_t i = 0; i < facts->result.count; i++)
        known += is_among(so_far->found, facts->result.numbers[i], from_long(pool, 0));
    if (known && known == facts->result.count)
        return NULL;
    return is_in_range(problem->range, last)
               ? phrase(narration, tr("%s is a solution, but the problem asks for %s."),
                        num(narration, last), question_text(narration, problem))
               : phrase(narration, tr("%s is a solution, but it is not in the range %s."),
                        num(narration, last), range_text(narration, problem));
}

bool has_answer(const struct reading *last, const char **text) {
    struct narration *narration = last->narration;
    const struct facts *facts = last->facts;
    const struct so_far *so_far = &last->so_far;
    if (so_far->has_result || !so_far->found) {
        *text =
            so_far->has_result ? tr("You have the answer.") : tr("No line gives the answer yet.");
        return so_far->has_result;
    }
    *text = what_is_lacking(narration, facts, so_far);
    if (*text)
        return false;
    if (facts->letters[1])
        *text = tr("You have an answer: that pair solves the equation.");
    else if (facts->is_narrowed ||
             is_remainder(so_far->found->x,
                          so_far->has_formula ? facts->spacing.of[0] : facts->modulus) ||
             is_among(so_far->found, facts->first.of[0], from_long(narration->pool, 0)))
        *text = tr("You have the answer. It is complete, and in range: nothing is left to reduce.");
    else
        *text = phrase(narration,
                       tr("You have the answer, and it is complete. %s is right, but a book would "
                          "give the smallest positive solution, %s."),
                       num(narration, so_far->found->x), num(narration, facts->first.of[0]));
    return true;
}
