#include "input/group/entries.h"

#include "base/memory.h"
#include "text/unicode.h"

struct gist gist_of_entry(const struct lines *lines, struct entry entry) {
    struct gist whole = {.is_nameless = true};
    for (const struct line *line = &lines->all[entry.first_line];
         line < &lines->all[entry.end_line]; line++) {
        whole.asks |= !line->is_marked && line->gist.asks;
        whole.system = line->is_marked || !line->gist.system ? whole.system : line->gist.system;
        whole.says_positive |= !line->is_marked && line->gist.says_positive;
        whole.says_gcd |= line->gist.says_gcd && (!line->is_marked || line->role == ROLE_TITLE);
        if (line->role != ROLE_MATHEMATICS)
            continue;
        if (whole.form == FORM_NONE) {
            whole.formula_at = line->gist.formula_at;
            whole.label = line->gist.label;
        }
        whole.form = line->gist.form > whole.form ? line->gist.form : whole.form;
        whole.unknown = whole.unknown ? whole.unknown : line->gist.unknown;
        whole.is_nameless &= line->gist.is_nameless;
    }
    return whole;
}

bool bound_applies(const struct line *line, const struct gist *problem) {
    const int32_t letter = line->gist.bound_letter;
    return !line->is_marked && line->gist.has_bound && problem->form <= FORM_INVERSE &&
           (!letter || !problem->unknown || is_same_letter(letter, problem->unknown));
}

static void check_system(struct list *list, size_t first, size_t end) {
    const struct lines *lines = &list->lines;
    struct gist whole = {0};
    for (const struct line *line = &lines->all[first]; line < &lines->all[end]; line++) {
        const struct gist *gist = &line->gist;
        if (line->role != ROLE_MATHEMATICS)
            continue;
        struct fault fault = {FAULT_NONE, gist->formula_at};
        whole.congruences += gist->congruences;
        whole.modulus_digits += gist->modulus_digits;
        if (whole.unknown && gist->unknown && !is_same_letter(gist->unknown, whole.unknown))
            fault.cause = FAULT_TWO_UNKNOWNS;
        else if (whole.congruences > MOST_CONGRUENCES)
            fault.cause = FAULT_TOO_MANY_CONGRUENCES;
        else if (whole.modulus_digits > MOST_MODULUS_DIGITS)
            fault.cause = FAULT_TOO_LONG_MODULI;
        else if (gist->has_bound && !bound_applies(line, gist))
            fault = (struct fault){FAULT_STRAY_BOUND, gist->bound_at};
        if (fault.cause != FAULT_NONE) {
            faults_add(&list->faults, fault);
            return;
        }
        whole.unknown = gist->unknown ? gist->unknown : whole.unknown;
    }
}

static bool has_other_unknown(const struct line *line, const struct line *other) {
    return other->gist.unknown && line->gist.unknown &&
           !is_same_letter(line->gist.unknown, other->gist.unknown);
}

/* One bare line among other problems has most likely been cut off from its system. */
static void check_lone_bare(struct list *list, size_t at, enum joining joining) {
    static const struct line title = {.role = ROLE_TITLE};
    const struct lines *lines = &list->lines;
    const struct line *line = &lines->all[at];
    const size_t before = story_start(lines, at);
    const size_t after = past_story(lines, at + 1);
    const struct line *previous = before > 0 ? &lines->all[before - 1] : &title;
    const struct line *next = after < lines->count ? &lines->all[after] : &title;
    if (previous->role == ROLE_FAULTY || next->role == ROLE_FAULTY)
        return; /* its partner may be the line that could not be read */
    const bool is_apart = joining != JOIN_AS_WRITTEN || is_introduced(lines, at) ||
                          line->gist.is_worded || line->gist.has_bound ||
                          (at + 1 < after && line[1].gist.has_bound) ||
                          ((previous->role == ROLE_TITLE || has_other_unknown(line, previous)) &&
                           (next->role == ROLE_TITLE || has_other_unknown(line, next)));
    if (line->gist.form == FORM_NAMELESS)
        faults_add(&list->faults, (struct fault){FAULT_NAMELESS, line->gist.formula_at});
    else if (!is_apart && line->is_parted)
        notes_add(&list->notes, (struct fault){NOTE_ALONE, line->gist.formula_at});
    else if (!is_apart)
        faults_add(&list->faults, (struct fault){FAULT_STRAY_BARE, line->gist.formula_at});
}

/* A bound close under a problem is its own, unless it is an instruction for the next. */
static bool is_afterword(const struct lines *lines, size_t at) {
    const struct line *line = &lines->all[at];
    const bool leads_on = at + 1 < lines->count && !line[1].after_gap;
    return line->in_ending ||
           (line->role == ROLE_STORY && !line->is_marked && line->gist.has_bound &&
            !line->after_gap && !line->gist.label && !(line->gist.asks && leads_on));
}

/* A bound that leads into a labelled series holds for all of it. */
static const struct line *lead_for(const struct list *list, size_t first) {
    const struct line *line = &list->lines.all[first];
    if (!list->count || line[-1].role != ROLE_MATHEMATICS || line->gist.asks)
        return NULL;
    const struct entry *before = &list->entries[list->count - 1];
    const struct line *lead = before->lead;
    for (const struct line *earlier = &list->lines.all[before->first_line]; earlier < line;
         earlier++) {
        if (!earlier->is_marked && earlier->gist.has_bound &&
            (earlier->gist.bound_leads || earlier->role == ROLE_STORY))
            lead = earlier;
    }
    return lead;
}

/* The problem takes all the words since the last one, and those after it up to a title. */
static void add_entry(struct list *list, size_t first, size_t end) {
    const struct lines *lines = &list->lines;
    while (end < lines->count && is_afterword(lines, end))
        end++;
    const size_t after = past_story(lines, end);
    if (after == lines->count || lines->all[after].role == ROLE_TITLE)
        end = after;
    const uint32_t start = list->count ? list->entries[list->count - 1].end_line : 0;
    const struct line *lead = lead_for(list, first);
    if (lead && !lines->all[first].gist.label) {
        notes_add(&list->notes, (struct fault){NOTE_BOUND_ONCE, lines->all[first].gist.formula_at});
        lead = NULL;
    }
    list->entries = reserve(list->entries, &list->capacity, list->count + 1, sizeof *list->entries);
    list->entries[list->count++] = (struct entry){start, (uint32_t)end, lead};
}

void make_entries(struct list *list, enum joining joining) {
    const struct lines *lines = &list->lines;
    list->count = list->notes.count = 0;
    list->faults = lines->faults;
    drop_restated(&list->lines);
    join_lines(&list->lines, joining);
    for (size_t first = 0, end = 1; first < lines->count; first = end++) {
        if (lines->all[first].role != ROLE_MATHEMATICS)
            continue;
        for (size_t next; (next = past_story(lines, end)) < lines->count && lines->all[next].joins;)
            end = next + 1;
        if (end == first + 1 && is_bare(&lines->all[first]))
            check_lone_bare(list, first, joining);
        check_system(list, first, end);
        add_entry(list, first, end);
    }
}
