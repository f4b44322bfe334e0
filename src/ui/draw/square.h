/* The counting board itself. */
#ifndef DAYAN_UI_DRAW_SQUARE_H
#define DAYAN_UI_DRAW_SQUARE_H

#include "ui/draw/frame.h"
#include "ui/draw/numerals.h"

struct square {
    enum rod_size rods;
    int digit_scale;
    int width, height; /* with the frame */
    int digits;        /* the most that any cell will ever hold */
    bool is_whole;     /* whether that many fit */
};

/* The largest that fits. It is the same for every board of a problem, so nothing jumps. */
struct square square_fitting(const dayan_board *board, int width, int height, bool ascii);
void draw_square(struct frame *frame, struct pane pane, struct square square,
                 const dayan_board *board);

#endif
