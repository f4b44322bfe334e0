/* One number on the board, in rods and in digits. */
#ifndef DAYAN_UI_DRAW_CELL_H
#define DAYAN_UI_DRAW_CELL_H

#include "ui/draw/board_size.h"

struct cell_place {
    struct pane pane;
    struct board_size size;
    int shift; /* in rows, for a copy on its way to the other cell */
    enum style style;
};

/* The longer form if it fits, or the shorter, or "". */
const char *fitting_form(struct pane pane, const char *const forms[2], int room);
/* The note leads up to the number. */
void draw_cell(struct cell_place place, mpz_srcptr number, const char *const notes[2]);
void draw_changing_cell(struct cell_place place, mpz_srcptr from, mpz_srcptr to, double part);
/* It hides what it passes over. */
void draw_travelling_copy(struct cell_place place, mpz_srcptr number, const char *sign);

#endif
