#include "input/group/walk.h"

bool next_span(struct walk *at) {
    const struct line *lead = at->group->lead;
    do {
        while (at->next == at->line->end_of_spans) {
            const bool is_last = at->line + 1 == at->group->end;
            if (at->line == lead || (is_last && !lead))
                return false;
            at->line = is_last ? lead : at->line + 1;
            at->next = at->line->spans;
        }
        at->span = at->next++;
    } while (at->line == lead && !span_is(at->span, NARROWING | A_SIGN | A_SUBJECT));
    return true;
}

bool may_narrow(const struct outline *outline, struct walk at) {
    return !at.line->is_marked && has_evenly_spaced_solutions(outline->form) &&
           !are_other_letters(at.span->letter, outline->unknown);
}

bool is_applied(const struct outline *outline, struct walk at) {
    if (span_is(at.span, A_QUESTION))
        return at.span == outline->question;
    return span_is(at.span, A_PROBLEM) ? at.line->role == ROLE_MATHEMATICS
                                       : span_is(at.span, NARROWING) && may_narrow(outline, at);
}
