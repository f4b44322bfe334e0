#include "input/document.h"

#include "input/classify/classify.h"
#include "input/group/group.h"

#include <stdlib.h>
#include <string.h>

/* Numbers show that a problem was meant. Then the first words beside them that were not read are to
 * blame. */
static struct fault why_no_problem(const struct list *list) {
    const char *text = list->text.bytes;
    for (const struct line *line = list->lines; line < list->lines + list->line_count; line++) {
        const struct span *unread = NULL;
        if (line->is_marked && line->form != FORM_NONE)
            return (struct fault){FAULT_ONLY_MARKED, line->at};
        for (const struct span *span = line->spans; !line->is_marked && span < line->end_of_spans;
             span++) {
            if (span->is_formula)
                return (struct fault){span->cause, span->fault_at};
            unread = !unread && span_is(span, UNREAD) ? span : unread;
            for (size_t at = span->start; unread && at < span->end; at++) {
                if (is_digit(text[at]) || han_numeral_length(text + at))
                    return (struct fault){FAULT_WORDING, unread->start};
            }
        }
    }
    return (struct fault){FAULT_NO_PROBLEM, strspn(text, " \t\n")};
}

/* Returns where it stopped. */
static size_t read_up_to(struct list *list, const char *text, enum joining joining,
                         size_t most_lines) {
    *list = (struct list){.joining = joining};
    buffer_add(&list->text, text);
    const size_t end = read_lines(list, most_lines);
    settle_roles(list);
    join_lines(list);
    make_entries(list);
    const struct fault lack =
        list->count || list->faults.count ? (struct fault){0} : why_no_problem(list);
    faults_add(&list->faults, lack.cause, lack.at);
    faults_put_in_order(&list->faults, text);
    list->faults.count = list->faults.count < MOST_FAULTS ? list->faults.count : MOST_FAULTS;
    return end;
}

bool list_read(struct list *list, const char *text, enum joining joining) {
    /* The start is read first, so that a limit there refuses at once, however much follows. */
    if (read_up_to(list, text, joining, (size_t)2 * MOST_CONGRUENCES) < list->text.length) {
        for (size_t i = 0; i < list->faults.count; i++) {
            if (is_limit(list->faults.all[i].fault.cause)) {
                list->faults.count = i + 1;
                return false;
            }
        }
        list_finish(list);
        read_up_to(list, text, joining, SIZE_MAX);
    }
    if (list->faults.count == 0)
        finish_notes(list);
    return list->faults.count == 0;
}

bool list_init(struct list *list, const char *text) {
    return list_read(list, text, JOIN_AS_WRITTEN);
}

void list_finish(struct list *list) {
    buffer_finish(&list->text);
    pool_clear(&list->pool);
    free(list->lines);
    free(list->entries);
    free(list->faults.all);
    free(list->notes.all);
    *list = (struct list){0};
}

void list_problem(const struct list *list, size_t index, struct problem *problem) {
    const struct entry *entry = &list->entries[index];
    build_problem(list, entry, problem);
    tell_story(list, entry, problem);
    problem->note_count =
        (index + 1 < list->count ? entry[1].first_note : list->notes.count) - entry->first_note;
    problem->notes = problem->note_count ? &list->notes.all[entry->first_note] : NULL;
}

size_t list_index_at(const struct list *list, size_t at) {
    size_t low = 0;
    for (size_t high = list->count; low + 1 < high;) {
        const size_t middle = (low + high) / 2;
        if (list->entries[middle].first[-1].end <= at)
            low = middle;
        else
            high = middle;
    }
    return low;
}

const int32_t *list_small_problem(const struct list *list, size_t index) {
    const struct entry *entry = &list->entries[index];
    const struct span *span = entry->first->spans;
    const bool is_alone =
        entry->end == entry->first + 1 && !entry->lead && entry->first->end_of_spans == span + 1;
    return is_alone && is_small(span) ? span->numbers : NULL;
}
