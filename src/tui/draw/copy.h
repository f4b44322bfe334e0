/* The copy of the acting number that crosses the board. It never hides a number. */
#pragma once

#include "tui/draw/cell.h"

/* `strip` is the whole column, with its cells drawn. Returns whether the copy is on the middle
 * rule. */
bool draw_copy(struct pane strip, const struct cell_parts cells[2], const struct board_view *board,
               const struct column_view *column);
