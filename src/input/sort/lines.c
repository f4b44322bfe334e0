#include "input/sort/lines.h"

#include "base/memory.h"
#include "input/directive.h"
#include "input/sort/columns.h"
#include "input/sort/glance.h"
#include "input/sort/scan.h"
#include "text/unicode.h"

#include <string.h>

struct sorting {
    size_t options; /* of the latest question */
    size_t start;
    struct scanner scanner;
    struct folded folded;
    struct columns columns;
    bool after_gap, in_braces, in_system, in_ending, after_and, after_comma, after_pair;
};

static void *resize(void *array, size_t *capacity, size_t count, size_t size) {
    *capacity = count + 1;
    void *resized = realloc(array, *capacity * size);
    if (!resized)
        abort();
    return resized;
}

static struct line *add_line(struct lines *lines, enum role role, size_t start, size_t end) {
    struct sorting *sorting = lines->sorting;
    if (lines->count == lines->capacity) /* the first guess was close, so doubling would waste */
        lines->all = resize(lines->all, &lines->capacity, lines->count + lines->count / 4,
                            sizeof *lines->all);
    struct line *line = &lines->all[lines->count++];
    sorting->in_ending &= role == ROLE_STORY && !sorting->after_gap;
    *line = (struct line){.start = (uint32_t)start,
                          .end = (uint32_t)end,
                          .role = role,
                          .after_gap = sorting->after_gap,
                          .in_ending = sorting->in_ending};
    sorting->after_gap = false;
    return line;
}

static void scan_range(struct lines *lines, size_t start, size_t end) {
    fold(&lines->sorting->folded, lines->text.bytes, start, end);
    scan_line(&lines->sorting->scanner, lines->sorting->folded.text.bytes);
}

static enum role role_of(const struct part *part) {
    if (part->fault.cause != FAULT_NONE)
        return ROLE_FAULTY;
    return part->gist.form == FORM_NONE ? ROLE_STORY : ROLE_MATHEMATICS;
}

/* Moves the offsets of the latest line's claims to where its folded text is kept. */
static void keep_claims(struct lines *lines) {
    const struct buffer *text = &lines->sorting->folded.text;
    struct scanner *scanner = &lines->sorting->scanner;
    if (scanner->claims.count == scanner->claims_before)
        return;
    for (size_t i = scanner->claims_before; i < scanner->claims.count; i++)
        scanner->claims.all[i].at += (uint32_t)lines->folded.length;
    buffer_add_bytes(&lines->folded, text->bytes, text->length + 1);
}

static struct gist in_source(struct gist gist, const uint32_t *origins) {
    gist.formula_at = origins[gist.formula_at];
    gist.bound_at = origins[gist.bound_at];
    return gist;
}

static bool is_tied(const struct lines *lines, const struct line *line) {
    const struct sorting *sorting = lines->sorting;
    const bool runs_on =
        sorting->after_and || sorting->scanner.first == TOKEN_AND ||
        (sorting->after_comma && !line->after_gap && line[-1].gist.form == FORM_SYSTEM);
    return sorting->in_system || (runs_on && !line->gist.label);
}

static void add_parts(struct lines *lines, size_t start, size_t end) {
    struct sorting *sorting = lines->sorting;
    const struct scanner *scanner = &sorting->scanner;
    const uint32_t *origins = sorting->folded.origins;
    keep_claims(lines);
    for (size_t i = 0; i < scanner->count; i++) {
        const struct part *part = &scanner->parts[i];
        struct line *line = add_line(lines, role_of(part), i ? origins[part->start] : start,
                                     i + 1 < scanner->count ? origins[part[1].start] : end);
        line->gist = in_source(part->gist, origins);
        lines->has_worded |= part->gist.is_worded;
        line->is_tied = is_tied(lines, line);
        if (line->role == ROLE_FAULTY)
            faults_add(&lines->faults, (struct fault){part->fault.cause, origins[part->fault.at]});
        if (part->note.cause != FAULT_NONE)
            notes_add(&lines->notes, (struct fault){part->note.cause, origins[part->note.at]});
    }
    if (scanner->miss.cause != FAULT_NONE && lines->miss.cause == FAULT_NONE)
        lines->miss = (struct fault){scanner->miss.cause, origins[scanner->miss.at]};
    if (role_of(scanner->parts) == ROLE_STORY)
        return;
    sorting->after_pair = scanner->parts[0].gist.form == FORM_INVERSE || scanner->setting.is_row;
    sorting->after_and = scanner->last == TOKEN_AND;
    sorting->after_comma = scanner->last == TOKEN_COMMA && !sorting->folded.closes_system;
}

/* In a table, a row with a bad cell must not pass for a title or a story. */
static bool is_table_row(const struct lines *lines, size_t start, size_t end) {
    const char *line = lines->text.bytes + start;
    return *line != '>' && !starts_with(line, "# ") && looks_like_row(line, end - start) &&
           (lines->sorting->after_pair || heads_table(lines->text.bytes, end, 0));
}

static bool follows_problem(const struct lines *lines) {
    size_t at = lines->count;
    while (at > 0 && lines->all[at - 1].role == ROLE_STORY && !lines->all[at - 1].is_marked &&
           lines->all[at - 1].gist.has_bound)
        at--;
    return at > 0 && lines->all[at - 1].role >= ROLE_MATHEMATICS;
}

/* A question's parts come straight after it. Elsewhere they are story, as an unknown line is. */
static bool is_in_place(struct sorting *sorting, struct directive directive,
                        bool follows_question) {
    if (!is_part_of_question(directive)) {
        sorting->options = 0;
        return directive.type != DIRECTIVE_NONE;
    }
    return follows_question && !sorting->after_gap &&
           (directive.type != DIRECTIVE_OPTION || sorting->options++ < MOST_OPTIONS);
}

static bool add_directive(struct lines *lines, size_t start, size_t end) {
    const char *text = lines->text.bytes;
    if (!starts_with(text + start + strspn(text + start, " \t"), "::"))
        return false;
    struct pool pool = {0};
    const struct directive directive = read_directive(&pool, text + start, &(struct opening){0});
    pool_clear(&pool);
    if (!is_in_place(lines->sorting, directive,
                     lines->count > 0 && lines->all[lines->count - 1].is_question)) {
        notes_add(&lines->notes, (struct fault){NOTE_DIRECTIVE, start});
        return false;
    }
    if (directive.fault_at)
        faults_add(&lines->faults,
                   (struct fault){FAULT_DIRECTIVE, (size_t)(directive.fault_at - text)});
    if (directive.passage.type == PASSAGE_ASK && wants_no_option(text + start))
        notes_add(&lines->notes, (struct fault){NOTE_NO_SUCH_OPTION, start});
    if (directive.type == DIRECTIVE_ENDING && !follows_problem(lines))
        faults_add(&lines->faults, (struct fault){FAULT_STRAY_ENDING, start});
    struct line *line = add_line(lines, ROLE_STORY, start, end);
    line->is_directive = line->is_marked = true;
    line->is_question = is_part_of_question(directive) || directive.passage.type == PASSAGE_ASK;
    line->in_ending = lines->sorting->in_ending |= directive.type == DIRECTIVE_ENDING;
    return true;
}

/* It is scanned only to see whether it is a whole problem, which would then go unsolved. */
static bool add_marked(struct lines *lines, size_t start, size_t end) {
    struct sorting *sorting = lines->sorting;
    const char *text = lines->text.bytes;
    const char mark = mark_of(text + start);
    if (!mark || sorting->scanner.setting.is_row)
        return false;
    const char *words = strchr(text + start, mark) + 1;
    start = (size_t)(words - text) + (mark == '#' ? strspn(words, "#") : 0);
    scan_range(lines, start, end);
    keep_claims(lines);
    sorting->scanner.setting.last_label = sorting->scanner.label_before;
    sorting->folded.opens_system = sorting->folded.closes_system = false;
    struct line *line = add_line(lines, mark == '#' ? ROLE_TITLE : ROLE_STORY, start, end);
    line->is_marked = true;
    if (role_of(sorting->scanner.parts) != ROLE_FAULTY)
        line->gist = in_source(sorting->scanner.parts[0].gist, sorting->folded.origins);
    if (mark == '#') /* a title ends a table */
        sorting->columns = (struct columns){0};
    return true;
}

static bool add_heading(struct lines *lines, size_t start, size_t end) {
    const struct columns columns = column_heading(lines->text.bytes, start, end);
    if (columns.type == HEADING_NONE ||
        (columns.type != HEADING_SEPARATOR &&
         !heads_table(lines->text.bytes, end, columns.type == HEADING_WIDE ? SIZE_MAX : 0)))
        return false;
    lines->sorting->columns = columns;
    if (columns.unused_at)
        notes_add(&lines->notes, (struct fault){NOTE_COLUMN, columns.unused_at});
    return true;
}

/* Its two named cells are the pair, and the whole row is its story. */
static bool add_wide_row(struct lines *lines, size_t start, size_t end) {
    struct sorting *sorting = lines->sorting;
    const struct columns *columns = &sorting->columns;
    struct csv_cell cells[MOST_COLUMNS];
    if (columns->type != HEADING_WIDE)
        return false;
    const size_t count = split_row(lines->text.bytes, start, end, columns->separator, cells);
    if (names_total(lines->text.bytes, cells[0]) || count <= columns->a ||
        count <= columns->modulus || strspn(lines->text.bytes + start, ",; \t") >= end - start)
        return false;
    fold(&sorting->folded, lines->text.bytes, cells[columns->a].start, cells[columns->a].end);
    fold_more(&sorting->folded, lines->text.bytes, cells[columns->modulus].start,
              cells[columns->modulus].end);
    sorting->scanner.setting.is_row = true;
    scan_line(&sorting->scanner, sorting->folded.text.bytes);
    sorting->scanner.parts[0].gist.has_prose = true;
    if (count > columns->count &&
        cells[count - 1].end > cells[count - 1].start) /* a cell has split */
        sorting->scanner.parts[0].fault = (struct fault){FAULT_THREE_NUMBERS, 0};
    add_parts(lines, start, end);
    return true;
}

/* A contest's input starts with how many rows there are. */
static void blame_row_count(struct lines *lines, size_t start, size_t end) {
    const char *text = lines->text.bytes;
    struct fault *fault = &lines->sorting->scanner.parts[0].fault;
    if (fault->cause == FAULT_NO_MODULUS && !lines->sorting->after_pair &&
        strspn(text + start, " 0123456789") == end - start && heads_table(text, end, 0))
        *fault = (struct fault){FAULT_ROW_COUNT, 0};
}

/* Returns where the line ends. */
static size_t add_unmarked(struct lines *lines, size_t start, size_t end) {
    struct sorting *sorting = lines->sorting;
    struct scanner *scanner = &sorting->scanner;
    scan_range(lines, start, end);
    if (role_of(scanner->parts) != ROLE_STORY) {
        const size_t first_end = end;
        end = end_of_broken_line(lines->text.bytes, end, scanner->last);
        if (end != first_end) {
            scanner_take_back(scanner);
            scan_range(lines, start, end);
        }
        blame_row_count(lines, start, end);
    } else if (scanner->first == TOKEN_AND && scanner->last == TOKEN_AND) {
        sorting->after_and = true;
        return end;
    } else if (!has_content(buffer_text(&sorting->folded.text))) {
        sorting->after_gap = true;
        return end;
    }
    add_parts(lines, start, end);
    return end;
}

static size_t add_next(struct lines *lines, size_t start) {
    struct sorting *sorting = lines->sorting;
    const size_t end = end_of_line(lines->text.bytes, start);
    sorting->scanner.setting.is_row = is_table_row(lines, start, end);
    sorting->scanner.setting.is_modulus_first = sorting->columns.is_modulus_first;
    if (add_directive(lines, start, end) || add_marked(lines, start, end) ||
        add_heading(lines, start, end) || add_wide_row(lines, start, end))
        return end;
    return add_unmarked(lines, start, end);
}

/* One dash could be a minus sign. Several are a list. */
static bool has_dashed_list(const char *text) {
    size_t dashes = opens_with_dash(text);
    while (dashes < 2 && (text = strchr(text, '\n')))
        dashes += opens_with_dash(++text);
    return dashes >= 2;
}

static size_t count_lines(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += *text != '\n' && (text[1] == '\n' || text[1] == '\0');
    return count;
}

void lines_init(struct lines *lines, const char *text) {
    *lines = (struct lines){.sorting = allocate(1, sizeof *lines->sorting)};
    buffer_add(&lines->text, text);
    scanner_init(&lines->sorting->scanner);
    /* Most lines have one record and one claim, and growing these is a fifth of a long list's time.
     */
    struct claim_list *claims = &lines->sorting->scanner.claims;
    lines->capacity = claims->capacity = count_lines(text);
    lines->all = allocate(lines->capacity, sizeof *lines->all);
    claims->all = allocate(claims->capacity, sizeof *claims->all);
    lines->sorting->scanner.setting.dashes_are_bullets = has_dashed_list(text);
}

bool lines_scan(struct lines *lines, size_t count) {
    struct sorting *sorting = lines->sorting;
    while (sorting->start < lines->text.length && lines->faults.count < MOST_FAULTS) {
        const size_t before = lines->count;
        if (before >= count)
            return true;
        sorting->folded.opens_system = sorting->folded.closes_system = false;
        sorting->start = add_next(lines, sorting->start) + 1;
        lines->claims = sorting->scanner.claims.all;
        sorting->in_braces =
            (sorting->in_braces || sorting->folded.opens_system) && !sorting->folded.closes_system;
        sorting->in_system = sorting->in_braces && (sorting->in_system || lines->count > before);
    }
    struct claim_list *claims = &sorting->scanner.claims; /* a story leaves most of them unused */
    lines->claims = claims->all =
        resize(claims->all, &claims->capacity, claims->count, sizeof *claims->all);
    return false;
}

void lines_finish(struct lines *lines) {
    if (lines->sorting) {
        folded_finish(&lines->sorting->folded);
        scanner_finish(&lines->sorting->scanner);
    }
    free(lines->sorting);
    buffer_finish(&lines->text);
    buffer_finish(&lines->folded);
    free(lines->all);
    free(lines->notes.all);
}
