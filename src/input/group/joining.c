#include "input/group/joining.h"

#include "text/unicode.h"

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

static bool is_open(const struct line *line) {
    return line->role == ROLE_MATHEMATICS && line->gist.form < FORM_INVERSE;
}

static bool is_led_in(const struct lines *lines, size_t at) {
    for (size_t before = story_start(lines, at); before < at; before++) {
        const struct line *story = &lines->all[before];
        if (!story->is_marked &&
            (story->gist.label || (story->gist.asks && !story->gist.has_bound)))
            return true;
    }
    return false;
}

bool is_introduced(const struct lines *lines, size_t at) {
    return lines->all[at].gist.label || lines->all[at].gist.asks || is_led_in(lines, at);
}

/* Lines of mathematics with no words between them. */
struct stretch {
    struct line *first, *end;
};

static bool are_neighbours(const struct line *line, const struct line *next) {
    if (!is_open(line) || !is_open(next))
        return false;
    if (is_bare(line) && is_bare(next)) /* across a gap they join as lone lines, tied or not */
        return !next->after_gap;
    return next->is_tied ||
           (!next->after_gap && line->gist.form != FORM_SYSTEM && next->gist.form != FORM_SYSTEM);
}

static struct line *end_of_block(struct line *line, const struct line *limit) {
    while (line + 1 < limit && are_neighbours(line, line + 1))
        line++;
    return line + 1;
}

/* Neighbours are a system if any of them is bare, and so are bare lines that each stand alone. */
static void join_by_habit(struct stretch stretch) {
    bool follows_lone_bare = false;
    for (struct line *first = stretch.first, *end; first < stretch.end; first = end) {
        end = end_of_block(first, stretch.end);
        bool any_bare = false;
        for (const struct line *line = first; line < end; line++)
            any_bare |= is_bare(line);
        for (struct line *line = first + 1; line < end; line++)
            line->joins = any_bare || line->is_tied;
        const bool is_lone_bare = any_bare && end == first + 1;
        first->joins = is_lone_bare && follows_lone_bare;
        follows_lone_bare = is_lone_bare;
    }
}

/* A gap ends a system that has been written close, and one of several. */
static void join_as_told(struct stretch stretch, enum token_kind system) {
    bool is_close = false;
    for (struct line *line = stretch.first + 1; line < stretch.end; line++) {
        if (system == TOKEN_SYSTEMS)
            line->joins |= are_neighbours(line - 1, line);
        else if (is_open(line - 1) && is_open(line) && !(line->after_gap && is_close))
            line->joins = true;
        else
            break;
        is_close = line->joins && !line->after_gap;
    }
}

/* Whether the labels number the rows of one system, and not problems. */
static bool are_rows(struct stretch stretch, enum token_kind system) {
    for (const struct line *line = stretch.first; line < stretch.end; line++) {
        const enum form widest = system == TOKEN_SYSTEM ? FORM_COEFFICIENT : FORM_PLAIN;
        if (is_open(line) && (!line->gist.label || line->gist.form > widest))
            return false;
    }
    return true;
}

/* A label or an instruction starts a problem, and the lines close under it go on with it. One
 * instruction alone may be for a whole list. */
static void join_by_openings(struct stretch stretch, enum token_kind system) {
    const bool labels_are_rows = are_rows(stretch, system);
    size_t instructions = 0;
    for (const struct line *line = stretch.first; line < stretch.end; line++)
        instructions += line->gist.asks;
    bool is_going_on = false;
    bool has_begun = false;
    for (struct line *line = stretch.first; line < stretch.end; line++) {
        const bool is_labelled =
            line->gist.label == LABEL_FIRST || (line->gist.label && !labels_are_rows);
        const bool ends_givens = line->joins && !has_begun; /* "Let x ≡ …", then "Find x…" */
        has_begun |= is_labelled || line->gist.asks;
        if ((is_labelled || (line->gist.asks && !ends_givens)) && !line->is_tied) {
            if (line->joins)
                line[-1].is_parted = line->is_parted = true;
            line->joins = false;
            is_going_on = is_labelled || instructions > 1;
        } else if (!line->gist.label) {
            is_going_on = is_going_on && are_neighbours(line - 1, line);
            line->joins |= is_going_on;
        }
    }
}

static void part_unknowns(struct stretch stretch) {
    int32_t unknown = 0;
    for (struct line *line = stretch.first; line < stretch.end; line++) {
        const int32_t own = line->gist.unknown;
        if (own && unknown && !is_same_letter(own, unknown) && !line->is_tied) {
            line[-1].is_parted = line->is_parted = true;
            line->joins = false;
        }
        unknown = own || !line->joins ? own : unknown;
    }
}

/* What the lead-in, or the first line itself, says. A title counts only as an instruction. */
static enum token_kind system_named(const struct lines *lines, size_t at) {
    enum token_kind system = lines->all[at].gist.system;
    const size_t start = story_start(lines, at);
    for (size_t before = at; !system && before-- > start;)
        system = lines->all[before].is_marked ? system : lines->all[before].gist.system;
    if (!system && start > 0 && lines->all[start - 1].role == ROLE_TITLE &&
        lines->all[start - 1].gist.asks)
        return lines->all[start - 1].gist.system;
    return system;
}

static bool is_lone_bare(struct stretch stretch, const struct line *line) {
    return is_bare(line) && (line == stretch.first || !are_neighbours(line - 1, line)) &&
           (line + 1 == stretch.end || !are_neighbours(line, line + 1));
}

/* Lone bare lines join across words too, unless those set a new problem or part two systems. */
static void join_across_story(struct lines *lines, struct stretch before, struct stretch stretch) {
    const size_t at = (size_t)(stretch.first - lines->all);
    if (&lines->all[story_start(lines, at)] != before.end || before.end->in_ending ||
        !is_lone_bare(before, before.end - 1) || !is_lone_bare(stretch, stretch.first))
        return;
    const bool are_two_systems = before.end - 1 > before.first && before.end[-1].joins &&
                                 stretch.first + 1 < stretch.end && stretch.first[1].joins;
    const struct gist *last = &before.end[-1].gist;
    const struct gist *next = &stretch.first->gist;
    const bool are_plain = last->form <= FORM_PLAIN && next->form <= FORM_PLAIN;
    const bool differs =
        last->unknown && next->unknown && !is_same_letter(last->unknown, next->unknown);
    stretch.first->joins = !are_two_systems && !differs && !(next->asks && last->asks) &&
                           next->label != LABEL_FIRST && (are_plain || !is_led_in(lines, at));
    if (!stretch.first->joins)
        before.end[-1].is_parted = stretch.first->is_parted = true;
}

static void join_as_written(struct lines *lines) {
    struct stretch before = {0};
    for (size_t at = 0; at < lines->count; at++) {
        if (lines->all[at].role != ROLE_MATHEMATICS)
            continue;
        const enum token_kind system = system_named(lines, at);
        struct stretch stretch = {&lines->all[at], NULL};
        while (at + 1 < lines->count && lines->all[at + 1].role == ROLE_MATHEMATICS &&
               !lines->all[at + 1].gist.system)
            at++;
        stretch.end = &lines->all[at + 1];
        join_by_habit(stretch);
        if (system)
            join_as_told(stretch, system);
        join_by_openings(stretch, system);
        if (system != TOKEN_SYSTEM) /* where a second unknown is a fault */
            part_unknowns(stretch);
        if (before.first && before.end < stretch.first)
            join_across_story(lines, before, stretch);
        before = stretch;
    }
}

void join_lines(struct lines *lines, enum joining joining) {
    bool follows_congruence = false;
    for (struct line *line = lines->all; line < lines->all + lines->count; line++) {
        const bool is_congruence =
            line->role == ROLE_MATHEMATICS && line->gist.form <= FORM_INVERSE;
        line->is_parted = false;
        line->joins = joining == JOIN_TOGETHER && is_congruence && follows_congruence;
        follows_congruence = is_congruence || (follows_congruence && line->role == ROLE_STORY);
    }
    if (joining == JOIN_AS_WRITTEN)
        join_as_written(lines);
}
