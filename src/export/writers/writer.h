/* What a format for people must be able to set. Every string is plain text, for it to escape. */
#pragma once

#include "explain/board/board.h"
#include "explain/shapes/drawing.h"
#include "export/job.h"

/* One document being written. */
struct handout {
    struct job *job;
    const struct writer *writer;
    struct pool pool;       /* cleared as each part is written */
    int depth;              /* of the current problem's heading */
    size_t questions;       /* that stories have asked so far */
    unsigned explained;     /* a set of the matters that need no explaining again */
    bool blank_line_is_due; /* in plain text, before whatever comes next */
};

/* A board with its caption and remarks. */
struct printed_board {
    const char *caption;
    const char *cell[2][2];
    size_t digits; /* the most that any cell of this problem has */
    bool changed[2];
    const struct narration *words;
};

/* Row 0 holds the headings. */
struct grid {
    size_t rows, columns;
    const char **cells;
    const bool *is_number; /* by column */
    bool has_lines;        /* of working, which are set close, and may be long */
};

/* Boards in small, one after another. */
struct squares {
    const char *label;       /* "" if they are the only ones */
    const char *(*cells)[4]; /* for each square, row by row; "" to fill in */
    size_t count;
    int digits; /* that a cell has room for */
};

/* A worksheet's problem: with room to work it, or in the key, worked. */
struct exercise {
    const char *label, *statement;
    struct grid table; /* with no rows if there is none */
    struct squares *groups;
    size_t group_count;
    struct blank {
        const char *label, *value; /* "" to fill in */
    } blanks[4];
    size_t blank_count;
};

struct writer {
    void (*begin)(struct handout *handout, const char *title);
    void (*heading)(struct handout *handout, int depth, const char *text); /* depth 1 to 4 */
    void (*paragraph)(struct handout *handout, const char *label, const char *text);
    void (*board)(struct handout *handout, const struct printed_board *printed);
    /* Pictures side by side, and the same in words. NULL if the format has only the words. */
    void (*pictures)(struct handout *handout, const struct drawing *drawings, size_t count,
                     const struct narration *words);
    void (*grid)(struct handout *handout, const struct grid *grid);
    void (*squares)(struct handout *handout, const struct squares *squares);
    void (*exercise)(struct handout *handout, const struct exercise *exercise);
    void (*foot)(struct handout *handout, const char *text); /* small print, under all the rest */
    void (*new_page)(struct handout *handout);
    void (*end)(struct handout *handout); /* may be NULL */
};

extern const struct writer text_writer, markdown_writer, latex_writer, html_writer;

#define BLANK "__________"

enum {
    PAPER_WIDTH = 79,
    MOST_ROD_DIGITS = 4,
    LEAST_SQUARE_DIGITS = 4,
    MOST_SQUARE_DIGITS = 16, /* longer cells are set one under another */
};

static inline const char *grid_cell(const struct grid *grid, size_t row, size_t column) {
    return grid->cells[row * grid->columns + column];
}

int grid_column_width(const struct grid *grid, size_t column);
/* A grid that is wider than a page is set as several, each led by the first column. */
void grid_write(struct handout *handout, const struct grid *grid);
/* These two set paragraphs. */
void write_remarks(struct handout *handout, const struct narration *narration);
void printed_board_write_cells(struct handout *handout, const struct printed_board *printed);
void write_ascii_squares(FILE *file, const struct squares *squares);
/* The blanks as one paragraph. */
void write_blanks(struct handout *handout, const struct exercise *exercise);
