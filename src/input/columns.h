/* The lines that a spreadsheet puts above its two columns. */
#ifndef DAYAN_INPUT_COLUMNS_H
#define DAYAN_INPUT_COLUMNS_H

#include <stddef.h>

enum heading {
    HEADING_NONE,
    HEADING_SEPARATOR,     /* Excel's "sep=;" */
    HEADING_MODULUS_FIRST, /* "modulus, a" */
    HEADING_OTHER,
};

/* Judges by the line alone; a heading must also have numbers under it. */
enum heading column_heading(const char *line, size_t length);

#endif
