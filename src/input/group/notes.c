/* What was left unused, once it is known which lines make each problem. */
#include "base/memory.h"
#include "input/group/entries.h"

#include <string.h>

/* Sorted by their numbers. */
struct formula_set {
    struct claim *all;
    size_t count, capacity;
};

static int compare_numbers(const void *one, const void *other) {
    const struct claim *a = one;
    const struct claim *b = other;
    return memcmp(a->numbers, b->numbers, sizeof a->numbers);
}

static struct formula_set formulas_of(const struct lines *lines, size_t first, size_t end,
                                      bool with_worded) {
    struct formula_set set = {.all = allocate(1, sizeof *set.all)};
    for (const struct line *line = &lines->all[first]; line < &lines->all[end]; line++) {
        if (line->role != ROLE_MATHEMATICS || (line->gist.is_worded && !with_worded))
            continue;
        for (size_t i = line->gist.first_claim; i < line->gist.end_claim; i++) {
            set.all = reserve(set.all, &set.capacity, set.count + 1, sizeof *set.all);
            set.all[set.count++] = lines->claims[i];
        }
    }
    qsort(set.all, set.count, sizeof *set.all, compare_numbers);
    return set;
}

static bool is_among(const struct lines *lines, const struct gist *gist,
                     const struct formula_set *set) {
    for (const struct claim *claim = &lines->claims[gist->first_claim];
         claim < &lines->claims[gist->end_claim]; claim++) {
        if (claim->type != CLAIM_BOUND &&
            !bsearch(claim, set->all, set->count, sizeof *set->all, compare_numbers))
            return false;
    }
    return true;
}

void drop_restated(struct lines *lines) {
    for (size_t first = 0, end = 0; lines->has_worded && first < lines->count; first = end) {
        bool has_worded = lines->all[first].gist.is_worded;
        for (end = first + 1; end < lines->count && lines->all[end].role != ROLE_TITLE; end++)
            has_worded |= lines->all[end].gist.is_worded;
        if (!has_worded)
            continue;
        const struct formula_set in_symbols = formulas_of(lines, first, end, false);
        for (struct line *line = &lines->all[first]; line < &lines->all[end]; line++) {
            if (line->role == ROLE_MATHEMATICS && line->gist.is_worded && !line->gist.label &&
                is_among(lines, &line->gist, &in_symbols))
                line->role = ROLE_STORY;
        }
        free(in_symbols.all);
    }
}

/* A formula that a sentence only mentions is not. */
static bool is_whole_problem(const struct lines *lines, const struct line *line) {
    const struct gist *gist = &line->gist;
    const bool stands_alone =
        !gist->has_prose && (gist->form != FORM_EQUATION || gist->formula_at <= line->start + 1);
    const bool asks = gist->asks || lines->text.bytes[line->end - 1] == '?';
    return gist->form != FORM_NONE && !gist->is_nameless && (asks || stands_alone) &&
           lines->claims[gist->end_claim - 1].type != CLAIM_PAIR;
}

static void note_unsolved(struct list *list) {
    const struct lines *lines = &list->lines;
    struct formula_set solved = {0};
    for (const struct line *line = lines->all; line < lines->all + lines->count; line++) {
        if (!line->is_marked || line->in_ending || !is_whole_problem(lines, line))
            continue;
        if (!solved.all)
            solved = formulas_of(lines, 0, lines->count, true);
        if (!is_among(lines, &line->gist, &solved))
            notes_add(&list->notes, (struct fault){NOTE_UNSOLVED, line->gist.formula_at});
    }
    free(solved.all);
}

static void note_entry(struct list *list, struct entry entry, enum joining joining) {
    const struct lines *lines = &list->lines;
    const struct gist whole = gist_of_entry(lines, entry);
    const struct line *first = &lines->all[entry.first_line];
    for (const struct line *line = first; line < &lines->all[entry.end_line]; line++) {
        if (line->role == ROLE_TITLE && line->gist.has_bound)
            notes_add(&list->notes, (struct fault){NOTE_CONDITION, line->gist.bound_at});
        if (!line->is_marked && line->gist.has_bound && !bound_applies(line, &whole))
            notes_add(&list->notes, (struct fault){NOTE_BOUND, line->gist.bound_at});
    }
    if (whole.form == FORM_EQUATION && whole.says_positive)
        notes_add(&list->notes, (struct fault){NOTE_POSITIVE, whole.formula_at});
    if (whole.form == FORM_INVERSE && whole.says_gcd)
        notes_add(&list->notes, (struct fault){NOTE_NOT_GCD, whole.formula_at});
    if (entry.lead && !bound_applies(entry.lead, &whole))
        notes_add(&list->notes, (struct fault){NOTE_BOUND_ONCE, whole.formula_at});
    if (joining == JOIN_AS_WRITTEN && whole.is_nameless && !whole.system &&
        (whole.asks || whole.label))
        notes_add(&list->notes, (struct fault){NOTE_NAMELESS, whole.formula_at});
    const bool follows_problem = entry.first_line > 0 && first[-1].role == ROLE_MATHEMATICS &&
                                 first->role == ROLE_MATHEMATICS;
    if (joining != JOIN_EACH && follows_problem && !first->after_gap && !whole.label &&
        !whole.asks && (whole.form == FORM_EQUATION || first[-1].gist.form == FORM_EQUATION) &&
        whole.unknown && first[-1].gist.unknown)
        notes_add(&list->notes, (struct fault){NOTE_EQUATIONS, whole.formula_at});
}

static int compare_notes(const void *one, const void *other) {
    const struct placed_note *a = one;
    const struct placed_note *b = other;
    return a->fault.at == b->fault.at ? (int)a->fault.cause - (int)b->fault.cause
                                      : (a->fault.at > b->fault.at) - (a->fault.at < b->fault.at);
}

/* There may be millions, so they are moved and not copied. */
static void take_notes_of_lines(struct list *list) {
    for (size_t i = 0; i < list->notes.count; i++)
        notes_add(&list->lines.notes, list->notes.all[i].fault);
    free(list->notes.all);
    list->notes = list->lines.notes;
    list->lines.notes = (struct notes){0};
}

void make_notes(struct list *list, struct read_options options) {
    const struct lines *lines = &list->lines;
    const char *text = lines->text.bytes;
    take_notes_of_lines(list);
    note_unsolved(list);
    for (size_t i = 0; i < list->count; i++)
        note_entry(list, list->entries[i], options.joining);
    for (size_t at = list->entries[list->count - 1].end_line; at < lines->count; at++) {
        if (!lines->all[at].is_marked && lines->all[at].gist.has_bound)
            notes_add(&list->notes, (struct fault){NOTE_BOUND, lines->all[at].gist.bound_at});
    }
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
