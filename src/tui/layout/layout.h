/* Shares the window out among the parts of the working. Areas count from under the header. */
#pragma once

#include "tui/layout/board_size.h"
#include "tui/layout/size.h"
#include "view/working/working.h"

enum { MOST_SIDES = 3 };

struct layout {
    struct area stage; /* the board, the lines or the table; empty if a side has taken its place */
    struct board_size board;
    struct area sides[MOST_SIDES]; /* for any words beside the board, and then the pictures */
    int side_count;
    bool shows_picture;  /* whether the first side is a picture */
    bool alternates;     /* whether that picture replaces the stage on the screens about it */
    struct area what_if; /* a line over the caption; often empty */
    struct area caption;
};

struct layout layout_of(struct working_view working, struct window_size size);

/* The rows that a table needs for its title, headings, rule and totals. */
enum { TABLE_TRIMMINGS = 4, AIRY_TABLE_TRIMMINGS = 7 };

/* An airy table has a blank line after each row. */
static inline int airy_table_height(int rows) {
    return 2 * rows + AIRY_TABLE_TRIMMINGS;
}
