/* The lines of a spreadsheet that are not two clean numbers. */
#ifndef DAYAN_INPUT_SORT_COLUMNS_H
#define DAYAN_INPUT_SORT_COLUMNS_H

#include <stdbool.h>
#include <stddef.h>

enum heading {
    HEADING_NONE,
    HEADING_SEPARATOR,     /* Excel's "sep=;" */
    HEADING_MODULUS_FIRST, /* "modulus, a" */
    HEADING_OTHER,
};

/* Judges by the line alone; a heading must also have numbers under it. */
enum heading column_heading(const char *line, size_t length);
/* Two cells of which one is a number, whatever has spoilt the other: "#N/A,45". */
bool looks_like_row(const char *line, size_t length);

#endif
