/* The lines of a spreadsheet that are not two clean numbers. */
#ifndef DAYAN_INPUT_CLASSIFY_COLUMNS_H
#define DAYAN_INPUT_CLASSIFY_COLUMNS_H

#include "input/fault.h"

enum { MOST_COLUMNS = 32 };

struct csv_cell {
    size_t start, end; /* offsets in the text, without spaces and quotes */
};

/* What a heading says. */
struct columns {
    enum { HEADING_NONE, HEADING_SEPARATOR, /* Excel's "sep=;" */ HEADING_PAIR, HEADING_WIDE } type;
    bool is_modulus_first; /* of a pair */
    /* Of a wide table, where a and the modulus are named among other columns: */
    char separator[2];
    size_t count, a, modulus;
    struct fault note; /* of a name that may matter */
};

/* Judges by the line alone; a heading must also have numbers under it. */
struct columns column_heading(const char *text, size_t start, size_t end);
/* Returns how many cells there are, up to MOST_COLUMNS. */
size_t split_row(const char *text, size_t start, size_t end, const char *separators,
                 struct csv_cell cells[MOST_COLUMNS]);
bool names_total(const char *text, struct csv_cell cell);
/* Two cells of which one is a number, whatever has spoilt the other: "#N/A,45". */
bool looks_like_row(const char *text, size_t start, size_t end);

#endif
