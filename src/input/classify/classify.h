/* Text → its lines, each told apart as title, story or mathematics, and checked. */
#pragma once

#include "input/document.h"
#include "input/scan/scanner.h"

/* Returns where in the text it stopped. */
size_t classify_lines(struct document *document, size_t most_lines);

struct classifier {
    struct document *document;
    const char *text;
    size_t start, end; /* of the line in hand */
    struct line_context context;
    struct scanner scanner;
    /* A wide table names a and the modulus among other columns. `count` is 0 outside one. */
    struct columns {
        char separator[2];
        size_t count, a, modulus;
    } columns;
    size_t options; /* of the latest question */
    bool is_padded; /* by a spreadsheet, so that a comma at a line's end says nothing */
    bool after_gap, after_question, after_and, after_comma, in_system;
};

struct line *add_line(struct classifier *classifier, enum role role, size_t start, size_t end);
/* These add what has been scanned: a line for each problem in it, or for a marked line's first. */
void add_parts(struct classifier *classifier);
void add_marked_part(struct classifier *classifier);
/* Whether the line is two cells of which one is a number, whatever has spoilt the other. */
bool looks_like_row(const struct classifier *classifier);
/* These take the line if it is of their kind. */
bool add_heading(struct classifier *classifier);
bool add_wide_row(struct classifier *classifier);
void end_table(struct classifier *classifier);

/* Whether every row of the text has as many cells, as when a spreadsheet saves it. */
bool has_even_rows(const char *text);
/* Where the line in hand ends. A line break in a quoted cell does not end it. */
size_t end_of_row(const struct classifier *classifier);

/* "#REF!", "#N/A", "####" and the like. */
bool is_spreadsheet_error(const char *cell);
size_t end_of_line(const char *text, size_t start);
/* The mark that opens a title or a story, or 0. "#3" numbers a problem instead. */
char mark_of(const char *line);
/* A congruence may be broken at its ≡ or its mod. Returns where it ends, given its first line. */
size_t end_of_broken_line(const char *text, size_t start, size_t end);
/* Whether the next line with anything on it has numbers, and at most `most_words` words. */
bool heads_table(const struct classifier *classifier, size_t most_words);
