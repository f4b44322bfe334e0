#include "input/sort/lines.h"

#include "base/memory.h"
#include "input/sort/columns.h"
#include "text/unicode.h"

#include <string.h>

struct scan {
    struct lines *lines;
    size_t start;
    struct folded folded;
    struct labelling labelling;
    bool after_gap, in_braces, in_system, in_ending, after_and, after_comma, after_numbers, swapped;
};

static struct line *add_line(struct scan *scan, enum role role, size_t start, size_t end) {
    struct lines *lines = scan->lines;
    lines->all = reserve(lines->all, &lines->capacity, lines->count + 1, sizeof *lines->all);
    struct line *line = &lines->all[lines->count++];
    scan->in_ending &= role == ROLE_STORY && !scan->after_gap;
    *line = (struct line){.start = (uint32_t)start,
                          .end = (uint32_t)end,
                          .role = role,
                          .after_gap = scan->after_gap,
                          .in_ending = scan->in_ending};
    scan->after_gap = false;
    return line;
}

static size_t end_of_line(const char *text, size_t start) {
    return start + strcspn(text + start, "\n");
}

/* The mark that opens a title or a story, or 0. "#3" numbers a problem instead. */
static char mark_of(const char *line) {
    line += strspn(line, " \t\"");
    const bool is_numbering = line[0] == '#' && line[1] >= '0' && line[1] <= '9';
    if ((*line == '#' && !is_numbering) || *line == '>')
        return *line;
    return '\0';
}

static struct survey survey_range(struct folded *folded, const char *text, size_t start,
                                  size_t end) {
    fold(folded, text, start, end);
    return survey_line(buffer_text(&folded->text));
}

/* A page may break a congruence at its ≡ or its mod. Returns where the congruence ends. */
static size_t end_of_broken_line(const char *text, size_t end, struct survey survey) {
    struct folded folded = {0};
    while (text[end] && !mark_of(text + end + 1)) {
        const char *opening = text + end + 1 + strspn(text + end + 1, " \t");
        const bool is_cut = survey.last == TOKEN_EQUALS || survey.last == TOKEN_MOD;
        if (!is_cut && *opening >= '0' && *opening <= '9')
            break; /* spares most lists a second look at every line */
        const size_t next_end = end_of_line(text, end + 1);
        survey = survey_range(&folded, text, end + 1, next_end);
        const bool resumes = survey.first == TOKEN_MOD || survey.first == TOKEN_EQUALS;
        if (survey.kind < LINE_NUMBERS || !(is_cut || resumes))
            break;
        end = next_end;
    }
    folded_finish(&folded);
    return end;
}

static bool follows_system(const struct lines *lines) {
    return lines->count > 1 && lines->all[lines->count - 2].form == FORM_SYSTEM;
}

static void add_mathematics(struct scan *scan, size_t start, size_t end, struct survey survey) {
    struct line *line = add_line(scan, ROLE_MATHEMATICS, start, end);
    struct problem problem = {0};
    line->last_label = scan->labelling.last_number;
    struct statement statement = parse_statement(&scan->folded, survey, &scan->labelling, &problem);

    line->swapped = scan->swapped && survey.kind == LINE_NUMBERS;
    if (line->swapped && !statement.fault.cause && mpz_sgn(problem.congruences[0].a) == 0)
        statement.fault = (struct fault){FAULT_ZERO_MODULUS, start};
    if (statement.fault.cause != FAULT_NONE) {
        line->role = ROLE_FAULTY;
        faults_add(&scan->lines->faults, statement.fault);
    }
    line->kind = survey.kind;
    line->form = statement.form;
    line->unknown = problem.unknown;
    line->unknown_at = (uint32_t)statement.unknown_at;
    line->congruences = (uint32_t)problem.count;
    line->modulus_digits = (uint32_t)statement.modulus_digits;
    const bool runs_on = scan->after_and || survey.first == TOKEN_AND ||
                         (scan->after_comma && follows_system(scan->lines) && !line->after_gap);
    line->bound = scan->in_system || (runs_on && !statement.labelled);
    problem_finish(&problem);

    scan->after_numbers = survey.kind == LINE_NUMBERS;
    scan->after_and = survey.last == TOKEN_AND;
    scan->after_comma = survey.last == TOKEN_COMMA && !scan->folded.closes_system;
}

/* Whether the next line with anything on it is a row of numbers. */
static bool heads_table(struct scan *scan, size_t end) {
    const char *text = scan->lines->text.bytes;
    const size_t start = end + strspn(text + end, "\n \t,;");
    return survey_range(&scan->folded, text, start, end_of_line(text, start)).kind == LINE_NUMBERS;
}

/* In a table, a row with a bad cell must not pass for a title or a story. */
static bool is_table_row(struct scan *scan, size_t start, size_t end) {
    const char *line = scan->lines->text.bytes + start;
    return *line != '>' && !starts_with(line, "# ") && looks_like_row(line, end - start) &&
           (scan->after_numbers || heads_table(scan, end));
}

static bool add_directive(struct scan *scan, size_t start, size_t end) {
    struct lines *lines = scan->lines;
    struct pool pool = {0};
    const struct directive directive =
        read_directive(&pool, lines->text.bytes + start, &(struct opening){0});
    pool_clear(&pool);
    if (directive.type == DIRECTIVE_NONE)
        return false;
    if (directive.fault_at)
        faults_add(&lines->faults, (struct fault){FAULT_DIRECTIVE, (size_t)(directive.fault_at -
                                                                            lines->text.bytes)});
    if (directive.type == DIRECTIVE_ENDING &&
        (!lines->count || lines->all[lines->count - 1].role < ROLE_MATHEMATICS))
        faults_add(&lines->faults, (struct fault){FAULT_STRAY_ENDING, start});
    struct line *line = add_line(scan, ROLE_STORY, start, end);
    line->is_directive = true;
    line->in_ending = scan->in_ending |= directive.type == DIRECTIVE_ENDING;
    return true;
}

/* Returns where the line ends. */
static size_t scan_line(struct scan *scan, size_t start) {
    const char *text = scan->lines->text.bytes;
    size_t end = end_of_line(text, start);
    if (add_directive(scan, start, end))
        return end;
    const char mark = mark_of(text + start);
    const bool is_row = is_table_row(scan, start, end);
    if (mark && !is_row) {
        const char *words = strchr(text + start, mark) + 1;
        words += mark == '#' ? strspn(words, "#") : 0;
        add_line(scan, mark == '#' ? ROLE_TITLE : ROLE_STORY, (size_t)(words - text), end);
        scan->swapped &= mark != '#'; /* a title ends a table */
        return end;
    }
    const enum heading heading = column_heading(text + start, end - start);
    if (heading == HEADING_SEPARATOR || (heading != HEADING_NONE && heads_table(scan, end))) {
        scan->swapped = heading == HEADING_MODULUS_FIRST;
        return end;
    }

    struct survey survey = survey_range(&scan->folded, text, start, end);
    if (is_row && survey.kind == LINE_STORY)
        survey.kind = LINE_NUMBERS;
    if (survey.kind >= LINE_NUMBERS) {
        const size_t first_end = end;
        end = end_of_broken_line(text, end, survey);
        add_mathematics(scan, start, end,
                        end == first_end ? survey : survey_range(&scan->folded, text, start, end));
    } else if (survey.first == TOKEN_AND && survey.last == TOKEN_AND) {
        scan->after_and = true;
    } else if (survey.kind == LINE_STORY) {
        add_line(scan, ROLE_STORY, start, end);
    } else {
        scan->after_gap = true;
    }
    return end;
}

/* One dash could be a minus sign. Several are a list. */
static bool has_dashed_list(const char *text) {
    size_t dashes = opens_with_dash(text);
    while (dashes < 2 && (text = strchr(text, '\n')))
        dashes += opens_with_dash(++text);
    return dashes >= 2;
}

void lines_init(struct lines *lines, const char *text) {
    *lines = (struct lines){.dashes_are_bullets = has_dashed_list(text),
                            .scan = allocate(1, sizeof *lines->scan)};
    buffer_add(&lines->text, text);
    lines->scan->labelling.dashes_are_bullets = lines->dashes_are_bullets;
}

bool lines_scan(struct lines *lines, size_t count) {
    struct scan *scan = lines->scan;
    scan->lines = lines;
    while (scan->start < lines->text.length && lines->faults.count < MOST_FAULTS) {
        const size_t before = lines->count;
        if (before >= count)
            return true;
        scan->folded.opens_system = scan->folded.closes_system = false;
        scan->start = scan_line(scan, scan->start) + 1;
        scan->in_braces =
            (scan->in_braces || scan->folded.opens_system) && !scan->folded.closes_system;
        scan->in_system = scan->in_braces && (scan->in_system || lines->count > before);
    }
    return false;
}

void lines_finish(struct lines *lines) {
    if (lines->scan)
        folded_finish(&lines->scan->folded);
    free(lines->scan);
    buffer_finish(&lines->text);
    free(lines->all);
}

void line_read(const struct lines *lines, const struct line *line, struct problem *problem) {
    struct folded folded = {0};
    struct labelling labelling = {line->last_label, lines->dashes_are_bullets};
    struct problem part = {0};
    struct survey survey = survey_range(&folded, lines->text.bytes, line->start, line->end);
    survey.kind = line->kind; /* its neighbours may have decided that */
    parse_statement(&folded, survey, &labelling, &part);
    for (size_t i = 0; i < part.count; i++) {
        struct congruence *read = &part.congruences[i];
        if (line->swapped)
            mpz_swap(read->a, read->b);
        problem_add(problem, read->a, read->c, read->b);
    }
    if (!problem->unknown)
        problem->unknown = part.unknown;
    problem_finish(&part);
    folded_finish(&folded);
}
