#include "explain/board/animation.h"

#include "explain/shapes/drawing.h"

#include <math.h>

enum { MOST_PASSES = 3 };

static double column_progress(dayan_column column, double progress) {
    if (column == DAYAN_RIGHT)
        return progress / RIGHT_COLUMN_DONE;
    return fmax(0, (progress - RIGHT_COLUMN_DONE) / (1 - RIGHT_COLUMN_DONE));
}

static mpz_srcptr share_of(struct pool *pool, mpz_srcptr times, int done, int passes) {
    return divided(pool, multiplied(pool, times, from_long(pool, done)), from_long(pool, passes));
}

struct column_in_motion column_in_motion(struct pool *pool, const dayan_board *board,
                                         dayan_column column, double progress) {
    const double crossed = 0.6;
    const double part = column_progress(column, progress);
    mpz_srcptr times = dayan_board_times(board);
    if (part >= 1 || dayan_board_move(board) == DAYAN_NO_MOVE)
        return (struct column_in_motion){
            .is_done = true, .made = times, .change = 1, .shows_result = true};
    const int passes = capped(times, MOST_PASSES);
    const double crossings = passes * part / crossed;
    const int done = smaller((int)crossings, passes - 1);
    struct column_in_motion motion = {.made = share_of(pool, times, done, passes),
                                      .way = eased(crossings - done, 0, 0.9),
                                      .change = fmax(0, (part - crossed) / (1 - crossed))};
    motion.shows_result = motion.change >= 0.5;
    if (part > 0 && motion.change == 0)
        motion.carried = minus(pool, share_of(pool, times, done + 1, passes), motion.made);
    return motion;
}

mpz_srcptr cell_in_motion(const dayan_board *board, dayan_row row, dayan_column column,
                          double progress) {
    const bool is_old = row == dayan_board_changed_row(board) && progress < RIGHT_COLUMN_DONE;
    return is_old ? dayan_board_before(board, column) : dayan_board_cell(board, row, column);
}
