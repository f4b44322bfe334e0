/* An entry → its problem. This alone says which spans are used, and quotes the rest. */
#include "input/group/group.h"

#include "base/arithmetic.h"
#include "input/lex/lexer.h"
#include "text/number.h"

void apply_span(const struct span *span, struct problem *problem) {
    struct pool *pool = &problem->numbers;
    if (is_small(span)) {
        problem_add(problem, from_long(pool, span->numbers[0]), from_long(pool, span->numbers[1]),
                    from_long(pool, span->numbers[2]));
    } else if (span->symbols) {
        const struct lexer lexer = lexer_at(span->symbols, 0, ANY_GROUPING);
        parse_statement(problem, span->meaning, &lexer);
    }
}

/* Goes through the spans of an entry, and then those of its lead that narrow it or say what is
 * sought. */
struct walk {
    const struct entry *entry;
    const struct line *line;
    const struct span *span, *next;
};

static struct walk walk_of(const struct entry *entry) {
    return (struct walk){entry, entry->first, NULL, entry->first->spans};
}

static bool next_span(struct walk *at) {
    const struct line *lead = at->entry->lead;
    do {
        while (at->next == at->line->end_of_spans) {
            const bool is_last = at->line + 1 == at->entry->end;
            if (at->line == lead || (is_last && !lead))
                return false;
            at->line = is_last ? lead : at->line + 1;
            at->next = at->line->spans;
        }
        at->span = at->next++;
    } while (at->line == lead && !span_is(at->span, NARROWING | A_SIGN | A_SUBJECT));
    return true;
}

static bool may_narrow(const struct outline *outline, struct walk at) {
    return !at.line->is_marked && has_family(outline->form) &&
           !are_other_letters(at.span->letter, outline->unknown);
}

static bool is_applied(const struct outline *outline, struct walk at) {
    if (span_is(at.span, A_QUESTION))
        return at.span == outline->question;
    return span_is(at.span, A_PROBLEM) ? at.line->role == ROLE_MATHEMATICS
                                       : span_is(at.span, NARROWING) && may_narrow(outline, at);
}

/* "Nonnegative", which unlike other bounds can be asked of an equation. */
static bool is_least_in_words(const struct span *span) {
    return span->meaning == MEANS_BOUND && span->is_worded && span->has_least && !span->has_most;
}

/* In "the smallest of all" and "the sum of all", all gives way; and the smallest does in "the
 * largest, from the smallest up". */
static int rank_of(const struct span *question) {
    return !question                             ? 0
           : question->asked == ASKED_ALL        ? 1
           : question->meaning == MEANS_SMALLEST ? 2
                                                 : 3;
}

static void take_in(struct outline *outline, struct walk at) {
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
    outline->words_least |= is_least_in_words(span);
    if (!outline->unknown && span_is(span, NARROWING))
        outline->unknown = span->letter;
    if (span_is(span, A_QUESTION) && rank_of(span) > rank_of(outline->question))
        outline->question = span;
}

static struct outline outline_of(const struct entry *entry) {
    struct outline outline = {entry->first, .is_nameless = true};
    while (outline.first->role != ROLE_MATHEMATICS)
        outline.first++;
    for (const struct line *line = entry->first; line < entry->end; line++) {
        outline.asks |= !line->is_marked && line->asks;
        outline.names_system |= !line->is_marked && line->system;
        if (line->role != ROLE_MATHEMATICS)
            continue;
        outline.form = line == outline.first ? line->form : FORM_SYSTEM;
        outline.unknown = outline.unknown ? outline.unknown : line->unknown;
    }
    const struct span *unread = NULL;
    for (struct walk at = walk_of(entry); next_span(&at);) {
        const struct span *span = at.span;
        if (at.line->is_marked)
            continue;
        outline.is_nameless &= at.line->role != ROLE_MATHEMATICS || span->form == FORM_NONE ||
                               span->form == FORM_NAMELESS;
        unread = !unread && span_is(span, UNREAD) ? span : unread;
        if (span_is(span, UNREAD) && span->has_most)
            outline.unread_bound = unread;
        take_in(&outline, at);
    }
    return outline;
}

/* It stops at a fault. */
static struct fault apply_spans(const struct entry *entry, struct outline *outline,
                                struct problem *problem) {
    size_t digits = 0;
    enum cause nameless = FAULT_NAMELESS;
    for (struct walk at = walk_of(entry); next_span(&at);) {
        const struct span *span = at.span;
        const bool is_on_problem = at.line->role == ROLE_MATHEMATICS && at.line != entry->lead;
        size_t i = problem->count;
        if (is_on_problem && span->form == FORM_NAMELESS && span->is_worded)
            nameless = FAULT_ONLY_REMAINDER;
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
    return (struct fault){outline->form == FORM_NAMELESS ? nameless : FAULT_NONE,
                          outline->first->at};
}

static bool is_wish_unmet(const struct outline *outline, const struct problem *problem,
                          struct walk at) {
    const enum form form = outline->form;
    /* A title may name a topic, and asks nothing of a formula that speaks for itself. */
    if (at.line->role == ROLE_TITLE && !outline->is_nameless && form != FORM_INVERSE)
        return false;
    if (at.span->wish != MEANS_INVERSE)
        return at.span->wish == MEANS_GCD ? has_family(form) : form != FORM_MULTIPLE;
    /* "Inverses" may stand over 3x ≡ 1, but beside it, the word asks for more. */
    return form != FORM_INVERSE && !(has_family(form) && problem->count == 1 &&
                                     is_one(problem->congruences->c) && at.line != outline->first);
}

/* "Each" of these, and yet they are one system. It may instead be about systems that follow. */
static bool is_each_unmet(const struct outline *outline, const struct entry *entry) {
    const struct line *next = entry->end;
    const bool has_more = next->role == ROLE_MATHEMATICS &&
                          (next->label || is_bare(next->form) || next->form == FORM_SYSTEM);
    return outline->form == FORM_SYSTEM && !outline->names_system && !has_more &&
           !outline->first->is_worded;
}

static bool is_question_unmet(const struct outline *outline, struct problem *problem,
                              enum asked asked) {
    if (asked == ASKED_ALL)
        return outline->question ? outline->question->asked == ASKED_CLASSES
                                 : has_more_solutions(problem, outline->form);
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

static bool is_left_over(const struct outline *outline, struct problem *problem, struct walk at) {
    const struct span *span = at.span;
    const bool is_title = at.line->role == ROLE_TITLE;
    if ((at.line->is_marked && !is_title) || is_applied(outline, at))
        return false;
    if (span->meaning == MEANS_WISH)
        return is_wish_unmet(outline, problem, at);
    if (span->meaning == MEANS_EACH)
        return is_each_unmet(outline, at.entry);
    if (span->meaning == MEANS_LETTER)
        return !is_title && has_family(outline->form) &&
               are_other_letters(span->letter, outline->unknown);
    if (span_is(span, A_QUESTION))
        return is_question_unmet(outline, problem, span->asked);
    if (span_is(span, A_SIGN) || (outline->form == FORM_EQUATION && is_least_in_words(span)))
        return is_sign_unmet(outline, problem, at);
    return span_is(span, NARROWING) || (span_is(span, UNREAD) && !is_title);
}

/* Left-over spans with nothing used between them are quoted as one. */
static void quote_left_over(const char *text, const struct entry *entry, struct outline *outline,
                            struct problem *problem) {
    enum { MOST_QUOTES = 3, QUOTED_COLUMNS = 30 };
    struct pool *pool = &problem->words;
    struct span pieces[MOST_QUOTES + 1];
    size_t count = 0;
    const struct line *open = NULL;
    for (struct walk at = walk_of(entry); count <= MOST_QUOTES && next_span(&at);) {
        open = is_applied(outline, at) ? NULL : open;
        if (!is_left_over(outline, problem, at))
            continue;
        if (at.line != open)
            pieces[count++] = *at.span;
        pieces[count - 1].end = at.span->end;
        outline->left_over = outline->left_over ? outline->left_over : at.span;
        open = at.line;
    }
    for (size_t i = 0; i < count && i < MOST_QUOTES; i++)
        problem->unread = pool_format(pool, "%s%s“%s”", problem->unread, i ? " " : "",
                                      first_words(pool, text + pieces[i].start,
                                                  pieces[i].end - pieces[i].start, QUOTED_COLUMNS));
    if (count > MOST_QUOTES)
        problem->unread = pool_format(pool, "%s …", problem->unread);
}

struct outline build_problem(const struct list *list, const struct entry *entry,
                             struct problem *problem) {
    struct outline outline = outline_of(entry);
    *problem = (struct problem){
        .title = "", .unread = "", .unknown = outline.unknown ? outline.unknown : 'x'};
    outline.fault = apply_spans(entry, &outline, problem);
    outline.has_least = problem->range.least != NULL;
    const struct fault fault = settle_question(&outline, problem);
    outline.fault = outline.fault.cause ? outline.fault : fault;
    quote_left_over(list->text.bytes, entry, &outline, problem);
    if (!has_family(outline.form))
        problem->kind = outline.form == FORM_GCD ? KIND_GCD : KIND_EQUATION;
    else if (problem->asked != ASKED_SMALLEST || problem->range.most ||
             !is_one(problem->range.least))
        problem->kind = KIND_BOUNDED; /* x > 0 is no more than is always asked */
    else
        problem->kind = problem->count == 1 ? KIND_CONGRUENCE : KIND_SYSTEM;
    return outline;
}
