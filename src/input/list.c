/* Decides which lines make up each problem. */
#include "input/list.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <string.h>
#include <utf8proc.h>

static bool is_bare(const struct line *line) {
    return line->role == ROLE_MATHEMATICS && line->form <= FORM_BARE;
}

static bool may_join(const struct line *line) {
    return line->role == ROLE_MATHEMATICS && line->form != FORM_CLOSED;
}

static bool are_neighbours(const struct line *line, const struct line *next) {
    if (!may_join(line) || !may_join(next))
        return false;
    if (is_bare(line) && is_bare(next)) /* across a gap they join as lone lines, bound or not */
        return !next->after_gap;
    return next->bound ||
           (!next->after_gap && line->form != FORM_SYSTEM && next->form != FORM_SYSTEM);
}

static size_t end_of_block(const struct lines *lines, size_t at) {
    while (at + 1 < lines->count && are_neighbours(&lines->all[at], &lines->all[at + 1]))
        at++;
    return at + 1;
}

static bool is_lone_bare(const struct lines *lines, size_t at) {
    return at < lines->count && is_bare(&lines->all[at]) && end_of_block(lines, at) == at + 1;
}

static size_t past_story(const struct lines *lines, size_t at) {
    while (at < lines->count && lines->all[at].role == ROLE_STORY)
        at++;
    return at;
}

static void check_system(struct list *list, size_t first, size_t end) {
    const struct lines *lines = &list->lines;
    int32_t unknown = 0;
    size_t congruences = 0;
    size_t digits = 0;
    for (const struct line *line = &lines->all[first]; line < &lines->all[end]; line++) {
        const int32_t letter = utf8proc_tolower(line->unknown);
        enum cause cause = FAULT_NONE;
        congruences += line->congruences;
        digits += line->modulus_digits;
        if (unknown && letter && letter != unknown)
            cause = FAULT_TWO_UNKNOWNS;
        else if (congruences > MOST_CONGRUENCES)
            cause = FAULT_TOO_MANY_CONGRUENCES;
        else if (digits > MOST_MODULUS_DIGITS)
            cause = FAULT_TOO_LONG_MODULI;
        if (cause != FAULT_NONE) {
            faults_add(&list->faults, (struct fault){cause, line->unknown_at});
            return;
        }
        unknown = letter ? letter : unknown;
    }
}

/* One bare line among other problems has most likely been cut off from its system. */
static void check_lone_bare(struct list *list, size_t at) {
    const struct lines *lines = &list->lines;
    size_t before = at;
    while (before > 0 && lines->all[before - 1].role == ROLE_STORY)
        before--;
    const size_t after = past_story(lines, at + 1);
    const enum role previous = before > 0 ? lines->all[before - 1].role : ROLE_TITLE;
    const enum role next = after < lines->count ? lines->all[after].role : ROLE_TITLE;
    const struct line *line = &lines->all[at];
    if (previous == ROLE_FAULTY || next == ROLE_FAULTY)
        return; /* its partner may be the line that could not be read */
    if (line->form == FORM_NAMELESS)
        faults_add(&list->faults, (struct fault){FAULT_NAMELESS, line->unknown_at});
    else if (previous != ROLE_TITLE || next != ROLE_TITLE)
        faults_add(&list->faults, (struct fault){FAULT_STRAY_BARE, line->unknown_at});
}

/* The problem takes all the words since the last one, and those after it up to a title. */
static void add_entry(struct list *list, size_t first, size_t end) {
    const struct lines *lines = &list->lines;
    check_system(list, first, end);
    while (end < lines->count && lines->all[end].in_ending)
        end++;
    const size_t after = past_story(lines, end);
    if (after == lines->count || lines->all[after].role == ROLE_TITLE)
        end = after;
    const uint32_t start = list->count ? list->entries[list->count - 1].end_line : 0;
    list->entries = reserve(list->entries, &list->capacity, list->count + 1, sizeof *list->entries);
    list->entries[list->count++] = (struct entry){start, (uint32_t)end};
}

/* Returns the line after those that it took. */
static size_t take_block(struct list *list, size_t first) {
    const struct lines *lines = &list->lines;
    size_t end = end_of_block(lines, first);
    if (is_lone_bare(lines, first)) {
        while (is_lone_bare(lines, past_story(lines, end)) && !lines->all[end].in_ending)
            end = past_story(lines, end) + 1;
        if (end == first + 1)
            check_lone_bare(list, first);
    }
    bool any_bare = false;
    for (size_t at = first; at < end; at++)
        any_bare |= is_bare(&lines->all[at]);
    for (size_t at = first + 1; at <= end; at++) {
        if (at == end || !(any_bare || lines->all[at].bound)) {
            add_entry(list, first, at);
            first = at;
        }
    }
    return end;
}

static void group_lines(struct list *list) {
    const struct lines *lines = &list->lines;
    list->count = 0;
    list->faults = lines->faults;
    for (size_t at = 0; at < lines->count;)
        at = lines->all[at].role == ROLE_MATHEMATICS ? take_block(list, at) : at + 1;
}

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

bool list_init(struct list *list, const char *text) {
    *list = (struct list){0};
    lines_init(&list->lines, text);
    /* In ever longer stretches, so that a limit refuses without reading all that follows it. */
    bool has_more = true;
    for (size_t count = (size_t)2 * MOST_CONGRUENCES; has_more; count *= 2) {
        has_more = lines_scan(&list->lines, count);
        group_lines(list);
        has_more = has_more && !stop_at_limit(list);
    }
    if (list->count == 0 && list->faults.count == 0)
        faults_add(&list->faults, (struct fault){FAULT_NO_PROBLEM, strspn(text, " \t\n")});
    return list->faults.count == 0;
}

void list_finish(struct list *list) {
    lines_finish(&list->lines);
    free(list->entries);
    *list = (struct list){0};
}

/* Without the empty cells that a spreadsheet adds to a title. */
static const char *words_of(struct pool *pool, const struct lines *lines, const struct line *line) {
    const char *words =
        text_harmless(pool, lines->text.bytes + line->start, line->end - line->start);
    words += strspn(words, " ");
    size_t length = strlen(words);
    while (length > 0 && strchr(line->role == ROLE_TITLE ? " ,;" : " ", words[length - 1]))
        length--;
    return pool_copy(pool, words, length);
}

struct telling {
    struct problem *problem;
    struct tale *tale; /* the story, and then the ending */
    struct buffer paragraph;
};

static void end_paragraph(struct telling *telling) {
    struct pool *pool = &telling->problem->words;
    if (telling->paragraph.length)
        tale_add_text(pool, telling->tale, pool_adopt(pool, &telling->paragraph));
}

static void obey(struct telling *telling, const char *line) {
    struct problem *problem = telling->problem;
    const struct directive directive = read_directive(&problem->words, line, &problem->opening);
    if (directive.type == DIRECTIVE_ENDING)
        telling->tale = &problem->ending;
    else if (directive.type == DIRECTIVE_PASSAGE)
        tale_add(&problem->words, telling->tale, directive.passage);
}

void list_problem(const struct list *list, size_t index, struct problem *problem) {
    const struct lines *lines = &list->lines;
    const struct entry entry = list->entries[index];
    size_t title = entry.end_line;
    for (size_t at = entry.first_line; at < entry.end_line; at++)
        title = lines->all[at].role == ROLE_TITLE ? at : title;

    *problem = (struct problem){.title = ""};
    struct telling telling = {problem, &problem->story, {0}};
    struct pool scratch = {0};
    for (size_t at = entry.first_line; at < entry.end_line; at++) {
        const struct line *line = &lines->all[at];
        const char *words = line->role == ROLE_MATHEMATICS || line->is_directive
                                ? ""
                                : words_of(&scratch, lines, line);
        if (!*words || line->after_gap || line->role == ROLE_TITLE)
            end_paragraph(&telling);
        if (line->role == ROLE_MATHEMATICS)
            line_read(lines, line, problem);
        else if (line->is_directive)
            obey(&telling, lines->text.bytes + line->start);
        else if (at == title)
            problem->title = pool_copy(&problem->words, words, strlen(words));
        else if (*words) /* an earlier title, with no problem of its own, is kept as story */
            buffer_add_item(&telling.paragraph, " ", words);
        if (line->role == ROLE_TITLE)
            end_paragraph(&telling);
        pool_clear(&scratch);
    }
    end_paragraph(&telling);
    problem->kind = problem->count == 1 ? KIND_CONGRUENCE : KIND_SYSTEM;
    if (!problem->unknown)
        problem->unknown = 'x';
}
