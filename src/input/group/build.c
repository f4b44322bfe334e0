/* A group of lines → its problem. */
#include "input/group/walk.h"

#include "base/arithmetic.h"
#include "input/parse/lexer.h"
#include "text/number.h"

/* Adds what a formula, a condition, a bound or a question says. */
static void apply_span(const struct span *span, struct problem *problem) {
    struct pool *pool = &problem->numbers;
    if (is_small(span)) {
        problem_add(problem, from_long(pool, span->numbers[0]), from_long(pool, span->numbers[1]),
                    from_long(pool, span->numbers[2]));
    } else if (span->symbols) {
        const struct lexer lexer = lexer_at(span->symbols, 0, ANY_GROUPING);
        parse_statement(problem, span->meaning, &lexer);
    }
}

/* Of several questions, the first of the highest rank is answered. "All" gives way in "the sum of
 * all", and "smallest" in "the largest, from the smallest up". */
static int rank_of(const struct span *question) {
    return !question                             ? 0
           : question->asked == ASKED_ALL        ? 1
           : question->meaning == MEANS_SMALLEST ? 2
                                                 : 3;
}

static void add_to_outline(struct outline *outline, struct walk at) {
    const struct span *span = at.span;
    const bool is_equation = outline->form == FORM_EQUATION;
    outline->has_sign |= span_is(span, A_SIGN);
    outline->says_positive |= span->meaning == MEANS_POSITIVE;
    outline->says_integer |= span->meaning == MEANS_INTEGER;
    if (span->meaning == MEANS_LETTER && !outline->named[0])
        outline->named[0] = span->letter;
    else if (span->meaning == MEANS_LETTER && are_other_letters(span->letter, outline->named[0]))
        outline->named[1] = span->letter;
    if (!is_equation && !may_narrow(outline, at))
        return;
    outline->has_worded_bound |= span_is(span, A_BOUND) && span->is_worded;
    outline->has_worded_least |= is_least_in_words(span);
    if (!outline->unknown && span_is(span, NARROWING))
        outline->unknown = span->letter;
    if (span_is(span, A_QUESTION) && rank_of(span) > rank_of(outline->question)) {
        outline->question = span;
        outline->asked_at = at.line == at.group->lead ? outline->first->at : span->start;
    }
}

static struct outline outline_of(const struct line_group *group) {
    struct outline outline = {group->first, .is_nameless = true};
    while (outline.first->role != ROLE_MATHEMATICS)
        outline.first++;
    for (const struct line *line = group->first; line < group->end; line++) {
        outline.asks |= !line->is_marked && line->asks;
        outline.names_system |= !line->is_marked && line->system;
        if (line->role != ROLE_MATHEMATICS)
            continue;
        outline.form = line == outline.first ? line->form : FORM_SYSTEM;
        outline.unknown = outline.unknown ? outline.unknown : line->unknown;
    }
    const struct span *unread = NULL;
    for (struct walk at = walk_of(group); next_span(&at);) {
        const struct span *span = at.span;
        outline.says_all |= span->asked == ASKED_ALL;
        if (at.line->is_marked)
            continue;
        outline.is_nameless &= at.line->role != ROLE_MATHEMATICS || span->form == FORM_NONE ||
                               span->form == FORM_NAMELESS;
        unread = !unread && span_is(span, UNREAD) ? span : unread;
        if (span_is(span, UNREAD) && span->has_most)
            outline.unread_bound = unread;
        add_to_outline(&outline, at);
    }
    return outline;
}

/* Adds the spans to the problem, up to the first fault. */
static struct fault apply_spans(const struct line_group *group, struct outline *outline,
                                struct problem *problem) {
    size_t digits = 0;
    enum cause cause_if_nameless = FAULT_NAMELESS;
    for (struct walk at = walk_of(group); next_span(&at);) {
        const struct span *span = at.span;
        const bool is_on_problem = at.line->role == ROLE_MATHEMATICS && at.line != group->lead;
        size_t i = problem->count;
        if (is_on_problem && span->form == FORM_NAMELESS && span->is_worded)
            cause_if_nameless = FAULT_ONLY_REMAINDER;
        if (is_applied(outline, at))
            apply_span(span, problem);
        for (; i < problem->count; i++) {
            const struct congruence *added = &problem->congruences[i];
            digits += digit_count(added->b);
            outline->excludes_zero |= !mpz_divisible_p(added->c, added->b);
        }
        if (problem->count > MOST_CONGRUENCES)
            return (struct fault){FAULT_TOO_MANY_CONGRUENCES, span->start};
        if (digits > MOST_MODULUS_DIGITS)
            return (struct fault){FAULT_TOO_LONG_MODULI, span->start};
        if (is_on_problem && span->meaning == MEANS_LOOSE_NUMBER)
            return (struct fault){FAULT_LOOSE_NUMBER, span->start};
        if (is_on_problem && span_is(span, A_BOUND) && span->letter && !is_least_in_words(span) &&
            !is_applied(outline, at))
            return (struct fault){FAULT_STRAY_BOUND, span->start};
        if (is_on_problem && span_is(span, A_PROBLEM) &&
            are_other_letters(span->letter, outline->unknown))
            return (struct fault){FAULT_TWO_UNKNOWNS, span->start};
    }
    return (struct fault){outline->form == FORM_NAMELESS ? cause_if_nameless : FAULT_NONE,
                          outline->first->at};
}

struct outline build_problem(const struct document *document, const struct line_group *group,
                             struct problem *problem) {
    struct outline outline = outline_of(group);
    *problem = (struct problem){
        .title = "", .label = "", .unread = "", .unknown = outline.unknown ? outline.unknown : 'x'};
    outline.fault = apply_spans(group, &outline, problem);
    outline.has_least = problem->range.least != NULL;
    const struct fault fault = settle_question(&outline, problem);
    outline.fault = outline.fault.cause ? outline.fault : fault;
    quote_left_over(document->text.bytes, group, &outline, problem);
    if (!has_evenly_spaced_solutions(outline.form))
        problem->kind = outline.form == FORM_GCD ? KIND_GCD : KIND_EQUATION;
    else if (problem->asked != ASKED_SMALLEST || problem->range.most ||
             !is_one(problem->range.least))
        problem->kind = KIND_BOUNDED; /* x > 0 is no more than is always asked */
    else
        problem->kind = problem->count == 1 ? KIND_CONGRUENCE : KIND_SYSTEM;
    return outline;
}
