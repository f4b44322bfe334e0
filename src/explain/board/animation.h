/* The course of a move in motion, which the board and its pictures all follow. In each column a
 * copy of the acting number crosses over, a few times for a division, and then the rods change. */
#pragma once

#include "explain/board/board.h"

/* The right column takes the first part of the time, and the left column the rest. */
#define RIGHT_COLUMN_DONE 0.5

struct column_in_motion {
    bool is_done;
    mpz_srcptr made;    /* the times that the copies before this one stood for */
    mpz_srcptr carried; /* by the copy that is crossing; NULL if none is */
    double way;         /* of that copy, from 0 to 1 */
    double change;      /* of the rods, from 0 to 1 */
    bool shows_result;  /* once the change is half over */
};

struct column_in_motion column_in_motion(struct pool *pool, const dayan_board *board,
                                         dayan_column column, double progress);
/* A cell as a picture gives it. A row is true only as a whole, so both of its numbers change at
 * once, when the right column is done. */
mpz_srcptr cell_in_motion(const dayan_board *board, dayan_row row, dayan_column column,
                          double progress);
