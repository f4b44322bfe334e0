#include "input/classify/columns.h"

#include "input/words/match.h"
#include "text/unicode.h"

#include <string.h>

enum { LONGEST_ROW = 120 };

/* The first letters of the symbols that the wordings give to a column. */
enum {
    COEFFICIENT = 'c',
    NUMBER = 'n', /* the coefficient, if no other column is */
    MODULUS = 'm',
    LETTER = 'l', /* the modulus, beside a */
    RIGHT_SIDE = 'r',
    HARMLESS = 'h',
    TOTAL = 't',
};

size_t split_row(const char *text, size_t start, size_t end, const char *separators,
                 struct csv_cell cells[MOST_COLUMNS]) {
    size_t count = 0;
    for (size_t at = start; at <= end && count < MOST_COLUMNS; at++) {
        struct csv_cell cell = {at, at};
        for (bool is_quoted = false; at < end && (is_quoted || !strchr(separators, text[at])); at++)
            is_quoted ^= text[at] == '"';
        for (cell.end = at; cell.end > cell.start && strchr(" \"", text[cell.end - 1]);)
            cell.end--;
        while (cell.start < cell.end && strchr(" \"", text[cell.start]))
            cell.start++;
        cells[count++] = cell;
    }
    return count;
}

/* Whether the line has just two cells with anything in them. */
static bool split_in_two(const char *text, size_t start, size_t end, struct csv_cell pair[2]) {
    struct csv_cell cells[MOST_COLUMNS];
    const size_t count =
        end - start <= LONGEST_ROW ? split_row(text, start, end, ",;\t", cells) : 0;
    size_t filled = 0;
    for (size_t i = 0; i < count; i++) {
        if (cells[i].end > cells[i].start && filled++ < 2)
            pair[filled - 1] = cells[i];
    }
    return filled == 2;
}

/* 0 if the wordings do not know it. */
static char name_of(const char *text, struct csv_cell cell) {
    struct match match;
    if (cell.start == cell.end)
        return HARMLESS;
    if (!match_wording(GRAMMAR_COLUMNS, text + cell.start, (struct holes){0}, &match) ||
        match.end != text + cell.end)
        return '\0';
    return *match.section->symbols;
}

bool names_total(const char *text, struct csv_cell cell) {
    return name_of(text, cell) == TOTAL;
}

/* `count` unless exactly one cell has one of the two names. */
static size_t column_named(const char *names, size_t count, char name, char other) {
    size_t found = count;
    for (size_t i = 0; i < count; i++) {
        if ((names[i] == name || names[i] == other) && found < count)
            return count;
        found = names[i] == name || names[i] == other ? i : found;
    }
    return found;
}

static struct columns wide_heading(const char *text, size_t start, size_t end) {
    struct csv_cell cells[MOST_COLUMNS];
    char names[MOST_COLUMNS];
    struct columns columns = {.separator = {text[start + strcspn(text + start, ",;\t\n")]}};
    const size_t count = columns.count = split_row(text, start, end, columns.separator, cells);
    for (size_t i = 0; i < count; i++)
        names[i] = name_of(text, cells[i]);
    columns.a = column_named(names, count, COEFFICIENT, COEFFICIENT);
    if (columns.a == count)
        columns.a = column_named(names, count, NUMBER, NUMBER);
    columns.modulus = column_named(names, count, MODULUS, LETTER);
    if (columns.a == count || columns.modulus == count)
        return columns;
    for (size_t i = count; i-- > 0;) {
        if (i == columns.a || i == columns.modulus || names[i] == HARMLESS)
            continue;
        if (cells[i].end == cells[i].start + 1 || names[i] == RIGHT_SIDE)
            return columns; /* no heading can place a right side for sure */
        columns.note = (struct fault){NOTE_COLUMN, cells[i].start};
    }
    columns.type = HEADING_WIDE;
    return columns;
}

/* "a", "modulus" or "col2", but neither "b) 19" nor "x = 1". */
static bool may_be_name(const char *text, struct csv_cell cell) {
    const char *name = text + cell.start;
    const size_t length = cell.end - cell.start;
    const size_t stem = strcspn(name, "0123456789=\n");
    return (letter_at(name) || (unsigned char)*name >= 0x80) &&
           (stem >= length ||
            (stem + 1 == length && name[stem] != '=' && letter_at(name + stem - 1)));
}

struct columns column_heading(const char *text, size_t start, size_t end) {
    struct csv_cell pair[2];
    if (end - start == strlen("sep=;") && starts_with(text + start, "sep="))
        return (struct columns){.type = HEADING_SEPARATOR};
    if (strcspn(text + start, ",;\t\n") >= end - start)
        return (struct columns){0};
    if (!split_in_two(text, start, end, pair))
        return wide_heading(text, start, end);
    if (!may_be_name(text, pair[0]) || !may_be_name(text, pair[1]))
        return (struct columns){0};
    const char first = name_of(text, pair[0]);
    const char second = name_of(text, pair[1]);
    struct match match;
    const bool starts_as_modulus =
        match_wording(GRAMMAR_COLUMNS, text + pair[0].start, (struct holes){0}, &match) &&
        *match.section->symbols == MODULUS;
    return (struct columns){
        HEADING_PAIR, starts_as_modulus || (first == LETTER && second == COEFFICIENT),
        .note = {first && second && first != RIGHT_SIDE && second != RIGHT_SIDE ? FAULT_NONE
                                                                                : NOTE_HEADING,
                 start}};
}

static bool is_number(const char *text, struct csv_cell cell) {
    return strspn(text + cell.start, "-0123456789.") >= cell.end - cell.start;
}

bool looks_like_row(const char *text, size_t start, size_t end) {
    struct csv_cell pair[2];
    const size_t first = start + strcspn(text + start, ",;\t\n");
    const bool is_prose = first >= end || (text[first] != '\t' && text[first + 1] == ' ');
    return !is_prose && split_in_two(text, start, end, pair) &&
           (is_number(text, pair[0]) || is_number(text, pair[1]));
}
