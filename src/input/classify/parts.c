/* The spans of a line → what it says. A line that holds several problems has a part for each. */
#include "input/classify/classify.h"

#include "base/memory.h"

#include <string.h>

struct line *add_line(struct classifier *classifier, enum role role, size_t start, size_t end) {
    static struct span no_spans[1];
    struct document *document = classifier->document;
    document->lines = reserve(document->lines, &document->line_capacity, document->line_count + 1,
                              sizeof *document->lines);
    struct line *line = &document->lines[document->line_count++];
    *line = (struct line){(uint32_t)start, (uint32_t)end, .role = role,
                          .after_gap = classifier->after_gap, .is_marked = role == ROLE_TITLE};
    line->spans = line->end_of_spans = no_spans;
    line->in_ending = role == ROLE_STORY && line[-1].in_ending && !line->after_gap;
    line->is_numbered = role != ROLE_TITLE && line[-1].role == ROLE_STORY && line[-1].is_numbered;
    classifier->after_gap = classifier->after_question = false;
    return line;
}

/* What the line's instruction asks of the pairs under it, given what the one before asked. */
static struct span operation_after(const struct span *first, const struct span *end,
                                   struct span operation) {
    const bool instructs = has_meaning(first, end, MEANS_ASK) ||
                           has_meaning(first, end, MEANS_EACH) ||
                           has_meaning(first, end, MEANS_COLON);
    enum meaning named = MEANS_NOTHING;
    for (const struct span *span = first; instructs && span < end; span++) {
        if (span->meaning == MEANS_OPERATION && named && span->operation != named)
            return (struct span){0};
        operation =
            span->meaning == MEANS_OPERATION || span->meaning == MEANS_ASK ? *span : operation;
        named = span->meaning == MEANS_OPERATION ? span->operation : named;
    }
    return operation;
}

static bool stands_alone(enum form form) {
    return form != FORM_NONE && form != FORM_EQUATION && !can_join(form);
}

/* A label or an instruction starts a new part if the problem before it had one too. */
static struct span *end_of_part(struct span *first, struct span *end) {
    enum { HAS_LABEL = 1, HAS_INSTRUCTION = 2 };
    unsigned own = 0;
    unsigned next = 0;
    enum form form = FORM_NONE;
    struct span *cut = NULL;
    for (struct span *span = first; span < end; span++) {
        if (span_is(span, A_LABEL) || span->meaning == MEANS_ASK) {
            next |= span_is(span, A_LABEL) ? HAS_LABEL : HAS_INSTRUCTION;
            cut = cut ? cut : span;
        } else if (span_is(span, A_PROBLEM)) {
            if ((own & next) || (stands_alone(form) && stands_alone(span->form)))
                return cut ? cut : span;
            own = form == FORM_NONE ? next : own;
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
        if (span_is(between, PROSE) && !last->is_worded && !span->is_worded)
            return (struct fault){FAULT_WORD_BETWEEN, between->start};
        if (span_is(between, A_LABEL) &&
            (last->form == FORM_COEFFICIENT || span->form == FORM_COEFFICIENT))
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

/* Returns a fault if the spans are no one sound problem. */
static struct fault summarise(struct line *line, struct span *first, struct span *end) {
    struct fault fault = {0};
    const struct span *last = NULL; /* of the formulas so far */
    for (struct span *span = first, *story = first; span < end; span++) {
        /* Numbers are only story if they come before what leads up to the problem. */
        const bool leads_up = span->meaning == MEANS_ASK || span->meaning == MEANS_COLON ||
                              (span->meaning == MEANS_LINK && !line->asks);
        for (; !last && leads_up && story < span; story++) {
            if (span_is(story, UNREAD))
                leave_unread(story);
        }
        line->label = !last && span_is(span, A_LABEL) ? span->meaning : line->label;
        line->is_numbered |=
            !last && span_is(span, A_LABEL) && span > first && span[-1].meaning == MEANS_NUMBERING;
        line->has_sign |= span_is(span, A_SIGN);
        line->asks |= !last && span->meaning == MEANS_ASK;
        line->leads |= span_is(span, NARROWING | A_SIGN) && !last && !line->label;
        line->narrows |= span_is(span, NARROWING);
        line->has_question |= span->meaning == MEANS_QUESTION;
        line->has_prose |= span_is(span, PROSE);
        line->has_tag |= span->meaning == MEANS_TAG;
        line->is_worded |= span->meaning == MEANS_REMAINDER;
        if ((span->meaning == MEANS_SYSTEM && !line->system) || span->meaning == MEANS_SYSTEMS)
            line->system = span->meaning;
        if (span->meaning == MEANS_BROKEN && fault.cause == FAULT_NONE)
            fault = (struct fault){span->cause, span->fault_at};
        if (!span_is(span, A_PROBLEM))
            continue;
        if (last && fault.cause == FAULT_NONE)
            fault = fault_in_joining(last, span, line->unknown);
        line->at = last ? line->at : span->start;
        line->form = last ? FORM_SYSTEM : span->form;
        line->unknown = line->unknown ? line->unknown : span->letter;
        last = span;
    }
    line->asks |= last && line->has_question;
    /* "Such that" ends a line that has a system under it. */
    const struct span *word = end - 1 - (end - first > 1 && end[-1].meaning == MEANS_COLON);
    if (!line->system && line->asks && !has_meaning(first, end, MEANS_EACH) &&
        (word->meaning == MEANS_LINK || has_meaning(first, end, MEANS_TOGETHER)))
        line->system = MEANS_SYSTEMS;
    return fault;
}

static bool is_part_of_label(const struct span *span) {
    return span->meaning == MEANS_NUMBERING || span->meaning == MEANS_FILLER ||
           span->meaning == MEANS_COLON;
}

/* A label takes in the word before it, as in "Exercise 2", and whatever touches it, as in "Q4:". */
static void keep_labels(struct line *line, const struct span *first, const struct span *end) {
    bool is_opening = true;
    for (const struct span *span = first; span < end && !span_is(span, A_PROBLEM); span++) {
        const struct span *from = span - (span > first && span[-1].meaning == MEANS_NUMBERING);
        const struct span *to =
            span + (span + 1 < end && span[1].start == span->end && is_part_of_label(span + 1));
        const uint32_t at = from->start - line->start;
        const uint32_t length = to->end - from->start;
        if (span_is(span, A_LABEL) && (is_opening || line->form) && at <= UINT16_MAX &&
            length <= UINT8_MAX)
            line->labels[line->labels[0].length > 0] =
                (struct label_place){(uint16_t)at, (uint8_t)length};
        is_opening &= span_is(span, A_PAUSE) || is_part_of_label(span);
    }
}

static void keep_spans(struct classifier *classifier, struct line *line, struct span *first,
                       const struct span *end) {
    size_t count = 0;
    for (const struct span *span = first; span < end; span++) {
        if (span_is(span, A_PROBLEM | NARROWING | A_QUESTION | A_SIGN | A_DEMAND | UNREAD))
            first[count++] = *span;
    }
    if (!count)
        return;
    line->spans = memcpy(pool_allocate(&classifier->document->pool, count, sizeof *first), first,
                         count * sizeof *first);
    line->end_of_spans = line->spans + count;
}

void add_marked_part(struct classifier *classifier) {
    struct span *first = classifier->scanner.spans;
    struct span *end = end_of_part(first, first + classifier->scanner.count);
    const enum role role = classifier->context.mark == '#' ? ROLE_TITLE : ROLE_STORY;
    struct line *line = add_line(classifier, role, classifier->start, classifier->end);
    line->is_marked = true;
    const struct line unsaid = *line;
    if (summarise(line, first, end).cause == FAULT_NONE)
        keep_spans(classifier, line, first, end);
    else
        *line = unsaid;
}

/* A semicolon parts problems as often as it joins them, unless it follows several congruences. */
static bool leaves_open(const struct classifier *classifier, const struct line *line,
                        struct span last) {
    const struct folded *folded = &classifier->scanner.line;
    return last.meaning == MEANS_COMMA && !folded->closes_system && !classifier->is_padded &&
           (line->form == FORM_SYSTEM || folded->text.bytes[last.start] == ',');
}

void add_parts(struct classifier *classifier) {
    struct line_context *context = &classifier->context;
    const struct scanner *scanner = &classifier->scanner;
    const struct span last = scanner->seen.last;
    struct span *span = scanner->spans;
    struct span *end = span + scanner->count;
    const bool runs_on = classifier->after_and || span->meaning == MEANS_AND;
    context->instruction = operation_after(span, end, context->instruction);
    context->last_label = scanner->context.last_label;
    struct line *line = NULL;
    for (struct span *next; !line || span < end; span = next) {
        next = end_of_part(span, end);
        line = add_line(classifier, ROLE_STORY, line ? span->start : classifier->start,
                        next < end ? next->start : classifier->end);
        const struct fault fault = summarise(line, span, next);
        keep_labels(line, span, next);
        keep_spans(classifier, line, span, next);
        faults_add(&classifier->document->faults, fault.cause, fault.at);
        line->role = fault.cause ? ROLE_FAULTY : line->form ? ROLE_MATHEMATICS : ROLE_STORY;
        line->in_ending &= line->role == ROLE_STORY;
        line->may_be_gcd = scanner->seen.dropped_brackets && last.is_pair &&
                           !scanner->context.instruction.operation;
        line->doubt = scanner->seen.has_two_readings ? DOUBT_COMMAS : FAULT_NONE;
        line->after_comma = classifier->after_comma && !classifier->in_system && !line->after_gap &&
                            !line->label && can_join(line[-1].form) && can_join(line->form);
        line->is_tied = classifier->in_system || (runs_on && !line->label) ||
                        (line->after_comma && line[-1].form == FORM_SYSTEM);
    }
    if (line->role == ROLE_STORY)
        return;
    context->follows_pair = last.is_pair || context->is_row;
    classifier->after_and = last.meaning == MEANS_AND;
    classifier->after_comma = leaves_open(classifier, line, last);
}
