#include "explain/advice.h"

#include "base/memory.h"
#include "explain/family.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SPANS = 24, MOST_GUESSED = 12, ADVICE_DIGITS = 40 };

/* What the line of a fault says, as far as it was read. */
struct understood {
    struct problem problem;
    enum form form;
    enum meaning wish;
    long loose[MOST_GUESSED];
    size_t loose_count;
    bool has_all_loose;
};

static const struct line *line_at(const struct list *list, size_t at) {
    for (const struct line *line = list->lines; line < list->lines + list->line_count; line++) {
        if (line->start <= at && at <= line->end && !line->is_marked)
            return line->end_of_spans - line->spans <= MOST_SPANS ? line : NULL;
    }
    return NULL;
}

/* Whether only this stands between two numbers, as in "4, 5 or 6". */
static bool is_in_list(const char *between, size_t length) {
    static const char *const joints[] = {",",  ", ", " and ", " or ", ", and ",
                                         "、", "，", "和",    "或"};
    for (size_t i = 0; i < COUNT_OF(joints); i++) {
        if (strlen(joints[i]) == length && starts_with(between, joints[i]))
            return true;
    }
    return false;
}

static void understand(struct understood *it, const char *text, const struct line *line) {
    const struct span *last = NULL;
    it->form = line->form;
    it->problem.unknown = line->unknown ? line->unknown : 'x';
    for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
        const bool is_on_unknown = !are_other_letters(span->letter, it->problem.unknown);
        const bool is_congruence =
            has_family(span->form) || (span->form == FORM_EQUATION && it->form == FORM_EQUATION);
        if ((is_congruence || span_is(span, NARROWING)) && is_on_unknown)
            apply_span(span, &it->problem);
        if (span->wish)
            it->wish = span->wish;
        if (span->meaning != MEANS_LOOSE_NUMBER)
            continue;
        it->has_all_loose &= span->is_plain_number && it->loose_count < MOST_GUESSED &&
                             span->end - span->start < 10 &&
                             strspn(text + span->start, "0123456789") == span->end - span->start;
        it->has_all_loose &=
            it->wish || !last || !is_in_list(text + last->end, span->start - last->end);
        last = span;
        if (it->has_all_loose)
            it->loose[it->loose_count++] = strtol(text + span->start, NULL, 10);
    }
}

static const char *typed(struct voice *voice, const struct problem *problem, const char *more) {
    struct buffer text = {0};
    const char *x = unknown(voice);
    for (size_t i = 0; i < problem->count; i++) {
        const struct congruence *one = &problem->congruences[i];
        mpz_ptr size = pool_number(voice->pool);
        mpz_abs(size, one->b);
        buffer_add_item(&text, ", ",
                        phrase(voice, "%s%s = %s mod %s", is_one(one->a) ? "" : num(voice, one->a),
                               x, num(voice, one->c), num(voice, size)));
    }
    if (*more)
        buffer_add_item(&text, ", ", more);
    if (*range_text(voice, problem))
        buffer_add_item(&text, ", ", range_text(voice, problem));
    if (problem->asked != ASKED_SMALLEST)
        buffer_add_item(&text, ", ", question_text(voice, problem));
    return pool_adopt(voice->pool, &text);
}

/* The numbers that were left over, two at a time. Of a divisor and a remainder, the divisor is the
 * larger. "" if they do not pair off. */
static const char *guess(struct voice *voice, const struct understood *it) {
    struct buffer text = {0};
    for (size_t i = 0; it->has_all_loose && it->loose_count % 2 == 0 && i < it->loose_count;
         i += 2) {
        const long small = it->loose[i] < it->loose[i + 1] ? it->loose[i] : it->loose[i + 1];
        const long large = it->loose[i] + it->loose[i + 1] - small;
        const char *x = unknown(voice);
        if (small == large || (it->wish && it->loose_count > 2)) {
            buffer_clear(&text);
            break;
        }
        buffer_add_item(
            &text, ", ",
            it->wish == MEANS_INVERSE ? phrase(voice, "%ld%s = 1 mod %ld", small, x, large)
            : it->wish ? phrase(voice, "%s(%ld, %ld)", it->wish == MEANS_GCD ? "gcd" : "lcm",
                                it->loose[i], it->loose[i + 1])
                       : phrase(voice, "%s = %ld mod %ld", x, small, large));
    }
    return pool_adopt(voice->pool, &text);
}

/* A textbook counts the solutions below the modulus. For other questions, ten times that will do.
 */
static void close_range(struct pool *pool, struct problem *problem) {
    mpz_ptr width = pool_number(pool);
    mpz_abs(width, problem->congruences->b);
    mpz_mul_ui(width, width, problem->asked == ASKED_COUNT ? 1 : 10);
    mpz_sub_ui(width, width, 1);
    if (problem->range.most)
        problem_raise_least(problem, minus(pool, problem->range.most, width));
    else if (!problem->range.least)
        problem_raise_least(problem, from_long(pool, 0));
    problem_lower_most(problem, plus(pool, problem->range.least, width));
}

/* An answer is positive unless a bound says otherwise, but a remainder may be 0. */
static const char *remainder_advice(struct voice *voice, struct problem *problem,
                                    bool may_be_inverse) {
    const struct congruence *one = problem->congruences;
    if (mpz_divisible_p(one->c, one->b))
        problem_raise_least(problem, from_long(voice->pool, 0));
    const char *remainder = typed(voice, problem, "");
    if (!may_be_inverse)
        return phrase(voice, tr("For the remainder, type “%s”."), remainder);
    return phrase(voice,
                  tr("For the remainder, type “%s”. For the inverse, type “%sx = 1 mod %s”."),
                  remainder, num(voice, one->c), num(voice, one->b));
}

/* NULL if the line gives nothing to build on. */
static const char *own_advice(struct voice *voice, struct understood *it, enum cause cause) {
    struct problem *problem = &it->problem;
    const char *guessed =
        cause == FAULT_WORDING || cause == FAULT_LOOSE_NUMBER ? guess(voice, it) : "";
    if (*guessed)
        return phrase(voice,
                      it->wish
                          ? tr("If it means this, type it so: %s")
                          : tr("If the numbers are divisors and what they leave over, type: %s"),
                      typed(voice, problem, guessed));
    if (!problem->count)
        return NULL;
    if (it->form == FORM_NAMELESS && (cause == FAULT_NAMELESS || cause == FAULT_NO_UNKNOWN))
        return remainder_advice(voice, problem, cause == FAULT_NAMELESS);
    if (cause == FAULT_STRAY_BOUND && it->form == FORM_EQUATION)
        return phrase(voice, tr("For %s alone, this form works: %s"), unknown(voice),
                      typed(voice, problem, ""));
    if (cause == FAULT_ENDLESS) {
        close_range(voice->pool, problem);
        return phrase(voice, tr("With a bound of your choice, this form works: %s"),
                      typed(voice, problem, ""));
    }
    return has_family(it->form)
               ? phrase(voice, tr("This much was understood: %s"), typed(voice, problem, ""))
               : NULL;
}

const char *advice_for(struct pool *pool, const struct list *list, struct fault fault) {
    const struct line *line = line_at(list, fault.at);
    struct understood it = {.has_all_loose = true};
    if (line && !is_limit(fault.cause) && fault.cause != FAULT_STRAY_BARE)
        understand(&it, list->text.bytes, line);
    struct voice voice = voice_of(pool, ADVICE_DIGITS, it.problem.unknown);
    const char *advice = own_advice(&voice, &it, fault.cause);
    problem_finish(&it.problem);
    if (advice && !voice.has_shortened)
        return advice;
    return fault_example(fault) ? pool_format(pool, tr("This form works: %s"), fault_example(fault))
                                : "";
}
