#include "input/sort/columns.h"

#include "text/unicode.h"

#include <string.h>
#include <strings.h>

enum { LONGEST_ROW = 120 };

/* In lower case, and without the quotes and spaces around it. */
static const char *trimmed(char *cell) {
    cell += strspn(cell, " \"");
    size_t length = strlen(cell);
    while (length > 0 && strchr(" \"", cell[length - 1]))
        length--;
    cell[length] = '\0';
    for (size_t i = 0; i < length; i++) {
        if (cell[i] >= 'A' && cell[i] <= 'Z')
            cell[i] += 'a' - 'A';
    }
    return cell;
}

/* "a", "modulus" or "col2", but neither "b) 19" nor "x = 1". */
static bool is_name(const char *cell) {
    const size_t stem = strcspn(cell, "0123456789");
    const bool begins_with_letter = (*cell >= 'a' && *cell <= 'z') || (unsigned char)*cell >= 0x80;
    if (!begins_with_letter || strchr(cell, '='))
        return false;
    return !cell[stem] ||
           (stem > 0 && cell[stem - 1] >= 'a' && cell[stem - 1] <= 'z' && !cell[stem + 1]);
}

static bool names_modulus(const char *cell, const char *other) {
    if (starts_with(cell, "mod") || starts_with(cell, "模"))
        return true;
    return strcmp(other, "a") == 0 && cell[0] && !cell[1] && strchr("bmnp", cell[0]);
}

/* Whether the line has just two cells with anything in them. `copy` holds their text. */
static bool split(const char *line, size_t length, char copy[LONGEST_ROW + 1],
                  const char *cells[2]) {
    if (length > LONGEST_ROW)
        return false;
    memcpy(copy, line, length);
    copy[length] = '\0';
    size_t count = 0;
    char *rest = NULL;
    for (char *cell = strtok_r(copy, ",;\t", &rest); cell; cell = strtok_r(NULL, ",;\t", &rest)) {
        const char *content = trimmed(cell);
        if (*content && count == 2)
            return false;
        if (*content)
            cells[count++] = content;
    }
    return count == 2;
}

size_t split_row(const char *text, size_t start, size_t end, char separator,
                 struct csv_cell cells[MOST_COLUMNS]) {
    size_t count = 0;
    for (size_t at = start; at <= end && count < MOST_COLUMNS; at++) {
        struct csv_cell cell = {at, at};
        for (bool is_quoted = false; at < end && (is_quoted || text[at] != separator); at++)
            is_quoted ^= text[at] == '"';
        for (cell.end = at; cell.end > cell.start && strchr(" \"", text[cell.end - 1]);)
            cell.end--;
        while (cell.start < cell.end && strchr(" \"", text[cell.start]))
            cell.start++;
        cells[count++] = cell;
    }
    return count;
}

/* `names` each end in |. */
static bool is_one_of(const char *text, struct csv_cell cell, const char *names) {
    const size_t length = cell.end - cell.start;
    for (; *names; names = strchr(names, '|') + 1) {
        if (strcspn(names, "|") == length && strncasecmp(names, text + cell.start, length) == 0)
            return true;
    }
    return false;
}

bool names_total(const char *text, struct csv_cell cell) {
    return is_one_of(text, cell, "total|totals|sum|average|合计|总计|平均|");
}

/* `count` unless exactly one cell has one of the names. */
static size_t column_named(const char *text, const struct csv_cell *cells, size_t count,
                           const char *names) {
    size_t found = count;
    for (size_t i = 0; i < count; i++) {
        if (!is_one_of(text, cells[i], names))
            continue;
        if (found < count)
            return count;
        found = i;
    }
    return found;
}

static struct columns wide_heading(const char *text, size_t start, size_t end) {
    static const char HARMLESS[] =
        "|#|no|no.|id|name|student|title|label|problem|question|exercise|note|notes|comment|answer|"
        "inverse|姓名|学号|序号|题号|备注|答案|";
    struct csv_cell cells[MOST_COLUMNS];
    const size_t first_end = start + strcspn(text + start, ",;\t\n");
    struct columns columns = {.separator = text[first_end]};
    if (first_end == end)
        return columns;
    const size_t count = columns.count = split_row(text, start, end, columns.separator, cells);
    columns.a = column_named(text, cells, count, "a|coefficient|系数|奇数|");
    if (columns.a == count)
        columns.a = column_named(text, cells, count, "number|value|数|");
    columns.modulus = column_named(text, cells, count, "b|m|n|p|mod|modulo|modulus|模|模数|定母|");
    if (columns.a == count || columns.modulus == count)
        return columns;
    for (size_t i = count; i-- > 0;) {
        if (i == columns.a || i == columns.modulus || is_one_of(text, cells[i], HARMLESS))
            continue;
        if (cells[i].end == cells[i].start + 1 || is_one_of(text, cells[i], "rhs|remainder|余数|"))
            return columns; /* a right side, which no heading can place for sure */
        columns.unused_at = cells[i].start + (cells[i].start == 0);
    }
    columns.type = HEADING_WIDE;
    return columns;
}

struct columns column_heading(const char *text, size_t start, size_t end) {
    char copy[LONGEST_ROW + 1];
    const char *cells[2];
    if (end - start == strlen("sep=;") && starts_with(text + start, "sep="))
        return (struct columns){.type = HEADING_SEPARATOR};
    if (!split(text + start, end - start, copy, cells))
        return wide_heading(text, start, end);
    if (!is_name(cells[0]) || !is_name(cells[1]))
        return (struct columns){0};
    return (struct columns){.type = HEADING_PAIR,
                            .is_modulus_first = names_modulus(cells[0], cells[1])};
}

static bool is_number(const char *cell) {
    return cell[strspn(cell, "-0123456789.")] == '\0';
}

bool looks_like_row(const char *line, size_t length) {
    char copy[LONGEST_ROW + 1];
    const char *cells[2];
    const size_t first = strcspn(line, ",;\t\n");
    const bool is_prose = first >= length || (line[first] != '\t' && line[first + 1] == ' ');
    return !is_prose && split(line, length, copy, cells) &&
           (is_number(cells[0]) || is_number(cells[1]));
}
