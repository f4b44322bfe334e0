/* Shares the window out among the parts of the working. Areas count from under the header. */
#ifndef DAYAN_UI_LAYOUT_H
#define DAYAN_UI_LAYOUT_H

#include "ui/draw/board_size.h"
#include "ui/view.h"

struct layout {
    struct area stage; /* the board or the table; empty if a side view has taken its place */
    struct board_size board;
    struct side_place {
        const struct view *view;
        struct area area;
    } sides[PICTURE_COUNT];
    int side_count;
    struct area caption;
    struct area banner; /* for the answer in large digits; often empty */
};

struct layout layout_of(const struct app *app);

#endif
