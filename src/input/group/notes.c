/* The doubts and notes, once it is known which lines make each problem. */
#include "input/group/group.h"

#include "base/memory.h"

#include <string.h>

/* Lines in a row with one doubt are asked about once, and a system at its first line. */
static void add_doubts_of_lines(struct list *list, const struct entry *entry,
                                const struct line *first) {
    enum cause last = FAULT_NONE;
    for (const struct line *line = entry->first; line < entry->end; line++) {
        if (!line->doubt || line->doubt == last)
            continue;
        last = line->doubt;
        const struct line *place = last == DOUBT_JOINED ? first : line;
        faults_add(&list->notes, last, place->form ? place->at : place->start);
    }
}

void note_entry(struct list *list, const struct entry *entry, const struct outline *outline) {
    const struct line *first = outline->first;
    const struct span *left_over = outline->left_over;
    if (left_over) /* which may be in its lead */
        faults_add(&list->notes, DOUBT_UNREAD,
                   left_over->start < entry->first->start ? first->at : left_over->start);
    const bool follows_problem =
        first[-1].role == ROLE_MATHEMATICS && !first->after_gap && !first->label && !outline->asks;
    enum cause cause = FAULT_NONE;
    if (outline->form == FORM_INVERSE && first->may_be_gcd && !follows_problem)
        cause = DOUBT_GCD;
    else if (list->joining == JOIN_AS_WRITTEN && outline->is_nameless && !outline->names_system &&
             (outline->asks || first->label))
        cause = DOUBT_NAMELESS;
    else if (list->joining != JOIN_EACH && follows_problem && outline->unknown &&
             first[-1].unknown &&
             (outline->form == FORM_EQUATION || first[-1].form == FORM_EQUATION || first->has_tag))
        cause = DOUBT_ALONE;
    if (cause != first->doubt)
        faults_add(&list->notes, cause, first->at);
    add_doubts_of_lines(list, entry, first);
}

/* A formula that a sentence only mentions is not. */
static bool is_whole_problem(const char *text, const struct line *line) {
    const bool stands_alone =
        !line->has_prose && (line->form != FORM_EQUATION || line->at <= line->start + 1);
    for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
        if (span->meaning == MEANS_LOOSE_NUMBER || span->is_pair || span->form == FORM_NAMELESS)
            return false;
    }
    return line->form != FORM_NONE && (line->asks || stands_alone || text[line->end - 1] == '?');
}

/* By their numbers, or if those are large, by their symbols. */
static int compare_formulas(const void *one, const void *other) {
    const struct span *a = one;
    const struct span *b = other;
    return a->symbols && b->symbols   ? strcmp(a->symbols, b->symbols)
           : a->symbols || b->symbols ? !a->symbols - !b->symbols
                                      : memcmp(a->numbers, b->numbers, sizeof a->numbers);
}

/* Those of the mathematics, sorted. */
static struct span *solved_formulas(const struct list *list, size_t *count) {
    size_t capacity = 0;
    struct span *solved = reserve(NULL, &capacity, 1, sizeof *solved);
    for (const struct line *line = list->lines; line < list->lines + list->line_count; line++) {
        for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
            solved = reserve(solved, &capacity, *count + 1, sizeof *solved);
            if (line->role == ROLE_MATHEMATICS && span->form != FORM_NONE)
                solved[(*count)++] = *span;
        }
    }
    qsort(solved, *count, sizeof *solved, compare_formulas);
    return solved;
}

/* Problems in marked lines. */
static void note_unsolved(struct list *list) {
    struct span *solved = NULL;
    size_t count = 0;
    for (const struct line *line = list->lines; line < list->lines + list->line_count; line++) {
        if (!line->is_marked || line->in_ending || !is_whole_problem(list->text.bytes, line))
            continue;
        solved = solved ? solved : solved_formulas(list, &count);
        for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
            if (span_is(span, A_PROBLEM) &&
                !bsearch(span, solved, count, sizeof *span, compare_formulas)) {
                faults_add(&list->notes, NOTE_UNSOLVED, line->at);
                break;
            }
        }
    }
    free(solved);
}

/* Words under a last title that has no problem. */
static void note_tail(struct list *list) {
    const struct line *end = list->lines + list->line_count;
    for (const struct line *line = list->entries[list->count - 1].end; line < end; line++) {
        for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
            if (!line->is_marked && span_is(span, UNREAD | NARROWING)) {
                faults_add(&list->notes, DOUBT_NO_PROBLEM, span->start);
                return;
            }
        }
    }
}

void finish_notes(struct list *list) {
    struct faults *notes = &list->notes;
    const char *text = list->text.bytes;
    note_unsolved(list);
    note_tail(list);
    faults_put_in_order(notes, text);
    for (size_t i = 0; i < notes->count; i++)
        list->doubts += is_doubt(notes->all[i].fault.cause);
    for (size_t i = 1, note = 0; i < list->count; i++) {
        while (note < notes->count && notes->all[note].fault.at < list->entries[i].first[-1].end)
            note++;
        list->entries[i].first_note = note;
    }
}
