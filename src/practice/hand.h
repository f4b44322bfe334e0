/* The moves that were made by hand on a board, so that each can be undone as it was made. The board
 * is at the pace of single subtractions. Zero it to begin. */
#pragma once

#include "base/pool.h"
#include "core/dayan.h"

struct hand {
    mpz_srcptr *starts; /* the index of the board before each move, rising */
    size_t count, capacity;
    struct pool pool;
};

void hand_clear(struct hand *hand);
/* Takes the smaller row from the larger, if it goes that often. */
void hand_move(struct hand *hand, dayan_board *board, mpz_srcptr times);
/* A move that it has no note of goes back by one subtraction. False on a first board. */
bool hand_undo(struct hand *hand, dayan_board *board);
