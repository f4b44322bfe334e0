/* Which spans of a line count, given those beside them. */
#include "input/scan/scanner.h"

#include <ctype.h>
#include <string.h>

/* A line of bare numbers, or a row of a table, was meant as a pair. Blames what spoils it. */
static void blame_spoilt_pair(struct span *first, const struct span *end, bool is_row) {
    struct span *spoilt = NULL;
    for (struct span *span = first; span < end && (!spoilt || spoilt->is_plain_number); span++)
        spoilt = span_is(span, UNREAD | PROSE) || span->meaning == MEANS_BROKEN ? span : spoilt;
    spoilt = spoilt ? spoilt : first;
    const bool is_about_cell = spoilt->cause == FAULT_NOT_WHOLE || is_limit(spoilt->cause) ||
                               (spoilt->meaning == MEANS_BROKEN && !spoilt->is_formula);
    if (is_about_cell || (spoilt->cause && !is_row && !has_meaning(first, end, MEANS_COMMA)))
        set_fault(spoilt, spoilt->cause, spoilt->fault_at);
    else
        set_fault(spoilt, FAULT_CELL, spoilt->start);
}

/* A hint is no part of the problem, but for its bounds. After a problem it runs to the next label.
 * Returns whether there is a problem. */
static bool leave_hints_unread(struct span *span, const struct span *end) {
    bool has_problem = false;
    for (bool is_hint = false; span < end; span++) {
        if (is_hint && !span_is(span, A_BOUND) &&
            (span_is(span, A_PROBLEM | NARROWING | UNREAD) || span->meaning == MEANS_BROKEN))
            leave_unread(span);
        has_problem |= span_is(span, A_PROBLEM);
        is_hint = span->meaning == MEANS_HINT || (is_hint && !span_is(span, A_LABEL) &&
                                                  (has_problem || span->meaning != MEANS_STOP));
    }
    return has_problem;
}

/* Blames a word or letter beside a formula in symbols, if it may have been meant as part of it. */
static void check_touching(struct span *last, struct span *span, const struct span *end,
                           const char *folded) {
    const bool touches = last->end == span->start &&
                         isalnum((unsigned char)folded[last->end - 1]) &&
                         isalnum((unsigned char)folded[span->start]);
    const bool follows_formula = last->form != FORM_NONE && !last->is_worded;
    struct span *word = follows_formula ? span : last;
    if (touches && word->meaning == MEANS_UNREAD &&
        (follows_formula || (span->form != FORM_NONE && !span->is_worded)))
        set_fault(word, FAULT_TOUCHING_WORD, word->start);
    const bool follows_digit = is_digit(folded[last->end - 1]);
    if (follows_formula && span->meaning == MEANS_LETTER && follows_digit &&
        !memchr(folded + last->end, '$', span->start - last->end) &&
        (span + 1 == end || span_is(span + 1, A_PAUSE)))
        set_fault(span, FAULT_UNEXPECTED, span->start);
    /* 5! may be 120, and in "mod 2^5 - 2 marks" the last number is the word's. */
    const bool claims_number = folded[span->start] == '!' ||
                               (span->meaning == MEANS_HEADING && !is_digit(folded[span->start]) &&
                                folded[span->start] != '-');
    if (follows_digit && claims_number && span_is(last, A_PROBLEM | NARROWING))
        leave_unread(span);
}

/* What a bound in words would be about. */
enum subject { NO_SUBJECT, NAMED, DOUBTED };

static bool bound_counts(const struct span *bound, const struct span *end, enum subject subject,
                         const char *folded) {
    const struct span *next = bound + 1;
    /* "After 9" could be about anything, and "over 9 days" is not about the unknown. */
    const bool needs_subject =
        (unsigned char)folded[bound->start] < 0x80 && !is_digit(folded[bound->start]);
    if (next < end && (next->meaning == MEANS_UNREAD || next->meaning == MEANS_HEADING) &&
        isalpha((unsigned char)folded[next->start]))
        return false;
    return bound->meaning == MEANS_BOUND || subject == NAMED ||
           (subject == NO_SUBJECT && !needs_subject);
}

static enum subject subject_after(const struct span *span, enum subject subject) {
    if (span_is(span, A_SUBJECT | A_PROBLEM | A_SIGN | NARROWING))
        return NAMED;
    if (span->meaning == MEANS_ASK || (subject == DOUBTED && span_is(span, A_PAUSE)))
        return NO_SUBJECT;
    return span->meaning == MEANS_UNREAD ? DOUBTED : subject;
}

/* The "a" is a letter in "a above 9", but not in "a nonnegative x". */
static bool names_letter(const struct span *before, const struct span *bound) {
    return before->meaning == MEANS_LETTER ||
           (before->meaning == MEANS_SUBJECT && bound->meaning == MEANS_COMPARISON);
}

void distrust_neighbours(struct scanner *scanner) {
    struct span *first = scanner->spans;
    const struct span *end = first + scanner->count;
    const char *folded = scanner->line.text.bytes;
    const bool is_title = scanner->context.mark == '#'; /* whose questions stay, for a doubt */
    if (!scanner->seen.has_problem && !scanner->context.mark &&
        (scanner->context.is_row || (!scanner->seen.has_words && scanner->seen.has_loose_number)))
        blame_spoilt_pair(first, end, scanner->context.is_row);
    const bool has_problem = leave_hints_unread(first, end);
    const bool is_only_story = /* "A number above 100, he said." */
        !has_problem && !is_title && has_meaning(first, end, MEANS_UNREAD) &&
        !has_meaning(first, end, MEANS_ASK);
    const bool is_in_words = has_meaning(first, end, MEANS_REMAINDER);
    enum subject subject = NO_SUBJECT;
    const struct span *clause_end = first;
    bool is_understood = true;
    for (struct span *span = first; span < end; span++) {
        if (span > first)
            check_touching(span - 1, span, end, folded);
        if (span == clause_end) {
            for (is_understood = true; clause_end < end && !span_is(clause_end++, A_PAUSE);)
                is_understood &= is_title || !span_is(clause_end - 1, UNREAD);
        }
        if (span_is(span, A_BOUND) && span->is_worded) {
            span->letter = span > first && names_letter(span - 1, span) ? span[-1].letter : 0;
            if (!subject && is_in_words && span + 1 < end && span[1].meaning == MEANS_THING)
                subject = NAMED;
            if (!bound_counts(span, end, subject, folded) || (is_only_story && !span->letter))
                leave_unread(span);
        } else if (!is_understood && !span_is(span, A_BOUND) &&
                   (span_is(span, NARROWING) || span->meaning == MEANS_OPERATION)) {
            leave_unread(span);
        }
        subject = subject_after(span, subject);
    }
}
