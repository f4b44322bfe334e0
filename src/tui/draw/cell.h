/* One number on the board, in rods and in digits. */
#pragma once

#include "tui/layout/board_size.h"
#include "view/working/board.h"

/* Where a cell's parts go. */
struct cell_parts {
    struct board_look look;
    struct pane rods, digits;
    int rods_top, digits_top;
};

struct cell_parts parts_of_cell(struct pane pane, struct board_size size);
/* The row of the digits' pane that text stands on, to be level with them. */
int row_beside_digits(struct cell_parts parts);
void draw_number(struct cell_parts parts, enum style style, struct number_view number);
void draw_cell(struct cell_parts parts, const struct cell_view *cell);

/* The full form if it fits, or the brief one, or "". */
const char *fitting_form(struct pane pane, struct text_forms forms, int room);

/* Draws the copy that is crossing. `strip` is the whole column, with its cells drawn. Returns
 * whether the copy is on the middle rule. */
bool draw_copy(struct pane strip, const struct cell_parts cells[2], const struct board_view *board,
               const struct column_view *column);
