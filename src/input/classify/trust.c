/* Which spans of a line count, given those beside them. */
#include "input/classify/summary.h"

#include <ctype.h>

/* A hint is no part of the problem, but for its bounds. After a problem it runs to the next label.
 */
static void leave_hints_unread(struct span *span, const struct span *end) {
    for (bool is_hint = false, has_problem = false; span < end; span++) {
        if (is_hint && (states_problem(span) || (narrows(span) && !is_bound(span)) ||
                        is_unread(span) || span->meaning == MEANS_BROKEN))
            leave_unread(span);
        has_problem |= states_problem(span);
        is_hint = span->meaning == MEANS_HINT ||
                  (is_hint && !is_label(span) && (has_problem || span->meaning != MEANS_STOP));
    }
}

/* Whether the word or letter beside a formula in symbols may have been meant as part of it. */
static void check_touching(struct span *last, struct span *span, const struct span *end,
                           const char *folded) {
    const bool touches = last->end == span->start &&
                         isalnum((unsigned char)folded[last->end - 1]) &&
                         isalnum((unsigned char)folded[span->start]);
    const bool follows_formula = last->form != FORM_NONE && !last->is_worded;
    struct span *word = follows_formula ? span : last;
    if (touches && word->meaning == MEANS_UNREAD &&
        (follows_formula || (span->form != FORM_NONE && !span->is_worded)))
        set_fault(word, (struct fault){FAULT_TOUCHING_WORD, word->start});
    if (follows_formula && span->meaning == MEANS_LETTER &&
        isdigit((unsigned char)folded[last->end - 1]) && (span + 1 == end || ends_clause(span + 1)))
        set_fault(span, (struct fault){FAULT_UNEXPECTED, span->start});
}

/* What a bound in words would be about. */
struct subject {
    bool is_named, is_doubted;
};

static bool holds(const struct span *bound, const struct span *end, struct subject subject,
                  const char *folded) {
    const struct span *next = bound + 1;
    /* "After 9" could be about anything, and "over 9 days" is not about the unknown. */
    const bool needs_subject =
        (unsigned char)folded[bound->start] < 0x80 && !isdigit((unsigned char)folded[bound->start]);
    if (next < end && (next->meaning == MEANS_UNREAD || next->meaning == MEANS_HEADING) &&
        isalpha((unsigned char)folded[next->start]))
        return false;
    return bound->meaning == MEANS_BOUND ||
           (!subject.is_doubted && (subject.is_named || !needs_subject));
}

static struct subject subject_after(const struct span *span, struct subject subject) {
    if (span->meaning == MEANS_LETTER || span->meaning == MEANS_SUBJECT ||
        span->meaning == MEANS_THING || span->form != FORM_NONE || gives_sign(span) ||
        narrows(span))
        return (struct subject){true, false};
    if (span->meaning == MEANS_UNREAD || span->meaning == MEANS_ASK)
        return (struct subject){false, span->meaning == MEANS_UNREAD};
    return (struct subject){subject.is_named, subject.is_doubted && !ends_clause(span)};
}

/* In "a above 9" it is a letter, but not in "a nonnegative x". */
static bool names_letter(const struct span *before, const struct span *bound) {
    return before->meaning == MEANS_LETTER ||
           (before->meaning == MEANS_SUBJECT && bound->meaning == MEANS_COMPARISON);
}

void distrust_neighbours(struct span *first, struct span *end, const char *folded, bool is_title) {
    leave_hints_unread(first, end);
    bool has_problem = false;
    for (const struct span *span = first; span < end; span++)
        has_problem |= states_problem(span);
    const bool is_only_story = /* "A number above 100, he said." */
        !has_problem && !is_title && has_meaning(first, end, MEANS_UNREAD) &&
        !has_meaning(first, end, MEANS_ASK);
    const bool is_in_words = has_meaning(first, end, MEANS_REMAINDER);
    struct subject subject = {0};
    const struct span *clause_end = first;
    bool is_understood = true;
    for (struct span *span = first; span < end; span++) {
        if (span > first)
            check_touching(span - 1, span, end, folded);
        if (span == clause_end) {
            for (is_understood = true; clause_end < end && !ends_clause(clause_end++);)
                is_understood &= is_title || !is_unread(clause_end - 1);
        }
        if (is_bound(span) && span->is_worded) {
            span->letter = span > first && names_letter(span - 1, span) ? span[-1].letter : 0;
            subject.is_named |= is_in_words && span + 1 < end && span[1].meaning == MEANS_THING;
            if (!holds(span, end, subject, folded) || (is_only_story && !span->letter))
                leave_unread(span);
        } else if (!is_understood && !is_bound(span) &&
                   (narrows(span) || span->meaning == MEANS_WISH)) {
            leave_unread(span);
        }
        subject = subject_after(span, subject);
    }
}
