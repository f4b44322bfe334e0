/* A position on a timeline. Every way of moving sets the position, then calls settle(). */
#include "base/memory.h"
#include "core/congruence.h"

struct dayan_board {
    const dayan_congruence *congruence;
    dayan_pace pace;

    /* The position: `pending` subtractions short of the end of a division. */
    struct snapshot run_end;
    mpz_t pending;

    /* Derived from the position and the pace. */
    mpz_t done, times, index;
    mpz_t changed[2], before[2];
};

static const struct timeline *timeline_of(const dayan_board *board) {
    return &board->congruence->timeline;
}

static bool one_by_one(const dayan_board *board) {
    return dayan_timeline_one_by_one(timeline_of(board), board->run_end.division, board->pace);
}

static void undo(dayan_board *board, mpz_t result[2], mpz_t from[2], mpz_srcptr times) {
    mpz_set(result[DAYAN_LEFT], from[DAYAN_LEFT]);
    mpz_set(result[DAYAN_RIGHT], from[DAYAN_RIGHT]);
    dayan_row_apply(result, board->run_end.cell[other_row(dayan_board_changed_row(board))], times,
                    DAYAN_BACK);
}

static void settle(dayan_board *board) {
    const size_t division = board->run_end.division;
    mpz_sub(board->done, timeline_of(board)->quotients[division], board->pending);
    mpz_set(board->times, board->done);
    mpz_set(board->index, board->run_end.moves[board->pace]);
    if (division > 0 && one_by_one(board)) {
        mpz_set_ui(board->times, 1);
        mpz_sub(board->index, board->index, board->pending);
    }
    undo(board, board->changed, board->run_end.cell[dayan_board_changed_row(board)],
         board->pending);
    undo(board, board->before, board->changed, board->times);
}

static void seek(dayan_board *board, size_t division) {
    dayan_timeline_seek(timeline_of(board), &board->run_end, division);
    mpz_set_ui(board->pending, 0);
}

/* At the end of a run, restates the position as the start of the next one. */
static void move_to_next_run(dayan_board *board) {
    if (mpz_sgn(board->pending) > 0)
        return;
    seek(board, board->run_end.division + 1);
    mpz_set(board->pending, timeline_of(board)->quotients[board->run_end.division]);
}

static dayan_board *create_at(const dayan_congruence *congruence, dayan_pace pace,
                              const struct snapshot *run_end, mpz_srcptr pending) {
    dayan_board *board = allocate(1, sizeof *board);
    board->congruence = congruence;
    board->pace = pace;
    dayan_snapshot_init(&board->run_end);
    dayan_snapshot_set(&board->run_end, run_end);
    mpz_init_set(board->pending, pending);
    mpz_inits(board->done, board->times, board->index, board->changed[0], board->changed[1],
              board->before[0], board->before[1], NULL);
    settle(board);
    return board;
}

dayan_board *dayan_board_create(const dayan_congruence *congruence, dayan_pace pace) {
    if (!congruence || !is_within(pace, DAYAN_PACE_DIVIDE))
        return NULL;
    const struct timeline *timeline = &congruence->timeline;
    return create_at(congruence, pace, &timeline->checkpoints[0], timeline->quotients[0]);
}

dayan_board *dayan_board_copy(const dayan_board *board) {
    return board ? create_at(board->congruence, board->pace, &board->run_end, board->pending)
                 : NULL;
}

void dayan_board_destroy(dayan_board *board) {
    if (!board)
        return;
    dayan_snapshot_finish(&board->run_end);
    mpz_clears(board->pending, board->done, board->times, board->index, board->changed[0],
               board->changed[1], board->before[0], board->before[1], NULL);
    free(board);
}

bool dayan_board_at_end(const dayan_board *board, dayan_direction direction) {
    if (!board)
        return true;
    if (direction == DAYAN_BACK)
        return board->run_end.division == 0;
    return board->run_end.division == timeline_of(board)->last.division &&
           mpz_sgn(board->pending) == 0;
}

bool dayan_board_step(dayan_board *board, dayan_direction direction, dayan_stride stride) {
    if (!is_step(direction, stride) || dayan_board_at_end(board, direction))
        return false;
    if (stride == DAYAN_ALL_THE_WAY) {
        seek(board, direction == DAYAN_FORWARD ? timeline_of(board)->last.division : 0);
    } else if (direction == DAYAN_FORWARD) {
        move_to_next_run(board);
        if (stride == DAYAN_ONE_STOP && one_by_one(board))
            mpz_sub_ui(board->pending, board->pending, 1);
        else
            mpz_set_ui(board->pending, 0);
    } else if (stride == DAYAN_ONE_STOP && one_by_one(board) && mpz_cmp_ui(board->done, 1) > 0) {
        mpz_add_ui(board->pending, board->pending, 1);
    } else {
        seek(board, board->run_end.division - 1);
    }
    settle(board);
    return true;
}

bool dayan_board_go_to(dayan_board *board, mpz_srcptr index) {
    if (!board || !index)
        return false;
    if (mpz_sgn(index) < 0 || mpz_cmp(index, dayan_board_last_index(board)) > 0)
        return false;
    mpz_set(board->index, index); /* first, since `index` may be one of this board's numbers */
    dayan_timeline_seek_move(timeline_of(board), &board->run_end, board->pace, board->index);
    mpz_sub(board->pending, board->run_end.moves[board->pace], board->index);
    settle(board);
    return true;
}

dayan_row dayan_board_next_run(const dayan_board *board, mpz_ptr times) {
    if (!board)
        return DAYAN_UPPER;
    const bool run_is_over =
        mpz_sgn(board->pending) == 0 && !dayan_board_at_end(board, DAYAN_FORWARD);
    const size_t division = board->run_end.division + run_is_over;
    if (times)
        mpz_set(times, run_is_over ? timeline_of(board)->quotients[division] : board->pending);
    return dayan_timeline_row(timeline_of(board), division);
}

bool dayan_board_subtract(dayan_board *board, mpz_srcptr times) {
    if (!board || !times)
        return false;
    mpz_t left;
    mpz_init(left);
    dayan_board_next_run(board, left);
    mpz_sub(left, left, times);
    const bool legal = mpz_sgn(times) > 0 && mpz_sgn(left) >= 0;
    if (legal) {
        move_to_next_run(board);
        mpz_set(board->pending, left);
        settle(board);
    }
    mpz_clear(left);
    return legal;
}

bool dayan_board_take(dayan_board *board, dayan_row row, mpz_srcptr times) {
    if (!times || row != other_row(dayan_board_next_run(board, NULL)))
        return false;
    mpz_t taken; /* since `times` may be one of this board's numbers */
    mpz_init_set(taken, times);
    const bool legal = dayan_board_subtract(board, taken);
    if (legal) {
        mpz_set(board->times, taken);
        undo(board, board->before, board->changed, taken);
    }
    mpz_clear(taken);
    return legal;
}

void dayan_board_set_pace(dayan_board *board, dayan_pace pace) {
    if (!board || !is_within(pace, DAYAN_PACE_DIVIDE) || pace == board->pace)
        return;
    board->pace = pace;
    settle(board);
}

const dayan_congruence *dayan_board_congruence(const dayan_board *board) {
    return board ? board->congruence : NULL;
}

mpz_srcptr dayan_board_cell(const dayan_board *board, dayan_row row, dayan_column column) {
    if (!board || !is_within(row, DAYAN_LOWER) || !is_within(column, DAYAN_RIGHT))
        return NULL;
    return row == dayan_board_changed_row(board) ? board->changed[column]
                                                 : board->run_end.cell[row][column];
}

dayan_pace dayan_board_pace(const dayan_board *board) {
    return board ? board->pace : DAYAN_PACE_MIXED;
}

bool dayan_board_part_way(const dayan_board *board) {
    return dayan_board_move(board) == DAYAN_DIVISION && mpz_sgn(board->pending) > 0;
}

mpz_srcptr dayan_board_index(const dayan_board *board) {
    return board ? board->index : NULL;
}

mpz_srcptr dayan_board_last_index(const dayan_board *board) {
    return board ? timeline_of(board)->last.moves[board->pace] : NULL;
}

dayan_move dayan_board_move(const dayan_board *board) {
    if (dayan_board_division(board) == 0)
        return DAYAN_NO_MOVE;
    return one_by_one(board) && mpz_cmp_ui(board->times, 1) == 0 ? DAYAN_SUBTRACTION
                                                                 : DAYAN_DIVISION;
}

dayan_row dayan_board_changed_row(const dayan_board *board) {
    return board ? dayan_timeline_row(timeline_of(board), board->run_end.division) : DAYAN_UPPER;
}

mpz_srcptr dayan_board_times(const dayan_board *board) {
    return board ? board->times : NULL;
}

mpz_srcptr dayan_board_before(const dayan_board *board, dayan_column column) {
    return board && is_within(column, DAYAN_RIGHT) ? board->before[column] : NULL;
}

size_t dayan_board_division(const dayan_board *board) {
    return board ? board->run_end.division : 0;
}

mpz_srcptr dayan_board_subtractions(const dayan_board *board) {
    return board ? board->done : NULL;
}
