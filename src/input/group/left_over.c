/* The words of a problem that were not read, or that ask for something other than it gives. */
#include "input/group/walk.h"

#include "base/arithmetic.h"

static bool is_operation_unmet(const struct outline *outline, const struct problem *problem,
                               struct walk at) {
    const enum form form = outline->form;
    /* A title may name a topic, and asks nothing of a formula that speaks for itself. */
    if (at.line->role == ROLE_TITLE && !outline->is_nameless && form != FORM_INVERSE)
        return false;
    if (at.span->operation != MEANS_INVERSE)
        return at.span->operation == MEANS_GCD ? has_evenly_spaced_solutions(form)
                                               : form != FORM_MULTIPLE;
    /* "Inverses" may stand over 3x ≡ 1, but beside it, the word asks for more. */
    return form != FORM_INVERSE && !(has_evenly_spaced_solutions(form) && problem->count == 1 &&
                                     is_one(problem->congruences->c) && at.line != outline->first);
}

/* "Each" over lines that make one system is unmet, unless more systems follow for it to mean. */
static bool is_each_unmet(const struct outline *outline, const struct line_group *group) {
    const struct line *next = group->end;
    const bool has_more = next->role == ROLE_MATHEMATICS &&
                          (next->label || is_bare(next->form) || next->form == FORM_SYSTEM);
    return outline->form == FORM_SYSTEM && !outline->names_system && !has_more &&
           !outline->first->is_worded;
}

static bool is_question_unmet(const struct outline *outline, const struct problem *problem,
                              enum asked asked) {
    if (asked == ASKED_ALL)
        return outline->question ? outline->question->asked == ASKED_CLASSES
                                 : outline->omits_solutions;
    return (asked == ASKED_CLASSES ? ASKED_COUNT : asked) != problem->asked ||
           problem->asked_number;
}

/* Some count 0 among the natural numbers, which matters only if 0 could be a solution. */
static bool is_sign_unmet(const struct outline *outline, const struct problem *problem,
                          struct walk at) {
    const struct range range = problem->range;
    const enum asked asked = problem->asked;
    const bool starts_at_one = range.least && is_one(range.least);
    if (at.line->role == ROLE_TITLE)
        return outline->form != FORM_GCD && !(range.least && mpz_sgn(range.least) > 0);
    if (outline->form == FORM_EQUATION)
        return range.least
                   ? at.span->meaning == MEANS_NATURAL && !outline->says_positive && starts_at_one
                   : at.span->meaning != MEANS_POSITIVE ||
                         are_other_letters(outline->named[0], outline->unknown);
    return !outline->says_positive && !outline->has_least && !outline->excludes_zero &&
           (asked == ASKED_COUNT || asked == ASKED_NTH || asked == ASKED_ALL);
}

static bool is_left_over(const struct outline *outline, const struct problem *problem,
                         struct walk at) {
    const struct span *span = at.span;
    const bool is_title = at.line->role == ROLE_TITLE;
    if ((at.line->is_marked && !is_title) || is_applied(outline, at))
        return false;
    if (span->meaning == MEANS_OPERATION)
        return is_operation_unmet(outline, problem, at);
    if (span->meaning == MEANS_EACH)
        return is_each_unmet(outline, at.group);
    if (span->meaning == MEANS_LETTER)
        return !is_title && has_evenly_spaced_solutions(outline->form) &&
               are_other_letters(span->letter, outline->unknown);
    if (span_is(span, A_QUESTION))
        return is_question_unmet(outline, problem, span->asked);
    if (span_is(span, A_SIGN) || (outline->form == FORM_EQUATION && is_least_in_words(span)))
        return is_sign_unmet(outline, problem, at);
    return span_is(span, NARROWING) || (span_is(span, UNREAD) && !is_title);
}

void quote_left_over(const char *text, const struct line_group *group, struct outline *outline,
                     struct problem *problem) {
    enum { MOST_QUOTES = 3, QUOTED_COLUMNS = 30 };
    struct pool *pool = &problem->words;
    struct span quotes[MOST_QUOTES + 1];
    size_t count = 0;
    const struct line *quoted_line = NULL; /* where the last quote may still go on */
    for (struct walk at = walk_of(group); count <= MOST_QUOTES && next_span(&at);) {
        quoted_line = is_applied(outline, at) ? NULL : quoted_line;
        if (!is_left_over(outline, problem, at))
            continue;
        if (at.line != quoted_line)
            quotes[count++] = *at.span;
        quotes[count - 1].end = at.span->end;
        outline->left_over = outline->left_over ? outline->left_over : at.span;
        quoted_line = at.line;
    }
    for (size_t i = 0; i < count && i < MOST_QUOTES; i++)
        problem->unread = pool_format(pool, "%s%s“%s”", problem->unread, i ? " " : "",
                                      first_words(pool, text + quotes[i].start,
                                                  quotes[i].end - quotes[i].start, QUOTED_COLUMNS));
    if (count > MOST_QUOTES)
        problem->unread = pool_format(pool, "%s …", problem->unread);
}
