/* The table of a system, filled in as far as the working has got. */
#ifndef DAYAN_UI_DRAW_TABLE_H
#define DAYAN_UI_DRAW_TABLE_H

#include "ui/draw/frame.h"

/* To show every row, and to show them with space between. */
int table_rows_needed(const struct app *app);
int table_rows_wanted(const struct app *app);
void draw_table(struct frame *frame, struct pane pane);

#endif
