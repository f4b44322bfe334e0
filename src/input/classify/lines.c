#include "input/classify/lines.h"

#include "base/memory.h"
#include "input/classify/columns.h"
#include "input/classify/lookahead.h"
#include "input/directive.h"
#include "input/scan/scanner.h"
#include "input/scan/tidy.h"
#include "text/unicode.h"

#include <string.h>

enum { MOST_LINES_OF_VALUES = 4 };

struct reading {
    size_t start;
    struct setting setting;
    struct scanner scanner;
    struct folded folded;
    size_t first_span; /* of the latest line */
    bool has_brackets, has_names, is_noted;
    struct columns columns;
    size_t options; /* of the latest question */
    bool after_gap, after_question, in_braces, in_system, in_ending, after_and, after_comma;
};

static struct line *add_line(struct lines *lines, enum role role, size_t start, size_t end) {
    struct reading *reading = lines->reading;
    lines->all = reserve(lines->all, &lines->capacity, lines->count + 1, sizeof *lines->all);
    struct line *line = &lines->all[lines->count++];
    reading->in_ending &= role == ROLE_STORY && !reading->after_gap;
    *line = (struct line){(uint32_t)start, (uint32_t)end, role, reading->after_gap,
                          .in_ending = reading->in_ending};
    line->says.first_span = line->says.end_span = (uint32_t)reading->first_span;
    reading->after_gap = reading->after_question = false;
    return line;
}

static void scan_folded(struct lines *lines) {
    struct reading *reading = lines->reading;
    drop_markup(reading->folded.text.bytes);
    reading->has_names = substitute_names(&reading->folded);
    reading->has_brackets = drop_outer_brackets(reading->folded.text.bytes);
    lines->spans.count = reading->first_span;
    scan_line(&reading->scanner, reading->folded.text.bytes, reading->setting);
    /* Even a row of empty cells needs a span, to carry its fault. */
    struct spans *spans = &lines->spans;
    if (spans->count == reading->first_span) {
        spans->all = reserve(spans->all, &spans->capacity, spans->count + 1, sizeof *spans->all);
        spans->all[spans->count++] = (struct span){.meaning = MEANS_STOP};
    }
}

static void scan_range(struct lines *lines, size_t start, size_t end) {
    fold(&lines->reading->folded, lines->text.bytes, start, end);
    scan_folded(lines);
}

static bool must_be_used(const struct span *span) {
    return states_problem(span) || narrows(span) || is_unread(span) ||
           span->meaning == MEANS_QUESTION || span->meaning == MEANS_WISH ||
           span->meaning == MEANS_LETTER || gives_sign(span) || span->meaning == MEANS_EACH;
}

/* A line of bare numbers, or a row of a table, was meant as a pair. Blames what spoils it. */
static void blame_spoilt_pair(const struct reading *reading, struct span *first,
                              const struct span *end) {
    const struct scanner *scanner = &reading->scanner;
    struct span *spoilt = NULL;
    if (scanner->seen.has_problem ||
        (!reading->setting.is_row && (scanner->seen.has_words || !scanner->seen.has_loose_number)))
        return;
    for (struct span *span = first; span < end && (!spoilt || spoilt->is_plain_number); span++)
        spoilt = is_unread(span) || is_prose(span) || span->meaning == MEANS_BROKEN ? span : spoilt;
    spoilt = spoilt ? spoilt : first;
    const struct fault fault = {spoilt->cause, spoilt->fault_at};
    const bool is_about_cell = fault.cause == FAULT_NOT_WHOLE || fault_is_limit(fault) ||
                               (spoilt->meaning == MEANS_BROKEN && !spoilt->is_formula);
    const bool has_cells = reading->setting.is_row || has_meaning(first, end, MEANS_COMMA);
    const bool is_precise = is_about_cell || (fault.cause && !has_cells);
    set_fault(spoilt, is_precise ? fault : (struct fault){FAULT_CELL, spoilt->start});
}

/* Keeps only the spans that must be used or noted, with their offsets moved to the text. */
static void keep_spans(struct lines *lines, struct line *line, const struct span *span,
                       const struct span *end) {
    struct reading *reading = lines->reading;
    const uint32_t *origins = reading->folded.origins;
    line->says.at = origins[line->says.at];
    line->says.first_span = (uint32_t)reading->first_span;
    for (; span < end; span++) {
        struct span kept = *span;
        kept.start = origins[span->start];
        kept.end = origins[span->end];
        if (span->cause)
            kept.fault_at = origins[span->fault_at];
        if (must_be_used(span) && !(reading->is_noted && span->meaning == MEANS_UNREAD))
            lines->spans.all[reading->first_span++] = kept;
    }
    line->says.end_span = (uint32_t)reading->first_span;
}

static void add_parts(struct lines *lines, size_t start, size_t end) {
    struct reading *reading = lines->reading;
    const struct scanner *scanner = &reading->scanner;
    const uint32_t *origins = reading->folded.origins;
    struct span *span = lines->spans.all + reading->first_span;
    struct span *const after = lines->spans.all + lines->spans.count;
    const bool runs_on = reading->after_and || span->meaning == MEANS_AND;
    blame_spoilt_pair(reading, span, after);
    distrust_neighbours(span, after, reading->folded.text.bytes, false);
    reading->setting.wish = wish_after(span, after, reading->setting.wish);
    reading->setting.last_label = scanner->setting.last_label;
    struct line *line = NULL;
    for (struct span *next; !line || span < after; span = next, start = line->end) {
        struct fault fault = {0};
        next = end_of_part(span, after);
        const struct summary says = summarise(span, next, &fault);
        const enum role role = fault.cause ? ROLE_FAULTY
                               : says.form ? ROLE_MATHEMATICS
                                           : ROLE_STORY;
        line = add_line(lines, role, start, next < after ? origins[next->start] : end);
        line->says = says;
        line->may_be_gcd =
            reading->has_brackets && scanner->seen.last.is_pair && !scanner->setting.wish.kind;
        const bool follows_comma =
            reading->after_comma && !line->after_gap && line[-1].says.form == FORM_SYSTEM;
        line->is_tied = reading->in_system || ((runs_on || follows_comma) && !says.label);
        if (fault.cause != FAULT_NONE)
            faults_add(&lines->faults, (struct fault){fault.cause, origins[fault.at]});
        keep_spans(lines, line, span, next);
    }
    if (line->role == ROLE_STORY)
        return;
    reading->setting.follows_pair = scanner->seen.last.is_pair || reading->setting.is_row;
    reading->after_and = scanner->seen.last.meaning == MEANS_AND;
    reading->after_comma =
        scanner->seen.last.meaning == MEANS_COMMA && !reading->folded.closes_system;
}

static bool follows_problem(const struct lines *lines) {
    size_t at = lines->count;
    while (at > 0 && lines->all[at - 1].role == ROLE_STORY && !lines->all[at - 1].is_marked &&
           lines->all[at - 1].says.narrows)
        at--;
    return at > 0 &&
           (lines->all[at - 1].role == ROLE_MATHEMATICS || lines->all[at - 1].role == ROLE_FAULTY);
}

/* A question's parts come straight after it. Elsewhere they are story, as an unknown line is. */
static bool is_in_place(struct reading *reading, struct directive directive) {
    if (!is_part_of_question(directive)) {
        reading->options = 0;
        return directive.type != DIRECTIVE_NONE;
    }
    return reading->after_question && !reading->after_gap &&
           (directive.type != DIRECTIVE_OPTION || reading->options++ < MOST_OPTIONS);
}

static bool add_directive(struct lines *lines, size_t start, size_t end) {
    struct reading *reading = lines->reading;
    const char *text = lines->text.bytes;
    if (!starts_with(text + start + strspn(text + start, " \t"), "::"))
        return false;
    struct pool pool = {0};
    const struct directive directive = read_directive(&pool, text + start, &(struct opening){0});
    pool_clear(&pool);
    if (!is_in_place(reading, directive)) {
        notes_add(&lines->notes, (struct fault){NOTE_DIRECTIVE, start});
        reading->is_noted = true;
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
    line->in_ending = reading->in_ending |= directive.type == DIRECTIVE_ENDING;
    reading->after_question =
        is_part_of_question(directive) || directive.passage.type == PASSAGE_ASK;
    return true;
}

/* It is scanned only for the notes: it may be a whole problem, or a title may ask something. */
static bool add_marked(struct lines *lines, size_t start, size_t end) {
    struct reading *reading = lines->reading;
    const char *text = lines->text.bytes;
    const char mark = mark_of(text + start);
    if (!mark || reading->setting.is_row)
        return false;
    if (mark == '#') { /* a title ends a table, and an instruction */
        reading->columns = (struct columns){0};
        reading->setting.wish = (struct wish){0};
    }
    const char *words = strchr(text + start, mark) + 1;
    start = (size_t)(words - text) + (mark == '#' ? strspn(words, "#") : 0);
    scan_range(lines, start, end);
    reading->folded.opens_system = reading->folded.closes_system = false;
    struct line *line = add_line(lines, mark == '#' ? ROLE_TITLE : ROLE_STORY, start, end);
    struct span *first = lines->spans.all + reading->first_span;
    struct span *cut = end_of_part(first, lines->spans.all + lines->spans.count);
    struct fault fault = {0};
    distrust_neighbours(first, cut, reading->folded.text.bytes, mark == '#');
    const struct summary says = summarise(first, cut, &fault);
    line->is_marked = true;
    if (fault.cause == FAULT_NONE) {
        line->says = says;
        keep_spans(lines, line, first, cut);
    }
    return true;
}

static bool add_heading(struct lines *lines, size_t start, size_t end) {
    const struct columns columns = column_heading(lines->text.bytes, start, end);
    if (columns.type == HEADING_NONE ||
        (columns.type != HEADING_SEPARATOR &&
         !heads_table(lines->text.bytes, end, columns.type == HEADING_WIDE ? SIZE_MAX : 0)))
        return false;
    lines->reading->columns = columns;
    if (columns.note.cause != FAULT_NONE)
        notes_add(&lines->notes, columns.note);
    return true;
}

/* Its two named cells are the pair, and the whole row is its story. */
static bool add_wide_row(struct lines *lines, size_t start, size_t end) {
    struct reading *reading = lines->reading;
    const struct columns *columns = &reading->columns;
    struct csv_cell cells[MOST_COLUMNS];
    if (columns->type != HEADING_WIDE)
        return false;
    const size_t count = split_row(lines->text.bytes, start, end, columns->separator, cells);
    if (names_total(lines->text.bytes, cells[0]) || count <= columns->a ||
        count <= columns->modulus || strspn(lines->text.bytes + start, ",; \t") >= end - start)
        return false;
    fold(&reading->folded, lines->text.bytes, cells[columns->a].start, cells[columns->a].end);
    fold_more(&reading->folded, lines->text.bytes, cells[columns->modulus].start,
              cells[columns->modulus].end);
    reading->setting.is_row = true;
    scan_folded(lines);
    if (count > columns->count && cells[count - 1].end > cells[count - 1].start)
        set_fault(&lines->spans.all[reading->first_span], /* a cell has split */
                  (struct fault){FAULT_THREE_NUMBERS, 0});
    add_parts(lines, start, end);
    lines->all[lines->count - 1].says.has_prose = true;
    return true;
}

/* Values, as in "p = 11", may be for the lines below. Returns where the line then ends. */
static size_t scan_with_values(struct lines *lines, size_t start, size_t end) {
    const struct reading *reading = lines->reading;
    const char *text = lines->text.bytes;
    const bool was_broken = reading->scanner.seen.cause != FAULT_NONE;
    size_t longer = end;
    for (int count = 1; count < MOST_LINES_OF_VALUES && text[longer] && !mark_of(text + longer + 1);
         count++) {
        scan_range(lines, start, longer = end_of_line(text, longer + 1));
        if (reading->scanner.seen.cause == FAULT_NONE && (was_broken || reading->has_names))
            return longer;
    }
    scan_range(lines, start, end);
    return end;
}

/* Returns where the line ends. */
static size_t add_unmarked(struct lines *lines, size_t start, size_t end) {
    struct reading *reading = lines->reading;
    const struct scanner *scanner = &reading->scanner;
    const char *text = lines->text.bytes;
    scan_range(lines, start, end);
    const char *folded = reading->folded.text.bytes;
    const bool is_only_and =
        scanner->seen.last.meaning == MEANS_AND && lines->spans.count == reading->first_span + 1;
    const bool is_blank = !folded[strspn(folded, " ~',;()[]{}•")];
    reading->after_and |= is_only_and;
    reading->after_gap |= is_blank;
    if (is_only_and || is_blank)
        return end;
    const bool has_numbers = scanner->seen.cause || scanner->seen.has_problem ||
                             scanner->seen.last.meaning == MEANS_LOOSE_NUMBER;
    const size_t whole_end = has_numbers ? end_of_broken_line(text, start, end) : end;
    if (whole_end != end)
        scan_range(lines, start, end = whole_end);
    if (scanner->seen.cause == FAULT_NAMED_VALUE || scanner->seen.has_named_pair)
        end = scan_with_values(lines, start, end);
    /* A contest's input starts with how many rows there are. */
    if (!scanner->seen.has_problem && !reading->setting.follows_pair &&
        scanner->seen.last.is_plain_number && strspn(text + start, " 0123456789") == end - start &&
        heads_table(text, end, 0))
        set_fault(&lines->spans.all[reading->first_span], (struct fault){FAULT_ROW_COUNT, 0});
    add_parts(lines, start, end);
    return end;
}

static size_t add_next(struct lines *lines, size_t start) {
    struct reading *reading = lines->reading;
    const char *line = lines->text.bytes + start;
    const size_t end = end_of_line(lines->text.bytes, start);
    /* In a table, a row with a bad cell must not pass for a title or a story. */
    reading->setting.is_row =
        *line != '>' && !starts_with(line, "# ") && looks_like_row(lines->text.bytes, start, end) &&
        (reading->setting.follows_pair || heads_table(lines->text.bytes, end, 0));
    reading->is_noted = false;
    reading->setting.is_modulus_first = reading->columns.is_modulus_first;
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

void lines_init(struct lines *lines, const char *text) {
    *lines = (struct lines){.reading = allocate(1, sizeof *lines->reading)};
    buffer_add(&lines->text, text);
    /* Most lines have one record and one span, and growing these is much of a long list's time. */
    size_t count = 1;
    for (const char *end = text; (end = strchr(end, '\n')); end++)
        count += end[1] != '\n';
    lines->capacity = lines->spans.capacity = count;
    lines->all = allocate(count, sizeof *lines->all);
    lines->spans.all = allocate(count, sizeof *lines->spans.all);
    scanner_init(&lines->reading->scanner, &lines->spans);
    lines->reading->setting.dashes_are_bullets = has_dashed_list(text);
}

bool lines_scan(struct lines *lines, size_t count) {
    struct reading *reading = lines->reading;
    while (reading->start < lines->text.length && lines->faults.count < MOST_FAULTS) {
        const size_t before = lines->count;
        if (before >= count)
            return true;
        reading->folded.opens_system = reading->folded.closes_system = false;
        reading->start = add_next(lines, reading->start) + 1;
        reading->in_braces =
            (reading->in_braces || reading->folded.opens_system) && !reading->folded.closes_system;
        reading->in_system = reading->in_braces && (reading->in_system || lines->count > before);
    }
    return false;
}

void lines_finish(struct lines *lines) {
    if (lines->reading) {
        folded_finish(&lines->reading->folded);
        scanner_finish(&lines->reading->scanner);
    }
    free(lines->reading);
    buffer_finish(&lines->text);
    buffer_finish(&lines->spans.symbols);
    free(lines->spans.all);
    free(lines->all);
    free(lines->notes.all);
}
