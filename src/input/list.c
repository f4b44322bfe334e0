#include "input/list.h"

#include "input/group/group.h"
#include "input/lex/numeral.h"

#include <stdlib.h>
#include <string.h>

/* In the lines so far, but for the last, whose place is not yet sure. Forgets any later faults. */
static bool stop_at_limit(struct list *list) {
    const size_t sure = list->lines.all[list->lines.count - 1].start;
    for (size_t i = 0; i < list->faults.count && list->faults.all[i].at < sure; i++) {
        if (fault_is_limit(list->faults.all[i])) {
            list->faults.count = i + 1;
            return true;
        }
    }
    return false;
}

static bool has_numerals(const char *text, size_t length) {
    for (const char *at = text; at < text + length; at++) {
        if ((*at >= '0' && *at <= '9') || han_numeral_length(at))
            return true;
    }
    return false;
}

/* Numbers show that a problem was meant. Then the first words beside them that were not read are to
 * blame. */
static struct fault why_no_problem(const struct lines *lines) {
    for (const struct line *line = lines->all; line < lines->all + lines->count; line++) {
        const struct span *unread = NULL;
        if (line->is_marked && line->says.form != FORM_NONE)
            return (struct fault){FAULT_ONLY_MARKED, line->says.at};
        for (const struct span *span = spans_of(lines, line);
             !line->is_marked && span < end_of_spans(lines, line); span++) {
            if (span->is_formula)
                return (struct fault){span->cause, span->fault_at};
            unread = !unread && is_unread(span) ? span : unread;
            if (unread && has_numerals(lines->text.bytes + span->start, span->end - span->start))
                return (struct fault){FAULT_WORDING, unread->start};
        }
    }
    return (struct fault){FAULT_NO_PROBLEM, strspn(lines->text.bytes, " \t\n")};
}

bool list_read(struct list *list, const char *text, struct read_options options) {
    *list = (struct list){.joining = options.joining};
    lines_init(&list->lines, text);
    /* In ever longer stretches, so that a limit refuses without reading all that follows it. */
    bool has_more = true;
    for (size_t count = (size_t)2 * MOST_CONGRUENCES; has_more; count *= 8) {
        has_more = lines_scan(&list->lines, count);
        settle_roles(&list->lines);
        join_lines(&list->lines, options.joining);
        make_entries(list);
        has_more = has_more && !stop_at_limit(list);
    }
    if (list->count == 0 && list->faults.count == 0)
        faults_add(&list->faults, why_no_problem(&list->lines));
    if (list->faults.count == 0)
        make_notes(list, options);
    return list->faults.count == 0;
}

bool list_init(struct list *list, const char *text) {
    return list_read(list, text, (struct read_options){0});
}

size_t list_index_at(const struct list *list, size_t at) {
    size_t index = 0;
    while (index + 1 < list->count &&
           list->lines.all[list->entries[index + 1].first_line].start <= at)
        index++;
    return index;
}

void list_finish(struct list *list) {
    lines_finish(&list->lines);
    free(list->entries);
    free(list->notes.all);
    *list = (struct list){0};
}
