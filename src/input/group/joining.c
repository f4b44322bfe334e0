/* Which lines of mathematics make one system. */
#include "input/group/group.h"
#include "input/group/label.h"

bool is_led_in(const struct line *line) {
    while ((--line)->role == ROLE_STORY) {
        if (!line->is_marked && (line->label || (line->asks && !line->narrows)))
            return true;
    }
    return false;
}

/* Lines of mathematics with no words between them. */
struct stretch {
    struct line *first, *end;
    enum meaning system;  /* what its lead-in calls it */
    bool labels_are_rows; /* its labels number the rows of one system, not problems */
    size_t instructions;  /* how many of its lines ask */
};

static bool are_neighbours(const struct line *line, const struct line *next) {
    const enum form one = line->form;
    const enum form other = next->form;
    if (is_bare(one) && is_bare(other)) /* across a gap they join as lone lines, tied or not */
        return !next->after_gap;
    return can_join(one) && can_join(other) &&
           (next->is_tied || (!next->after_gap && one != FORM_SYSTEM && other != FORM_SYSTEM));
}

static bool is_lone_bare(const struct stretch *stretch, const struct line *line) {
    return is_bare(line->form) && (line == stretch->first || !are_neighbours(line - 1, line)) &&
           (line + 1 == stretch->end || !are_neighbours(line, line + 1));
}

/* A line and the neighbours that follow it. x ≡ r (mod m) is no problem by itself, so it speaks for
 * a system; a coefficient speaks against one. */
struct block {
    bool has_bare;
    size_t plain, coefficients;
};

static struct block block_at(const struct stretch *stretch, const struct line *line) {
    struct block block = {0};
    do {
        block.has_bare |= is_bare(line->form);
        block.plain += is_plain(line->form);
        block.coefficients += line->form == FORM_COEFFICIENT;
    } while (++line < stretch->end && are_neighbours(line - 1, line));
    return block;
}

/* Whether the line or its lead-in says "system" or "systems". A title counts only if it asks. */
static enum meaning system_named(const struct line *line) {
    do {
        if (line->system && !line->is_marked)
            return line->system;
    } while ((--line)->role == ROLE_STORY);
    return line->role == ROLE_TITLE && line->asks ? line->system : MEANS_NOTHING;
}

/* After (1) and (2), or (a) and (b), a plain 9. is the next question and no row of theirs. */
static struct stretch stretch_at(const char *text, struct line *first) {
    struct stretch stretch = {first, first, system_named(first), true, 0};
    const enum label_level level = level_of_label(text, first);
    const bool has_parts = level != LEVEL_NUMBER && level != LEVEL_COUNT;
    do {
        const struct line *line = stretch.end++;
        const bool is_row =
            stretch.system == MEANS_SYSTEM ? line->form != FORM_SYSTEM : is_plain(line->form);
        stretch.labels_are_rows &= !can_join(line->form) || (line->label && is_row);
        stretch.instructions += line->asks;
    } while (stretch.end->role == ROLE_MATHEMATICS && !stretch.end->system &&
             !(has_parts && level_of_label(text, stretch.end) == LEVEL_NUMBER));
    return stretch;
}

static void part_from_last(struct line *last, struct line *line) {
    last->is_parted = line->is_parted = true;
    line->joins = false;
}

/* The doubt, if the signs disagree on whether the line joins. `is_led` if a label or a lead-in
 * says that it does. */
static enum cause doubt_about(const struct line *line, struct block block, bool is_led) {
    if (!line->joins)
        return line->after_comma ? DOUBT_ALONE : FAULT_NONE;
    const bool is_unlikely = line->after_comma ? line->form == FORM_SYSTEM
                                               : !line->is_tied && block.coefficients > block.plain;
    return is_unlikely && !is_led ? DOUBT_JOINED : FAULT_NONE;
}

/* Decides whether each line joins, from the lines before it. */
static void join_stretch(const struct stretch *stretch) {
    struct block block = {0};
    bool is_in_named_system = stretch->system == MEANS_SYSTEM;
    bool is_under_lead_in = false; /* close under a label, or one of several instructions */
    bool has_opened = false;
    int32_t unknown = 0;
    for (struct line *line = stretch->first; line < stretch->end; line++) {
        const bool is_first = line == stretch->first;
        const bool is_neighbour = !is_first && are_neighbours(line - 1, line);
        /* A gap ends a system that has been written close. */
        is_in_named_system &=
            can_join(line->form) &&
            !(line->after_gap && line > stretch->first + 1 && !line[-1].after_gap);
        block = is_neighbour ? block : block_at(stretch, line);
        const bool joins_by_default =
            !is_first &&
            (is_in_named_system ||
             (is_neighbour ? block.has_bare || line->is_tied || stretch->system == MEANS_SYSTEMS
                           : is_lone_bare(stretch, line - 1) && is_lone_bare(stretch, line)));
        const bool is_labelled = line->label == MEANS_FIRST_LABEL ||
                                 (line->label && (line->is_numbered || !stretch->labels_are_rows));
        const bool ends_givens = joins_by_default && !has_opened; /* "Let x ≡ …", then "Find…" */
        const bool opens = (is_labelled || (line->asks && !ends_givens)) && !line->is_tied;
        const bool changes_unknown = are_other_letters(line->unknown, unknown) && !line->is_tied &&
                                     stretch->system != MEANS_SYSTEM; /* there it is a fault */
        has_opened |= is_labelled || line->asks;
        is_under_lead_in = opens ? is_labelled || stretch->instructions > 1
                                 : is_under_lead_in && (line->label || is_neighbour);
        line->joins = joins_by_default || (is_under_lead_in && !opens && !line->label);
        if (changes_unknown || (opens && joins_by_default))
            part_from_last(line - 1, line);
        else if (!line->doubt && !opens && !is_in_named_system)
            line->doubt = doubt_about(line, block, is_under_lead_in || stretch->system);
        unknown = line->unknown || !line->joins ? line->unknown : unknown;
    }
}

/* Lone bare lines join across words too, unless those set a new problem or part two systems. */
static void join_across_story(const struct stretch *before, const struct stretch *stretch) {
    struct line *last = before->end - 1;
    struct line *next = stretch->first;
    if (past_story(next - 1, -1) != last || before->end->in_ending || !is_lone_bare(before, last) ||
        !is_lone_bare(stretch, next))
        return;
    const bool are_two_systems = last > before->first && last->joins && next[1].joins;
    const bool are_plain = is_plain(last->form) && is_plain(next->form);
    next->joins = !are_two_systems && !are_other_letters(last->unknown, next->unknown) &&
                  !(next->asks && last->asks) && next->label != MEANS_FIRST_LABEL &&
                  !next->is_numbered && (are_plain || !is_led_in(next));
    if (!next->joins)
        part_from_last(last, next);
    else if (is_led_in(next))
        next->doubt = DOUBT_JOINED;
}

void join_lines(struct document *document) {
    struct stretch before = {0};
    for (struct line *line = document->lines; line < document->lines + document->line_count;
         line++) {
        if (line->role != ROLE_MATHEMATICS || document->joining == JOIN_EACH)
            continue;
        if (document->joining == JOIN_TOGETHER) {
            const struct line *last = past_story(line - 1, -1);
            line->joins = last->role == ROLE_MATHEMATICS &&
                          has_evenly_spaced_solutions(last->form) &&
                          has_evenly_spaced_solutions(line->form);
            continue;
        }
        const struct stretch stretch = stretch_at(document->text.bytes, line);
        join_stretch(&stretch);
        if (before.first && before.end < stretch.first)
            join_across_story(&before, &stretch);
        before = stretch;
        line = stretch.end - 1;
    }
}
