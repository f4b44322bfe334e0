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

/* Goes through the spans of an entry, and then those of its lead that narrow it. */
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
    } while (at->line == lead && !span_is(at->span, NARROWING | A_SIGN));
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
    for (struct walk at = walk_of(entry); next_span(&at);) {
        const struct span *span = at.span;
        outline.is_nameless &= at.line->role != ROLE_MATHEMATICS || span->form == FORM_NONE ||
                               span->form == FORM_NAMELESS;
        outline.has_sign |= span_is(span, A_SIGN) && !at.line->is_marked;
        if (!may_narrow(&outline, at))
            continue;
        outline.says_positive |= span->meaning == MEANS_POSITIVE;
        outline.words_least |= span->meaning == MEANS_BOUND && span->is_worded && span->has_least;
        outline.unknown =
            !outline.unknown && span_is(span, NARROWING) ? span->letter : outline.unknown;
        if (span_is(span, A_QUESTION) &&
            (!outline.question ||
             (span_is(span, NARROWING) && !span_is(outline.question, NARROWING))))
            outline.question = span;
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
            nameless = FAULT_NO_UNKNOWN; /* it plainly asks for a remainder */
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
        if (is_on_problem && span_is(span, A_BOUND) && span->letter && !is_applied(outline, at))
            return (struct fault){FAULT_STRAY_BOUND, span->start};
        if (is_on_problem && span_is(span, A_PROBLEM) &&
            are_other_letters(span->letter, outline->unknown))
            return (struct fault){FAULT_TWO_UNKNOWNS, span->start};
    }
    return (struct fault){outline->form == FORM_NAMELESS ? nameless : FAULT_NONE,
                          outline->first->at};
}

static bool is_below_one(const struct problem *problem) {
    return problem->range.most && mpz_sgn(problem->range.most) <= 0;
}

/* The bound that a question lacks may be among the words that were not read. */
static struct fault fault_of_question(const struct entry *entry, const struct outline *outline,
                                      const struct problem *problem) {
    const enum asked asked = problem->asked;
    const bool needs_most = asked == ASKED_LARGEST || asked == ASKED_COUNT || asked == ASKED_SUM;
    const bool needs_least = asked != ASKED_LARGEST && asked != ASKED_CLOSEST;
    if ((!needs_most || problem->range.most) && (!needs_least || problem->range.least))
        return (struct fault){0};
    const struct span *unread = NULL;
    for (struct walk at = walk_of(entry); next_span(&at);) {
        unread = unread || at.line->is_marked || !span_is(at.span, UNREAD) ? unread : at.span;
        if (unread && span_is(at.span, UNREAD) && at.span->has_most)
            return (struct fault){FAULT_WORDING, unread->start};
    }
    return (struct fault){FAULT_ENDLESS, outline->question->start};
}

static bool is_left_over(const struct outline *outline, const struct problem *problem,
                         struct walk at) {
    const struct span *span = at.span;
    const bool is_title = at.line->role == ROLE_TITLE;
    const enum form form = outline->form;
    if ((at.line->is_marked && !is_title) || is_applied(outline, at))
        return false;
    /* "Inverses" may stand over 3x ≡ 1, but beside it, the word asks for more. */
    if (span->meaning == MEANS_WISH && span->wish == MEANS_INVERSE)
        return form != FORM_INVERSE &&
               !(has_family(form) && problem->count == 1 && is_one(problem->congruences->c) &&
                 at.line != outline->first);
    if (span->meaning == MEANS_WISH)
        return span->wish == MEANS_GCD ? has_family(form) : form != FORM_MULTIPLE;
    if (span->meaning == MEANS_EACH) /* of these, and yet they are one system */
        return form == FORM_SYSTEM && !outline->names_system &&
               at.entry->end->role != ROLE_MATHEMATICS && !outline->first->is_worded;
    if (span->meaning == MEANS_LETTER)
        return !is_title && has_family(form) && are_other_letters(span->letter, outline->unknown);
    if (span_is(span, A_QUESTION))
        return span->asked != problem->asked || problem->asked_number;
    if (!span_is(span, A_SIGN))
        return span_is(span, NARROWING) || (span_is(span, UNREAD) && !is_title);
    if (is_title)
        return !outline->has_sign && (problem->range.least || is_below_one(problem));
    /* Some count 0 among the natural numbers. */
    return !outline->says_positive && !problem->range.least && !outline->excludes_zero &&
           (problem->asked == ASKED_COUNT || problem->asked == ASKED_NTH);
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

/* With no lower bound the answer is positive, unless the question itself looks further. */
static void settle_range(const struct outline *outline, struct problem *problem) {
    const bool is_open =
        !outline->has_sign && (is_below_one(problem) || problem->asked == ASKED_CLOSEST);
    if ((outline->says_positive && !outline->words_least) || (!problem->range.least && !is_open))
        problem_raise_least(problem, from_long(&problem->numbers, 1));
    else if (outline->has_sign)
        problem_raise_least(problem, from_long(&problem->numbers, 0));
    if (!problem->range.least && !outline->question)
        problem->asked = ASKED_LARGEST;
}

struct outline build_problem(const struct list *list, const struct entry *entry,
                             struct problem *problem) {
    struct outline outline = outline_of(entry);
    *problem = (struct problem){
        .title = "", .unread = "", .unknown = outline.unknown ? outline.unknown : 'x'};
    outline.fault = apply_spans(entry, &outline, problem);
    quote_left_over(list->text.bytes, entry, &outline, problem);
    settle_range(&outline, problem);
    if (outline.question && outline.fault.cause == FAULT_NONE)
        outline.fault = fault_of_question(entry, &outline, problem);
    if (!has_family(outline.form))
        problem->kind = outline.form == FORM_GCD ? KIND_GCD : KIND_EQUATION;
    else if (problem->asked != ASKED_SMALLEST || problem->range.most ||
             !is_one(problem->range.least))
        problem->kind = KIND_BOUNDED; /* x > 0 is no more than is always asked */
    else
        problem->kind = problem->count == 1 ? KIND_CONGRUENCE : KIND_SYSTEM;
    return outline;
}
