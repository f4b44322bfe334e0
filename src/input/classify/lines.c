#include "input/classify/classify.h"

#include "base/memory.h"
#include "input/parse/directive.h"

#include <string.h>

enum { MOST_LINES_OF_VALUES = 4 };

static void scan_up_to(struct reading *reading, size_t end) {
    reading->end = end;
    fold(&reading->scanner.line, reading->text, reading->start, end);
    scan_line(&reading->scanner, reading->setting);
}

static bool follows_problem(const struct list *list) {
    const struct line *line = &list->lines[list->line_count - 1];
    while (line->role == ROLE_STORY && !line->is_marked && line->narrows)
        line--;
    return line->role == ROLE_MATHEMATICS || line->role == ROLE_FAULTY;
}

/* A question's parts come straight after it. */
static bool is_in_place(struct reading *reading, struct directive directive) {
    if (!is_part_of_question(directive)) {
        reading->options = 0;
        return directive.type != DIRECTIVE_NONE;
    }
    return reading->after_question && !reading->after_gap &&
           (directive.type != DIRECTIVE_OPTION || reading->options++ < MOST_OPTIONS);
}

static bool add_directive(struct reading *reading) {
    struct list *list = reading->list;
    const char *text = reading->text + reading->start;
    const char *colons = text + strspn(text, " \t\u00A0\u3000*-");
    if (!starts_with(colons, "::"))
        return false;
    struct pool pool = {0};
    const struct directive directive = read_directive(&pool, colons, &(struct opening){0});
    pool_clear(&pool);
    if (colons > text || !is_in_place(reading, directive)) {
        faults_add(&list->notes, NOTE_DIRECTIVE, reading->start);
        reading->after_question = false;
        /* Story may start so, but a directive or a number could give an answer away. */
        if (directive.type == DIRECTIVE_NONE && !is_digit(text[strcspn(text, "0123456789\n")]))
            add_line(reading, ROLE_STORY, reading->start, reading->end)->is_marked = true;
        return true;
    }
    if (directive.fault_at)
        faults_add(&list->faults, FAULT_DIRECTIVE, (size_t)(directive.fault_at - reading->text));
    if (directive.passage.type == PASSAGE_ASK && wants_no_option(text))
        faults_add(&list->notes, NOTE_NO_SUCH_OPTION, reading->start);
    if (directive.type == DIRECTIVE_ENDING && !follows_problem(list))
        faults_add(&list->faults, FAULT_STRAY_ENDING, reading->start);
    struct line *line = add_line(reading, ROLE_STORY, reading->start, reading->end);
    line->is_directive = line->is_marked = true;
    line->in_ending |= directive.type == DIRECTIVE_ENDING;
    reading->after_question =
        is_part_of_question(directive) || directive.passage.type == PASSAGE_ASK;
    return true;
}

/* It is scanned only for the notes: it may be a whole problem, or a title may ask something. */
static bool add_marked(struct reading *reading) {
    const char mark = reading->setting.mark;
    if (!mark)
        return false;
    const char *words = strchr(reading->text + reading->start, mark) + 1;
    if (mark == '#') { /* a title ends a table, and an instruction */
        end_table(reading);
        reading->setting.instruction = (struct span){0};
        words += strspn(words, "#");
    }
    reading->start = (size_t)(words - reading->text);
    scan_up_to(reading, reading->end);
    reading->scanner.line.opens_system = reading->scanner.line.closes_system = false;
    add_marked_part(reading);
    return true;
}

/* Values, as in "p = 11", may be for the lines below. */
static void scan_with_values(struct reading *reading) {
    const struct seen *seen = &reading->scanner.seen;
    const char *text = reading->text;
    const size_t end = reading->end;
    const bool was_broken = seen->cause != FAULT_NONE;
    for (int count = 1;
         count < MOST_LINES_OF_VALUES && text[reading->end] && !mark_of(text + reading->end + 1);
         count++) {
        scan_up_to(reading, end_of_line(text, reading->end + 1));
        if (seen->cause == FAULT_KEY || (!seen->cause && (was_broken || seen->has_names)))
            return;
    }
    scan_up_to(reading, end);
}

static void add_unmarked(struct reading *reading) {
    struct scanner *scanner = &reading->scanner;
    const struct seen *seen = &scanner->seen;
    scan_up_to(reading, reading->end);
    const char *folded = scanner->line.text.bytes;
    const bool is_only_and = seen->last.meaning == MEANS_AND && scanner->count == 1;
    const bool is_blank = !folded[strspn(folded, " ~$',;()[]{}•")];
    reading->after_and |= is_only_and;
    reading->after_gap |= is_blank;
    if (is_only_and || is_blank)
        return;
    const bool has_numbers =
        seen->cause || seen->has_problem || seen->last.meaning == MEANS_LOOSE_NUMBER;
    const bool has_blank = !seen->cause && (seen->last.form == FORM_GCD ||
                                            seen->last.form == FORM_MULTIPLE); /* "gcd(4, 6) =" */
    const size_t end = has_numbers && !has_blank
                           ? end_of_broken_line(reading->text, reading->start, reading->end)
                           : reading->end;
    if (end != reading->end)
        scan_up_to(reading, end);
    if (seen->cause == FAULT_NAMED_VALUE || seen->has_named_pair)
        scan_with_values(reading);
    /* A contest's input starts with how many rows there are. */
    if (!seen->has_problem && !reading->setting.follows_pair && seen->last.is_plain_number &&
        reading->start + strspn(reading->text + reading->start, " 0123456789") == reading->end &&
        heads_table(reading, 0))
        set_fault(scanner->spans, FAULT_ROW_COUNT, reading->start);
    add_parts(reading);
}

static void add_next(struct reading *reading) {
    struct setting *setting = &reading->setting;
    const char *line = reading->text + reading->start;
    /* In a table, a row with a bad cell must not pass for a title or a story. */
    setting->is_row = *line != '>' && !starts_with(line, "# ") && looks_like_row(reading) &&
                      (setting->follows_pair || heads_table(reading, 0));
    setting->mark = mark_of(setting->is_row ? "" : line);
    if (!add_directive(reading) && !add_marked(reading) && !add_heading(reading) &&
        !add_wide_row(reading))
        add_unmarked(reading);
}

size_t read_lines(struct list *list, size_t most_lines) {
    struct reading reading = {list, list->text.bytes, .scanner.pool = &list->pool};
    struct folded *folded = &reading.scanner.line;
    size_t dashes = 0;       /* one could be a minus sign, but several are a list */
    list->line_capacity = 2; /* for the ends. Doubling would waste as much again */
    for (size_t at = 0; at < list->text.length; at = end_of_line(reading.text, at) + 1) {
        dashes += opens_with_dash(reading.text + at);
        list->line_capacity += reading.text[at] != '\n' && list->line_capacity < most_lines;
    }
    list->lines = allocate(list->line_capacity, sizeof *list->lines);
    reading.is_padded = has_even_rows(reading.text);
    reading.setting.dashes_are_bullets = dashes >= 2;
    add_line(&reading, ROLE_TITLE, 0, 0)->is_marked = true;
    bool in_braces = false;
    while (reading.start < list->text.length && list->line_count < most_lines &&
           list->faults.count < MOST_FAULTS) {
        const size_t before = list->line_count;
        reading.end = end_of_row(&reading);
        folded->opens_system = folded->closes_system = false;
        add_next(&reading);
        in_braces = (in_braces || folded->opens_system) && !folded->closes_system;
        reading.in_system = in_braces && (reading.in_system || list->line_count > before);
        reading.start = reading.end + 1;
    }
    add_line(&reading, ROLE_TITLE, reading.start, reading.start)->is_marked = true;
    scanner_finish(&reading.scanner);
    return reading.start;
}
