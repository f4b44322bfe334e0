#include "input/group/group.h"

size_t past_story(const struct lines *lines, size_t at) {
    while (at < lines->count && lines->all[at].role == ROLE_STORY)
        at++;
    return at;
}

size_t story_start(const struct lines *lines, size_t at) {
    while (at > 0 && lines->all[at - 1].role == ROLE_STORY)
        at--;
    return at;
}

bool is_led_in(const struct lines *lines, size_t at) {
    for (const struct line *story = &lines->all[story_start(lines, at)]; story < &lines->all[at];
         story++) {
        if (!story->is_marked && (story->says.label || (story->says.asks && !story->says.narrows)))
            return true;
    }
    return false;
}

/* Lines of mathematics with no words between them. */
struct stretch {
    struct line *first, *end;
    enum meaning system;  /* what its lead-in calls it */
    bool labels_are_rows; /* of one system, and not problems */
    size_t instructions;
};

static bool are_neighbours(const struct line *line, const struct line *next) {
    const enum form one = line->says.form;
    const enum form other = next->says.form;
    if (is_bare(one) && is_bare(other)) /* across a gap they join as lone lines, tied or not */
        return !next->after_gap;
    return can_join(one) && can_join(other) &&
           (next->is_tied || (!next->after_gap && one != FORM_SYSTEM && other != FORM_SYSTEM));
}

static bool is_lone_bare(const struct stretch *stretch, const struct line *line) {
    return is_bare(line->says.form) &&
           (line == stretch->first || !are_neighbours(line - 1, line)) &&
           (line + 1 == stretch->end || !are_neighbours(line, line + 1));
}

/* Among the line and the neighbours that follow it. */
static bool has_bare(const struct stretch *stretch, const struct line *line) {
    while (!is_bare(line->says.form) && line + 1 < stretch->end && are_neighbours(line, line + 1))
        line++;
    return is_bare(line->says.form);
}

/* What the lead-in, or the first line itself, says. A title counts only as an instruction. */
static enum meaning system_named(const struct lines *lines, size_t at) {
    enum meaning system = lines->all[at].says.system;
    const size_t start = story_start(lines, at);
    for (size_t before = at; !system && before-- > start;)
        system = lines->all[before].is_marked ? system : lines->all[before].says.system;
    if (!system && start > 0 && lines->all[start - 1].role == ROLE_TITLE &&
        lines->all[start - 1].says.asks)
        return lines->all[start - 1].says.system;
    return system;
}

static struct stretch stretch_at(struct lines *lines, size_t at) {
    struct stretch stretch = {&lines->all[at], &lines->all[at], system_named(lines, at), true, 0};
    do {
        const struct summary *says = &stretch.end++->says;
        const bool is_row =
            stretch.system == MEANS_SYSTEM ? says->form != FORM_SYSTEM : is_plain(says->form);
        stretch.labels_are_rows &= !can_join(says->form) || (says->label && is_row);
        stretch.instructions += says->asks;
    } while (stretch.end < lines->all + lines->count && stretch.end->role == ROLE_MATHEMATICS &&
             !stretch.end->says.system);
    return stretch;
}

static void part_from_last(struct line *last, struct line *line) {
    last->is_parted = line->is_parted = true;
    line->joins = false;
}

/* One pass, which decides each line from those before it. */
static void join_stretch(const struct stretch *stretch) {
    bool block_has_bare = false;
    bool is_in_named_system = stretch->system == MEANS_SYSTEM;
    bool is_under_opening = false; /* close under a label, or one of several instructions */
    bool has_opened = false;
    int32_t unknown = 0;
    for (struct line *line = stretch->first; line < stretch->end; line++) {
        const struct summary *says = &line->says;
        const bool is_first = line == stretch->first;
        const bool is_neighbour = !is_first && are_neighbours(line - 1, line);
        /* A gap ends a system that has been written close. */
        is_in_named_system &=
            can_join(says->form) &&
            !(line->after_gap && line > stretch->first + 1 && !line[-1].after_gap);
        block_has_bare = is_neighbour ? block_has_bare : has_bare(stretch, line);
        const bool joins_by_default =
            !is_first &&
            (is_in_named_system ||
             (is_neighbour ? block_has_bare || line->is_tied || stretch->system == MEANS_SYSTEMS
                           : is_lone_bare(stretch, line - 1) && is_lone_bare(stretch, line)));
        const bool is_labelled =
            says->label == MEANS_FIRST_LABEL || (says->label && !stretch->labels_are_rows);
        const bool ends_givens = joins_by_default && !has_opened; /* "Let x ≡ …", then "Find…" */
        const bool opens = (is_labelled || (says->asks && !ends_givens)) && !line->is_tied;
        const bool changes_unknown = are_other_letters(says->unknown, unknown) && !line->is_tied &&
                                     stretch->system != MEANS_SYSTEM; /* where that is a fault */
        has_opened |= is_labelled || says->asks;
        is_under_opening = opens ? is_labelled || stretch->instructions > 1
                                 : is_under_opening && (says->label || is_neighbour);
        line->joins = joins_by_default || (is_under_opening && !opens && !says->label);
        if (changes_unknown || (opens && joins_by_default))
            part_from_last(line - 1, line);
        unknown = says->unknown || !line->joins ? says->unknown : unknown;
    }
}

/* Lone bare lines join across words too, unless those set a new problem or part two systems. */
static void join_across_story(struct lines *lines, const struct stretch *before,
                              const struct stretch *stretch) {
    struct line *last = before->end - 1;
    struct line *next = stretch->first;
    const size_t at = (size_t)(next - lines->all);
    if (&lines->all[story_start(lines, at)] != before->end || before->end->in_ending ||
        !is_lone_bare(before, last) || !is_lone_bare(stretch, next))
        return;
    const bool are_two_systems =
        last > before->first && last->joins && next + 1 < stretch->end && next[1].joins;
    const bool are_plain = is_plain(last->says.form) && is_plain(next->says.form);
    next->joins = !are_two_systems && !are_other_letters(last->says.unknown, next->says.unknown) &&
                  !(next->says.asks && last->says.asks) && next->says.label != MEANS_FIRST_LABEL &&
                  (are_plain || !is_led_in(lines, at));
    if (!next->joins)
        part_from_last(last, next);
}

void join_lines(struct lines *lines, enum joining joining) {
    bool follows_congruence = false;
    for (struct line *line = lines->all; line < lines->all + lines->count; line++) {
        const bool is_congruence = line->role == ROLE_MATHEMATICS && has_family(line->says.form);
        line->is_parted = false;
        line->joins = joining == JOIN_TOGETHER && is_congruence && follows_congruence;
        follows_congruence = is_congruence || (follows_congruence && line->role == ROLE_STORY);
    }
    struct stretch before = {0};
    for (size_t at = 0; joining == JOIN_AS_WRITTEN && at < lines->count; at++) {
        if (lines->all[at].role != ROLE_MATHEMATICS)
            continue;
        const struct stretch stretch = stretch_at(lines, at);
        join_stretch(&stretch);
        if (before.first && before.end < stretch.first)
            join_across_story(lines, &before, &stretch);
        before = stretch;
        at = (size_t)(stretch.end - lines->all) - 1;
    }
}
