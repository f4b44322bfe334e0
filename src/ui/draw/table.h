/* The table of a system, filled in as far as the working has got. */
#ifndef DAYAN_UI_DRAW_TABLE_H
#define DAYAN_UI_DRAW_TABLE_H

#include "ui/draw/frame.h"

/* The most rows that it could use. */
int table_height(const struct app *app);
void draw_table(struct frame *frame, struct pane pane);

#endif
