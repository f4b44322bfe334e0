/* The lines of a spreadsheet or a Markdown table that are not two clean numbers. */
#include "input/classify/classify.h"

#include <string.h>

enum { MOST_COLUMNS = 32, LONGEST_ROW = 120 };

/* The first letters of the symbols that the wordings give to a column. A NUMBER is the coefficient
 * if no other column is, and a LETTER beside that is the modulus. */
enum { COEFFICIENT = 'c', NUMBER = 'n', MODULUS = 'm', LETTER = 'l' };
enum { RIGHT_SIDE = 'r', HARMLESS = 'h', TOTAL = 't' };

struct row {
    size_t count;
    struct cell {
        size_t start, end; /* without spaces, quotes and markup */
    } cells[MOST_COLUMNS];
};

static void split(const struct classifier *classifier, const char *separators, struct row *row) {
    const char *text = classifier->text;
    row->count = 0;
    for (size_t at = classifier->start; at <= classifier->end && row->count < MOST_COLUMNS; at++) {
        struct cell cell = {at, at};
        for (bool is_quoted = false;
             at < classifier->end && (is_quoted || !strchr(separators, text[at])); at++)
            is_quoted ^= text[at] == '"';
        for (cell.end = at; cell.end > cell.start && strchr(" \"*$", text[cell.end - 1]);)
            cell.end--;
        while (cell.start < cell.end && strchr(" \"*$", text[cell.start]))
            cell.start++;
        row->cells[row->count++] = cell;
    }
}

bool has_even_rows(const char *text) {
    size_t width = 0;
    size_t cells = 1;
    bool is_quoted = false;
    for (const char *at = text; *at; at++) {
        is_quoted ^= *at == '"';
        const bool is_separator = !is_quoted && (*at == ',' || *at == ';');
        if (is_separator && at[1] == ' ')
            return false; /* as people type */
        cells += is_separator;
        if (is_quoted || *at == '\n' || (at[1] && at[1] != '\n'))
            continue;
        if (cells == 1 || (width && cells != width))
            return false;
        width = cells;
        cells = 1;
    }
    return width > 0;
}

/* Outside a table, quotes round whole lines are more likely prose. */
size_t end_of_row(const struct classifier *classifier) {
    const char *text = classifier->text;
    size_t at = classifier->start;
    for (; text[at += strcspn(text + at, "\"\n")] == '"'; at++) {
        const bool is_first = at == classifier->start;
        const char *close =
            is_first || strchr(",;\t", text[at - 1]) ? strchr(text + at + 1, '"') : NULL;
        while (close && close[1] == '"')
            close = strchr(close + 2, '"');
        const bool ends_line = close && (!close[1] || close[1] == '\n');
        if (ends_line ? !is_first || classifier->columns.count : close && strchr(",;\t", close[1]))
            at = (size_t)(close - text);
    }
    return at;
}

/* Moves the cells with anything in them to the front, and counts them. */
static size_t gather_filled(struct row *row) {
    size_t filled = 0;
    for (size_t i = 0; i < row->count; i++) {
        if (row->cells[i].end > row->cells[i].start)
            row->cells[filled++] = row->cells[i];
    }
    return filled;
}

/* Whether the line has just two cells with anything in them, which then come first. */
static bool split_in_two(const struct classifier *classifier, struct row *row) {
    if (classifier->end - classifier->start > LONGEST_ROW)
        return false;
    split(classifier, ",;\t", row);
    return gather_filled(row) == 2;
}

static const char *first_separator(const struct classifier *classifier) {
    const size_t at = classifier->start + strcspn(classifier->text + classifier->start, ",;\t|\n");
    return at < classifier->end ? classifier->text + at : NULL;
}

/* A spreadsheet's error counts, since it was meant as a number. */
static bool is_number(const char *text, struct cell cell) {
    return strspn(text + cell.start, "-0123456789.") >= cell.end - cell.start ||
           is_spreadsheet_error(text + cell.start);
}

bool looks_like_row(const struct classifier *classifier) {
    const char *separator = first_separator(classifier);
    struct row row;
    return separator && (*separator == '\t' || separator[1] != ' ') &&
           split_in_two(classifier, &row) &&
           (is_number(classifier->text, row.cells[0]) || is_number(classifier->text, row.cells[1]));
}

/* What a heading calls its column, or 0 if the wordings do not know it. */
static int name_of(const char *text, struct cell cell, bool may_go_on) {
    struct match match;
    if (cell.start == cell.end)
        return HARMLESS;
    return match_wording(COLUMNS, text + cell.start, (struct holes){0}, &match) &&
                   (may_go_on || match.end == text + cell.end)
               ? *match.section->symbols
               : 0;
}

/* The only column that has either name, or `count` if there is not just one. */
static size_t column_named(const int *names, size_t count, int name, int other) {
    size_t found = 0;
    size_t times = 0;
    for (size_t i = 0; i < count; i++) {
        if (names[i] == name || names[i] == other) {
            found = i;
            times++;
        }
    }
    return times == 1 ? found : count;
}

void end_table(struct classifier *classifier) {
    classifier->columns.count = 0;
    classifier->context.is_modulus_first = false;
}

static bool add_wide_heading(struct classifier *classifier) {
    const char *text = classifier->text;
    struct columns columns = {.separator = {*first_separator(classifier)}};
    struct fault doubt = {0};
    struct row row;
    split(classifier, columns.separator, &row);
    columns.count = row.count;
    int names[MOST_COLUMNS];
    for (size_t i = 0; i < row.count; i++)
        names[i] = name_of(text, row.cells[i], false);
    columns.a = column_named(names, row.count, COEFFICIENT, COEFFICIENT);
    columns.a = columns.a < row.count ? columns.a : column_named(names, row.count, NUMBER, NUMBER);
    columns.modulus = column_named(names, row.count, MODULUS, LETTER);
    if (columns.a == row.count || columns.modulus == row.count ||
        !heads_table(classifier, SIZE_MAX))
        return false;
    for (size_t i = row.count; i-- > 0;) {
        if (i == columns.a || i == columns.modulus || names[i] == HARMLESS)
            continue;
        if (row.cells[i].end == row.cells[i].start + 1 || names[i] == RIGHT_SIDE)
            return false; /* no heading can place a right side for sure */
        doubt = (struct fault){DOUBT_COLUMN, row.cells[i].start};
    }
    faults_add(&classifier->document->notes, doubt.cause, doubt.at);
    end_table(classifier);
    classifier->columns = columns;
    return true;
}

/* "a", "modulus" or "col2", but neither "b) 19" nor "x = 1". */
static bool may_be_name(const char *text, struct cell cell) {
    const char *name = text + cell.start;
    const size_t length = cell.end - cell.start;
    const size_t stem = strcspn(name, "0123456789=\n");
    return (letter_at(name) || (unsigned char)*name >= 0x80) &&
           (stem >= length ||
            (stem + 1 == length && name[stem] != '=' && letter_at(name + stem - 1)));
}

bool add_heading(struct classifier *classifier) {
    const char *text = classifier->text;
    struct row row;
    if (classifier->end - classifier->start == strlen("sep=;") &&
        starts_with(text + classifier->start, "sep=")) { /* Excel's */
        end_table(classifier);
        return true;
    }
    if (!first_separator(classifier))
        return false;
    const bool has_empty_corner =
        first_separator(classifier) ==
        text + classifier->start + strspn(text + classifier->start, "\" ");
    if (!split_in_two(classifier, &row))
        return add_wide_heading(classifier);
    if (has_empty_corner && add_wide_heading(classifier))
        return true;
    if (!may_be_name(text, row.cells[0]) || !may_be_name(text, row.cells[1]) ||
        !heads_table(classifier, 0))
        return false;
    const int first = name_of(text, row.cells[0], false);
    const int second = name_of(text, row.cells[1], false);
    if (!first || !second || first == RIGHT_SIDE || second == RIGHT_SIDE)
        faults_add(&classifier->document->notes, DOUBT_HEADING, classifier->start);
    end_table(classifier);
    classifier->context.is_modulus_first =
        name_of(text, row.cells[0], true) == MODULUS || (first == LETTER && second == COEFFICIENT);
    return true;
}

/* A row's two named cells are the pair. If it has more, the whole row is also the story. */
bool add_wide_row(struct classifier *classifier) {
    const struct columns *columns = &classifier->columns;
    const char *text = classifier->text;
    struct row row;
    if (!columns->count)
        return false;
    if (strspn(text + classifier->start, ",; \t|:-") >= classifier->end - classifier->start)
        return *columns->separator == '|' &&
               classifier->end > classifier->start; /* Markdown's rule */
    split(classifier, columns->separator, &row);
    if (row.count <= columns->a || row.count <= columns->modulus ||
        name_of(text, row.cells[0], false) == TOTAL)
        return false;
    const struct cell a = row.cells[columns->a];
    const struct cell modulus = row.cells[columns->modulus];
    fold(&classifier->scanner.line, text, a.start, a.end);
    fold_more(&classifier->scanner.line, text, modulus.start, modulus.end);
    classifier->context.is_row = true;
    scan_line(&classifier->scanner, classifier->context);
    if (row.count > columns->count && row.cells[row.count - 1].end > row.cells[row.count - 1].start)
        set_fault(classifier->scanner.spans, FAULT_THREE_NUMBERS,
                  *classifier->scanner.line.origins); /* a cell has split */
    add_parts(classifier);
    classifier->document->lines[classifier->document->line_count - 1].has_prose =
        gather_filled(&row) > 2;
    return true;
}
