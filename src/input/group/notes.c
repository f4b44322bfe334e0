/* What was left unused, once it is known which lines make each problem. */
#include "base/memory.h"
#include "input/group/group.h"
#include "input/group/outline.h"

#include <string.h>

/* A formula by its numbers, or if they are large, by its symbols. */
struct key {
    int32_t numbers[3];
    const char *symbols;
};

static struct key key_of(const struct lines *lines, const struct span *span) {
    if (span->is_small)
        return (struct key){{span->numbers[0], span->numbers[1], span->numbers[2]}, ""};
    return (struct key){.symbols = lines->spans.symbols.bytes + span->symbols};
}

static int compare_keys(const void *one, const void *other) {
    const struct key *a = one;
    const struct key *b = other;
    const int order = memcmp(a->numbers, b->numbers, sizeof a->numbers);
    return order ? order : strcmp(a->symbols, b->symbols);
}

/* Those of the mathematics, sorted. */
static struct key *solved_keys(const struct lines *lines, size_t *count) {
    struct key *keys = allocate(lines->spans.count, sizeof *keys);
    for (const struct line *line = lines->all; line < lines->all + lines->count; line++) {
        for (const struct span *span = spans_of(lines, line);
             line->role == ROLE_MATHEMATICS && span < end_of_spans(lines, line); span++) {
            if (span->form != FORM_NONE)
                keys[(*count)++] = key_of(lines, span);
        }
    }
    qsort(keys, *count, sizeof *keys, compare_keys);
    return keys;
}

/* A formula that a sentence only mentions is not. */
static bool is_whole_problem(const struct lines *lines, const struct line *line) {
    const struct summary *says = &line->says;
    const bool stands_alone =
        !says->has_prose && (says->form != FORM_EQUATION || says->at <= line->start + 1);
    for (const struct span *span = spans_of(lines, line); span < end_of_spans(lines, line);
         span++) {
        if (span->meaning == MEANS_LOOSE_NUMBER || span->is_pair || span->form == FORM_NAMELESS)
            return false;
    }
    return says->form != FORM_NONE &&
           (says->asks || stands_alone || lines->text.bytes[line->end - 1] == '?');
}

static void note_unsolved(struct list *list) {
    const struct lines *lines = &list->lines;
    struct key *solved = NULL;
    size_t count = 0;
    for (const struct line *line = lines->all; line < lines->all + lines->count; line++) {
        if (!line->is_marked || line->in_ending || !is_whole_problem(lines, line))
            continue;
        solved = solved ? solved : solved_keys(lines, &count);
        bool is_solved = true;
        for (const struct span *span = spans_of(lines, line); span < end_of_spans(lines, line);
             span++) {
            const struct key key = states_problem(span) ? key_of(lines, span) : (struct key){0};
            is_solved &= !key.symbols || bsearch(&key, solved, count, sizeof key, compare_keys);
        }
        if (!is_solved)
            notes_add(&list->notes, (struct fault){NOTE_UNSOLVED, line->says.at});
    }
    free(solved);
}

static void note_entry(struct list *list, struct entry entry) {
    const struct lines *lines = &list->lines;
    const struct outline outline = outline_of(lines, entry);
    const struct line *first = outline.first;
    const struct span *left_over = NULL;
    bool says_positive = false;
    for (struct span_walk at = walk_spans(lines, entry); next_span(&at);) {
        if (!left_over && is_left_over(&outline, &at))
            left_over = at.span;
        says_positive |= !at.line->is_marked && gives_sign(at.span);
    }
    if (left_over) /* a lead's words are quoted here too */
        notes_add(&list->notes,
                  (struct fault){NOTE_UNREAD, left_over->start < lines->all[entry.first_line].start
                                                  ? first->says.at
                                                  : left_over->start});
    const bool follows_problem = first > lines->all && first[-1].role == ROLE_MATHEMATICS &&
                                 !first->after_gap && !first->says.label && !outline.asks;
    enum cause cause = FAULT_NONE;
    if (outline.form == FORM_EQUATION && says_positive)
        cause = NOTE_POSITIVE;
    else if (outline.form == FORM_INVERSE && first->may_be_gcd && !follows_problem)
        cause = NOTE_NOT_GCD;
    else if (list->joining == JOIN_AS_WRITTEN && outline.is_nameless && !outline.names_system &&
             (outline.asks || first->says.label))
        cause = NOTE_NAMELESS;
    else if (list->joining != JOIN_EACH && follows_problem && outline.unknown &&
             first[-1].says.unknown &&
             (outline.form == FORM_EQUATION || first[-1].says.form == FORM_EQUATION ||
              first->says.has_tag))
        cause = NOTE_EQUATIONS;
    if (cause != FAULT_NONE)
        notes_add(&list->notes, (struct fault){cause, first->says.at});
}

/* Words under a last title that has no problem. */
static void note_tail(struct list *list) {
    const struct lines *lines = &list->lines;
    const struct entry tail = {list->entries[list->count - 1].end_line, (uint32_t)lines->count,
                               NULL};
    if (tail.first_line == tail.end_line)
        return;
    for (struct span_walk at = walk_spans(lines, tail); next_span(&at);) {
        if (!at.line->is_marked && (is_unread(at.span) || narrows(at.span))) {
            notes_add(&list->notes, (struct fault){NOTE_NO_PROBLEM, at.span->start});
            return;
        }
    }
}

static int compare_notes(const void *one, const void *other) {
    const struct placed_note *a = one;
    const struct placed_note *b = other;
    return a->fault.at == b->fault.at ? (int)a->fault.cause - (int)b->fault.cause
                                      : (a->fault.at > b->fault.at) - (a->fault.at < b->fault.at);
}

void make_notes(struct list *list, struct read_options options) {
    const struct lines *lines = &list->lines;
    const char *text = lines->text.bytes;
    for (size_t i = 0; i < lines->notes.count; i++)
        notes_add(&list->notes, lines->notes.all[i].fault);
    note_unsolved(list);
    for (size_t i = 0; i < list->count; i++) {
        if (!is_lone_pair(lines, list->entries[i]))
            note_entry(list, list->entries[i]);
    }
    note_tail(list);
    size_t ascii = 0;
    while (options.has_doubtful_encoding && text[ascii] && (unsigned char)text[ascii] < 0x80)
        ascii++;
    if (options.has_doubtful_encoding)
        notes_add(&list->notes, (struct fault){NOTE_ENCODING, ascii});
    if (!list->notes.count)
        return;

    qsort(list->notes.all, list->notes.count, sizeof *list->notes.all, compare_notes);
    size_t line = 1;
    size_t at = 0;
    for (struct placed_note *note = list->notes.all; note < list->notes.all + list->notes.count;
         note++) {
        for (; at < note->fault.at; at++)
            line += text[at] == '\n';
        note->line = line;
    }
}
