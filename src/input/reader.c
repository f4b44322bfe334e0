#include "input/reader.h"

#include "base/arithmetic.h"
#include "input/classify/classify.h"
#include "input/group/group.h"

#include <string.h>

/* The fault of a text with no problem. A number shows that one was meant, and then the first unread
 * words on its line are to blame. */
static struct fault why_no_problem(const struct document *document) {
    const char *text = document->text.bytes;
    for (const struct line *line = document->lines; line < document->lines + document->line_count;
         line++) {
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

/* Reads at most so many lines, and returns the offset at which it stopped. */
static size_t read_up_to(struct document *document, const char *text, enum joining joining,
                         size_t most_lines) {
    *document = (struct document){.joining = joining};
    buffer_add(&document->text, text);
    const size_t end = classify_lines(document, most_lines);
    settle_roles(document);
    join_lines(document);
    make_groups(document);
    if (!document->count && !document->faults.count) {
        const struct fault lack = why_no_problem(document);
        faults_add(&document->faults, lack.cause, lack.at);
    }
    faults_put_in_order(&document->faults, text);
    document->faults.count = fewer(document->faults.count, MOST_FAULTS);
    return end;
}

bool document_read(struct document *document, const char *text, enum joining joining) {
    /* The start is read first, so that a limit there refuses at once, however much follows. */
    if (read_up_to(document, text, joining, (size_t)2 * MOST_CONGRUENCES) < document->text.length) {
        for (size_t i = 0; i < document->faults.count; i++) {
            if (is_limit(document->faults.all[i].fault.cause)) {
                document->faults.count = i + 1;
                return false;
            }
        }
        document_finish(document);
        read_up_to(document, text, joining, SIZE_MAX);
    }
    if (document->faults.count == 0)
        finish_notes(document);
    return document->faults.count == 0;
}

bool document_init(struct document *document, const char *text) {
    return document_read(document, text, JOIN_AS_WRITTEN);
}

void document_problem(const struct document *document, size_t index, struct problem *problem) {
    const struct line_group *group = &document->groups[index];
    build_problem(document, group, problem);
    build_story(document, group, problem);
    problem->note_count =
        (index + 1 < document->count ? group[1].first_note : document->notes.count) -
        group->first_note;
    problem->notes = problem->note_count ? &document->notes.all[group->first_note] : NULL;
}
