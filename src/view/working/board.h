/* The counting board, still or in motion. */
#pragma once

#include "view/number.h"
#include "view/view.h"

struct cell_view {
    struct number_view number;
    const char *name, *final_digits; /* "upper left", and what it holds once all is still */
    enum style style;
    struct text_forms annotation; /* it leads up to the number: "127 − 123 =" */
    bool awaits_result; /* the number is still the old one, and the annotation leads up to its other
                           digits */
};

/* The acting number, on its way to the cell that it changes. It should hide neither. */
struct copy_view {
    const char *sign; /* "−", or "− 3 ×"; NULL if none is on its way */
    struct number_view number;
    double way; /* from 0 to 1 */
};

struct column_view {
    struct cell_view cells[2];              /* the upper, and the lower */
    struct text_forms above, amount, below; /* the amount is what passes between the cells */
    struct copy_view copy;
};

struct board_view {
    struct column_view columns[2]; /* the left, and the right */
    bool takes_rows;
    int acting_row; /* 0 for the upper */
    enum style acting_style;
};

/* What a tap on a row does, where the board takes rows. */
static inline struct command command_to_take(int row) {
    return (struct command){ACTION_TAKE, row ? BACK : FORWARD};
}

/* A number that is not within `whole` digits is cut to `cut` characters. */
struct cell_room {
    size_t whole, cut;
};

/* Whether a column may look otherwise than it did when the motion had got so far. The first
 * frame has both, so that no later one has a new column to learn. */
bool column_has_moved(const struct app *app, int column, double since);
struct board_view view_board(struct pool *pool, const struct app *app, struct cell_room room);
