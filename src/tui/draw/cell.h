/* One number on the board, in rods and in digits. */
#ifndef DAYAN_TUI_DRAW_CELL_H
#define DAYAN_TUI_DRAW_CELL_H

#include "tui/board_size.h"
#include "view/board.h"

struct cell_place {
    struct pane pane;
    struct board_size size;
    int shift; /* in rows, for a copy on its way to the other cell */
};

/* The full form if it fits, or the brief one, or "". */
const char *fitting_form(struct pane pane, struct wording wording, int room);
void draw_cell(struct cell_place place, const struct cell_view *cell);
/* It hides what it passes over. */
void draw_travelling_copy(struct cell_place place, struct copy_view copy, enum style style);

#endif
