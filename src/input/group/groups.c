/* Gives each problem its lines, and checks it by building it. */
#include "input/group/group.h"

#include "base/memory.h"

enum { MOST_SPANS_OF_LEAD = 64 }; /* since each part of the series reads them again */

/* One bare line among other problems has most likely been cut off from its system. */
static void check_lone_bare(struct document *document, const struct line *line) {
    const struct line *previous = past_story(line - 1, -1);
    const struct line *next = past_story(line + 1, 1);
    const bool is_apart =
        document->joining != JOIN_AS_WRITTEN || line->label || line->asks || is_led_in(line) ||
        line->is_worded || line->narrows || (line + 1 < next && line[1].narrows) ||
        ((previous->role == ROLE_TITLE || are_other_letters(line->unknown, previous->unknown)) &&
         (next->role == ROLE_TITLE || are_other_letters(line->unknown, next->unknown)));
    /* Its partner may be a line that could not be read. */
    if (is_apart || previous->role == ROLE_FAULTY || next->role == ROLE_FAULTY)
        return;
    if (line->is_parted)
        faults_add(&document->notes, DOUBT_ALONE, line->at);
    else
        faults_add(&document->faults, FAULT_STRAY_BARE, line->at);
}

/* Whether a line of story belongs to the problem above: an ending does, and so does a bound close
 * under it, unless that instructs the next problem. */
static bool is_afterword(const struct line *line) {
    if (line->role != ROLE_STORY || line->in_ending)
        return line->in_ending;
    const bool leads_on = line->asks && !line[1].after_gap && !(line->has_question && line[1].asks);
    return !line->is_marked && line->narrows && !line->after_gap && !line->label && !leads_on;
}

/* "All" and "positive" can be asked of any problem, but a bound may be meant for only one. */
static bool suits_any_problem(const struct line *lead) {
    for (const struct span *span = lead->spans; span < lead->end_of_spans; span++) {
        if (span_is(span, NARROWING) && span->asked != ASKED_ALL && span->asked != ASKED_CLASSES)
            return false;
    }
    return true;
}

/* A line that narrows the first problem of a series from above holds for the whole series.
 * Returns that line, or NULL; and adds a doubt if it may hold but is not used. */
static const struct line *lead_for(struct document *document, const struct line *line) {
    if (line[-1].role != ROLE_MATHEMATICS || line->asks)
        return NULL;
    const struct line_group *before = &document->groups[document->count - 1];
    const struct line *lead = before->lead;
    for (const struct line *earlier = before->first; earlier < line; earlier++) {
        const bool leads = earlier->role == ROLE_STORY ? earlier->narrows || earlier->has_sign
                                                       : earlier->leads && !earlier->is_worded;
        if (!earlier->is_marked && leads && (earlier->narrows || !lead || !lead->narrows))
            lead = earlier;
    }
    if (!lead)
        return NULL;
    if (lead->end_of_spans - lead->spans <= MOST_SPANS_OF_LEAD &&
        (line->label || (lead->role == ROLE_STORY && suits_any_problem(lead))))
        return lead;
    if (!suits_any_problem(lead) || lead->role == ROLE_STORY)
        faults_add(&document->notes, DOUBT_BOUND_ONCE, line->at);
    return NULL;
}

/* A problem takes the story since the last problem, and the story after it if a title is next. */
static void add_group(struct document *document, const struct line *first,
                      const struct line *last) {
    struct line_group group = {document->count ? document->groups[document->count - 1].end
                                               : document->lines + 1,
                               last + 1, lead_for(document, first), 0};
    while (is_afterword(group.end))
        group.end++;
    if (past_story(group.end, 1)->role == ROLE_TITLE)
        group.end = past_story(group.end, 1);
    document->groups =
        reserve(document->groups, &document->capacity, document->count + 1, sizeof group);
    document->groups[document->count++] = group;
    if (document_small_problem(document, document->count - 1) && first->spans->is_pair &&
        !first->may_be_gcd)
        return; /* for speed: a lone pair has no fault or note, and long lists are made of them */
    struct problem problem;
    const struct outline outline = build_problem(document, &group, &problem);
    problem_finish(&problem);
    note_group(document, &group, &outline);
    faults_add(&document->faults, outline.fault.cause, outline.fault.at);
    if (!outline.fault.cause && first == last && is_bare(first->form))
        check_lone_bare(document, first);
}

void make_groups(struct document *document) {
    for (const struct line *line = document->lines; line < document->lines + document->line_count;
         line++) {
        const struct line *first = line;
        if (line->role != ROLE_MATHEMATICS)
            continue;
        while (past_story(line + 1, 1)->joins)
            line = past_story(line + 1, 1);
        add_group(document, first, line);
    }
}
