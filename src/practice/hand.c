#include "practice/hand.h"

#include "explain/board/board.h"

void hand_clear(struct hand *hand) {
    pool_clear(&hand->pool);
    *hand = (struct hand){0};
}

/* Forgets the moves from this board on, and gives the start of the one before, or NULL. */
static mpz_srcptr latest_start(struct hand *hand, const dayan_board *board) {
    while (hand->count && mpz_cmp(hand->starts[hand->count - 1], dayan_board_index(board)) >= 0)
        hand->count--;
    return hand->count ? hand->starts[hand->count - 1] : NULL;
}

static bool take(dayan_board *board, mpz_srcptr times) {
    return dayan_board_take(board, acting_row(dayan_board_next_run(board, NULL)), times);
}

void hand_move(struct hand *hand, dayan_board *board, mpz_srcptr times) {
    mpz_ptr start = pool_number(&hand->pool);
    mpz_set(start, dayan_board_index(board));
    latest_start(hand, board);
    hand->starts =
        pool_reserve(&hand->pool, hand->starts, &hand->capacity, hand->count, sizeof(mpz_srcptr));
    hand->starts[hand->count++] = start;
    take(board, times);
}

bool hand_undo(struct hand *hand, dayan_board *board) {
    mpz_srcptr start = latest_start(hand, board);
    if (!start)
        return dayan_board_step(board, DAYAN_BACK, DAYAN_ONE_STOP);
    dayan_board_go_to(board, start);
    /* The move before is made again, so that the board shows it as it was. */
    mpz_srcptr earlier = latest_start(hand, board);
    if (dayan_board_go_to(board, earlier) && !take(board, minus(&hand->pool, start, earlier)))
        dayan_board_go_to(board, start);
    return true;
}
