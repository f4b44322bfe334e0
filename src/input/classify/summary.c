#include "input/classify/summary.h"

struct wish wish_after(const struct span *first, const struct span *end, struct wish before) {
    const bool instructs = has_meaning(first, end, MEANS_ASK) ||
                           has_meaning(first, end, MEANS_EACH) ||
                           has_meaning(first, end, MEANS_COLON);
    struct wish wish = before;
    enum meaning wished = MEANS_NOTHING;
    for (const struct span *span = first; span < end; span++) {
        if (span->meaning == MEANS_ASK)
            wish = (struct wish){0};
        if (span->meaning != MEANS_WISH || !instructs)
            continue;
        if (wished && span->wish.kind != wished)
            return (struct wish){0};
        wish = span->wish;
        wished = wish.kind;
    }
    return wish;
}

static bool stands_alone(enum form form) {
    return form != FORM_NONE && form != FORM_EQUATION && !can_join(form);
}

/* A label or an instruction starts a problem if the problem before it had one too. */
struct span *end_of_part(struct span *first, struct span *end) {
    enum { HAS_LABEL = 1, HAS_INSTRUCTION = 2 };
    unsigned own = 0;
    unsigned next = 0;
    enum form form = FORM_NONE;
    struct span *cut = NULL;
    for (struct span *span = first; span < end; span++) {
        if (is_label(span) || span->meaning == MEANS_ASK) {
            *(form == FORM_NONE ? &own : &next) |= is_label(span) ? HAS_LABEL : HAS_INSTRUCTION;
            cut = cut || form == FORM_NONE ? cut : span;
        } else if (states_problem(span)) {
            if ((own & next) || (stands_alone(form) && stands_alone(span->form)))
                return cut ? cut : span;
            form = span->form;
            cut = NULL;
            next = 0;
        }
    }
    return end;
}

/* Why a formula cannot be in one system with the `last` before it. */
static struct fault fault_in_joining(const struct span *last, const struct span *span,
                                     int32_t unknown) {
    enum cause cause = FAULT_NONE;
    for (const struct span *between = last + 1; between < span; between++) {
        if (is_prose(between) && !last->is_worded && !span->is_worded)
            return (struct fault){FAULT_WORD_BETWEEN, between->start};
        if (is_label(between) && (last->form == FORM_COEFFICIENT || span->form == FORM_COEFFICIENT))
            cause = FAULT_SEVERAL_PROBLEMS;
    }
    if (last->form == FORM_EQUATION || span->form == FORM_EQUATION)
        cause = FAULT_EQUATIONS;
    else if (!can_join(last->form) || !can_join(span->form))
        cause = FAULT_SEVERAL_PROBLEMS;
    else if (are_other_letters(span->letter, unknown))
        cause = FAULT_TWO_UNKNOWNS;
    else if (span->is_worded && !span->letter && last->is_worded && last->letter &&
             last->form != FORM_PLAIN)
        cause = FAULT_WHOSE_REMAINDER;
    return (struct fault){cause, span->start};
}

/* Whether it leads up to the problem, so that the numbers before it are only story. */
static bool starts_afresh(const struct span *span, bool asks) {
    return span->meaning == MEANS_ASK || span->meaning == MEANS_COLON ||
           (span->meaning == MEANS_LINK && !asks);
}

/* "Such that" ends a line that has a system under it. */
static bool hints_at_system(const struct span *first, const struct span *end) {
    const struct span *last = end - 1 - (end - first > 1 && end[-1].meaning == MEANS_COLON);
    return (last->meaning == MEANS_LINK || has_meaning(first, end, MEANS_TOGETHER)) &&
           !has_meaning(first, end, MEANS_EACH);
}

struct summary summarise(struct span *first, struct span *end, struct fault *fault) {
    struct summary summary = {0};
    const struct span *last = NULL; /* of the formulas so far */
    struct span *story_end = first;
    for (struct span *span = first; span < end; span++) {
        for (; !last && starts_afresh(span, summary.asks) && story_end < span; story_end++) {
            if (is_unread(story_end))
                leave_unread(story_end);
        }
        if (!last && is_label(span))
            summary.label = span->meaning;
        summary.asks |= !last && span->meaning == MEANS_ASK;
        summary.leads |= narrows(span) && !last && !summary.label;
        summary.narrows |= narrows(span);
        summary.has_question |= narrows(span) && span->meaning == MEANS_QUESTION;
        summary.has_prose |= is_prose(span);
        summary.has_tag |= span->meaning == MEANS_TAG;
        if ((span->meaning == MEANS_SYSTEM && !summary.system) || span->meaning == MEANS_SYSTEMS)
            summary.system = span->meaning;
        if (span->meaning == MEANS_BROKEN && fault->cause == FAULT_NONE)
            *fault = (struct fault){span->cause, span->fault_at};
        if (!states_problem(span))
            continue;
        if (last && fault->cause == FAULT_NONE)
            *fault = fault_in_joining(last, span, summary.unknown);
        summary.at = last ? summary.at : span->start;
        summary.form = last ? FORM_SYSTEM : span->form;
        summary.unknown = summary.unknown ? summary.unknown : span->letter;
        summary.is_worded |= span->meaning == MEANS_REMAINDER;
        last = span;
    }
    summary.asks |= last && summary.has_question;
    if (!summary.system && summary.asks && hints_at_system(first, end))
        summary.system = MEANS_SYSTEMS;
    return summary;
}
