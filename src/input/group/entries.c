#include "input/group/group.h"

#include "base/memory.h"
#include "input/group/outline.h"

enum { MOST_SPANS_OF_LEAD = 64 }; /* since each part of the series reads them again */

static bool is_endless(const struct outline *outline) {
    const enum asked asked = outline->question->asked;
    const bool needs_most = asked == ASKED_LARGEST || asked == ASKED_COUNT || asked == ASKED_SUM;
    const bool needs_least = asked != ASKED_LARGEST && asked != ASKED_CLOSEST;
    return (needs_most && !outline->has_most) ||
           (needs_least && outline->is_negative && !outline->has_least && !outline->has_sign);
}

static uint32_t modulus_digits(const struct span *span) {
    uint32_t digits = span->is_small ? 0 : span->modulus_digits;
    for (int32_t rest = span->is_small ? span->numbers[2] : 0; rest; rest /= 10)
        digits++;
    return digits;
}

static struct fault fault_of_entry(const struct lines *lines, struct entry entry) {
    const struct outline outline = outline_of(lines, entry);
    size_t congruences = 0;
    size_t digits = 0;
    const struct span *unread = NULL;
    bool has_unread_end = false;
    for (struct span_walk at = walk_spans(lines, entry); next_span(&at);) {
        const struct span *span = at.span;
        const bool is_on_problem = at.line->role == ROLE_MATHEMATICS && at.line != entry.lead;
        if (span->form != FORM_NONE && is_applied(&outline, &at)) {
            congruences += span->is_small ? 1 : span->congruences;
            digits += modulus_digits(span);
        }
        unread = unread || at.line->is_marked || !is_unread(span) ? unread : span;
        has_unread_end |= unread && is_unread(span) && span->has_most;
        if (congruences > MOST_CONGRUENCES)
            return (struct fault){FAULT_TOO_MANY_CONGRUENCES, span->start};
        if (digits > MOST_MODULUS_DIGITS)
            return (struct fault){FAULT_TOO_LONG_MODULI, span->start};
        if (is_on_problem && span->meaning == MEANS_LOOSE_NUMBER)
            return (struct fault){FAULT_LOOSE_NUMBER, span->start};
        if (is_on_problem && is_bound(span) && span->letter && !is_applied(&outline, &at))
            return (struct fault){FAULT_STRAY_BOUND, span->start};
        if (is_on_problem && states_problem(span) &&
            are_other_letters(span->letter, outline.unknown))
            return (struct fault){FAULT_TWO_UNKNOWNS, span->start};
    }
    if (outline.form == FORM_NAMELESS)
        return (struct fault){FAULT_NAMELESS, outline.first->says.at};
    if (outline.question && is_endless(&outline))
        return has_unread_end ? (struct fault){FAULT_WORDING, unread->start}
                              : (struct fault){FAULT_ENDLESS, outline.question->start};
    return (struct fault){0};
}

/* One bare line among other problems has most likely been cut off from its system. */
static void check_lone_bare(struct list *list, size_t at) {
    static const struct line title = {.role = ROLE_TITLE};
    const struct lines *lines = &list->lines;
    const struct line *line = &lines->all[at];
    const size_t before = story_start(lines, at);
    const size_t after = past_story(lines, at + 1);
    const struct line *previous = before > 0 ? &lines->all[before - 1] : &title;
    const struct line *next = after < lines->count ? &lines->all[after] : &title;
    const int32_t unknown = line->says.unknown;
    const bool is_apart =
        list->joining != JOIN_AS_WRITTEN || line->says.label || line->says.asks ||
        is_led_in(lines, at) || line->says.is_worded || line->says.narrows ||
        (at + 1 < after && line[1].says.narrows) ||
        ((previous->role == ROLE_TITLE || are_other_letters(unknown, previous->says.unknown)) &&
         (next->role == ROLE_TITLE || are_other_letters(unknown, next->says.unknown)));
    /* Its partner may be a line that could not be read. */
    if (is_apart || previous->role == ROLE_FAULTY || next->role == ROLE_FAULTY)
        return;
    if (line->is_parted)
        notes_add(&list->notes, (struct fault){NOTE_ALONE, line->says.at});
    else
        faults_add(&list->faults, (struct fault){FAULT_STRAY_BARE, line->says.at});
}

/* What narrows a problem from close under it is its own, unless it instructs the next. */
static bool is_afterword(const struct lines *lines, size_t at) {
    const struct line *line = &lines->all[at];
    const bool leads_on = at + 1 < lines->count && !line[1].after_gap &&
                          !(line->says.has_question && line[1].says.asks);
    return line->in_ending ||
           (line->role == ROLE_STORY && !line->is_marked && line->says.narrows &&
            !line->after_gap && !line->says.label && !(line->says.asks && leads_on));
}

/* What narrows the first problem of a labelled series from before it holds for all of them. */
static const struct line *lead_for(const struct list *list, size_t first) {
    const struct line *line = &list->lines.all[first];
    if (!list->count || line[-1].role != ROLE_MATHEMATICS || line->says.asks)
        return NULL;
    const struct entry *before = &list->entries[list->count - 1];
    const struct line *lead = before->lead;
    for (const struct line *earlier = &list->lines.all[before->first_line]; earlier < line;
         earlier++) {
        if (!earlier->is_marked && earlier->says.narrows &&
            (earlier->role == ROLE_STORY || (earlier->says.leads && !earlier->says.is_worded)))
            lead = earlier;
    }
    return lead;
}

/* The problem takes all the words since the last one, and those after it up to a title. */
static struct entry add_entry(struct list *list, size_t first, size_t end) {
    const struct lines *lines = &list->lines;
    while (end < lines->count && is_afterword(lines, end))
        end++;
    const size_t after = past_story(lines, end);
    if (after == lines->count || lines->all[after].role == ROLE_TITLE)
        end = after;
    const uint32_t start = list->count ? list->entries[list->count - 1].end_line : 0;
    const struct line *lead = lead_for(list, first);
    if (lead && (!lines->all[first].says.label ||
                 lead->says.end_span - lead->says.first_span > MOST_SPANS_OF_LEAD)) {
        notes_add(&list->notes, (struct fault){NOTE_BOUND_ONCE, lines->all[first].says.at});
        lead = NULL;
    }
    list->entries = reserve(list->entries, &list->capacity, list->count + 1, sizeof *list->entries);
    return list->entries[list->count++] = (struct entry){start, (uint32_t)end, lead};
}

void make_entries(struct list *list) {
    const struct lines *lines = &list->lines;
    list->count = list->notes.count = 0;
    list->faults = lines->faults;
    for (size_t first = 0, end = 1; first < lines->count; first = end++) {
        if (lines->all[first].role != ROLE_MATHEMATICS)
            continue;
        for (size_t next; (next = past_story(lines, end)) < lines->count && lines->all[next].joins;)
            end = next + 1;
        const struct entry entry = add_entry(list, first, end);
        if (is_lone_pair(lines, entry))
            continue;
        const struct fault fault = fault_of_entry(lines, entry);
        if (fault.cause != FAULT_NONE)
            faults_add(&list->faults, fault);
        else if (end == first + 1 && is_bare(lines->all[first].says.form))
            check_lone_bare(list, first);
    }
}
