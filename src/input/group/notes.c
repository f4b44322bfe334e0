/* The doubts and notes, once it is known which lines make each problem. */
#include "input/group/group.h"

#include "base/memory.h"

#include <string.h>

/* Lines in a row with one doubt are asked about once, and a system at its first line. */
static void add_doubts_of_lines(struct document *document, const struct line_group *group,
                                const struct line *first) {
    enum cause last = FAULT_NONE;
    for (const struct line *line = group->first; line < group->end; line++) {
        if (!line->doubt || line->doubt == last)
            continue;
        last = line->doubt;
        const struct line *blamed = last == DOUBT_JOINED ? first : line;
        faults_add(&document->notes, last, blamed->form ? blamed->at : blamed->start);
    }
}

void note_group(struct document *document, const struct line_group *group,
                const struct outline *outline) {
    const struct line *first = outline->first;
    const struct span *left_over = outline->left_over;
    if (left_over) /* which may be in its lead */
        faults_add(&document->notes, DOUBT_UNREAD,
                   left_over->start < group->first->start ? first->at : left_over->start);
    const bool follows_problem =
        first[-1].role == ROLE_MATHEMATICS && !first->after_gap && !first->label && !outline->asks;
    enum cause cause = FAULT_NONE;
    if (outline->form == FORM_INVERSE && first->may_be_gcd && !follows_problem)
        cause = DOUBT_GCD;
    else if (document->joining == JOIN_AS_WRITTEN && outline->is_nameless &&
             !outline->names_system && (outline->asks || first->label))
        cause = DOUBT_NAMELESS;
    else if (document->joining != JOIN_EACH && follows_problem && outline->unknown &&
             first[-1].unknown &&
             (outline->form == FORM_EQUATION || first[-1].form == FORM_EQUATION || first->has_tag))
        cause = DOUBT_ALONE;
    if (cause != first->doubt)
        faults_add(&document->notes, cause, first->at);
    add_doubts_of_lines(document, group, first);
}

/* Whether a marked line sets a problem, and does not only mention a formula. */
static bool is_whole_problem(const char *text, const struct line *line) {
    const bool stands_alone =
        !line->has_prose && (line->form != FORM_EQUATION || line->at <= line->start + 1);
    for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
        if (span->meaning == MEANS_LOOSE_NUMBER || span->is_pair || span->form == FORM_NAMELESS)
            return false;
    }
    return line->form != FORM_NONE && (line->asks || stands_alone || text[line->end - 1] == '?');
}

/* Orders formulas by their numbers, or if those are large, by their symbols. */
static int compare_formulas(const void *one, const void *other) {
    const struct span *a = one;
    const struct span *b = other;
    return a->symbols && b->symbols   ? strcmp(a->symbols, b->symbols)
           : a->symbols || b->symbols ? !a->symbols - !b->symbols
                                      : memcmp(a->numbers, b->numbers, sizeof a->numbers);
}

/* The formulas on the lines of mathematics, sorted. The caller frees them. */
static struct span *solved_formulas(const struct document *document, size_t *count) {
    size_t capacity = 0;
    struct span *solved = reserve(NULL, &capacity, 1, sizeof *solved);
    for (const struct line *line = document->lines; line < document->lines + document->line_count;
         line++) {
        for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
            solved = reserve(solved, &capacity, *count + 1, sizeof *solved);
            if (line->role == ROLE_MATHEMATICS && span->form != FORM_NONE)
                solved[(*count)++] = *span;
        }
    }
    qsort(solved, *count, sizeof *solved, compare_formulas);
    return solved;
}

/* Notes each problem in a title or a story that is solved nowhere else. */
static void note_unsolved(struct document *document) {
    struct span *solved = NULL;
    size_t count = 0;
    for (const struct line *line = document->lines; line < document->lines + document->line_count;
         line++) {
        if (!line->is_marked || line->in_ending || !is_whole_problem(document->text.bytes, line))
            continue;
        solved = solved ? solved : solved_formulas(document, &count);
        for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
            if (span_is(span, A_PROBLEM) &&
                !bsearch(span, solved, count, sizeof *span, compare_formulas)) {
                faults_add(&document->notes, NOTE_UNSOLVED, line->at);
                break;
            }
        }
    }
    free(solved);
}

/* Asks about unread words under a last title that has no problem. */
static void note_tail(struct document *document) {
    const struct line *end = document->lines + document->line_count;
    for (const struct line *line = document->groups[document->count - 1].end; line < end; line++) {
        for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
            if (!line->is_marked && span_is(span, UNREAD | NARROWING)) {
                faults_add(&document->notes, DOUBT_NO_PROBLEM, span->start);
                return;
            }
        }
    }
}

void finish_notes(struct document *document) {
    struct faults *notes = &document->notes;
    const char *text = document->text.bytes;
    note_unsolved(document);
    note_tail(document);
    faults_put_in_order(notes, text);
    for (size_t i = 0; i < notes->count; i++)
        document->doubts += is_doubt(notes->all[i].fault.cause);
    for (size_t i = 1, note = 0; i < document->count; i++) {
        while (note < notes->count && notes->all[note].fault.at < document->groups[i].first[-1].end)
            note++;
        document->groups[i].first_note = note;
    }
}
