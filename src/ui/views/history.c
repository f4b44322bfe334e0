/* The boards so far. */
#include "explain/board.h"
#include "text/language.h"
#include "ui/mode.h"
#include "ui/view.h"

enum { WIDEST_NUMBER = 11, SMALL_BOARD_ROWS = 3, MOST_BOARDS = 24 };

static void draw_small_board(struct voice *voice, struct pane pane, const dayan_board *board,
                             int column_width, bool is_current) {
    const enum style style = is_current ? STYLE_STRONG : STYLE_PLAIN;
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        const int y = row == DAYAN_LOWER;
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
            const char *text = num(voice, dayan_board_cell(board, row, column));
            const int edge = (column == DAYAN_LEFT ? 1 : 2) * (column_width + 1);
            pane_put(pane, edge - pane_measure(pane, text), y, style, text);
        }
        pane_put(pane, 0, y, is_current ? style : STYLE_QUIET, "[");
        pane_put(pane, pane.width - 1, y, is_current ? style : STYLE_QUIET, "]");
    }
}

static void draw_history(struct frame *frame, struct pane pane) {
    const dayan_board *board = working_board(&frame->app->working);
    const int digits = (int)cell_digits(board);
    const int widening = pane_measure(pane, "…") - 1;
    const int column_width = smaller(smaller(digits, WIDEST_NUMBER), (pane.width - 3) / 2);
    const int board_width = 2 * column_width + 3;
    const int across = (pane.width + 1) / (board_width + 1);
    const int places = smaller(across * ((pane.height - 1) / SMALL_BOARD_ROWS), MOST_BOARDS);
    if (places < 1)
        return;
    struct voice voice =
        frame_voice(frame, (size_t)(column_width < digits ? column_width - widening : digits));

    dayan_board *earlier = dayan_board_copy(board);
    if (!revealed(frame->app).move)
        dayan_board_set_pace(earlier, DAYAN_PACE_DIVIDE);
    mpz_srcptr index = dayan_board_index(earlier);
    const bool shows_all = mpz_cmp_si(index, places) < 0;
    const int count = shows_all ? (int)mpz_get_si(index) + 1 : places;
    pane_fit(pane, 0, 0, STYLE_QUIET, shows_all ? tr("Boards so far") : tr("The latest boards"));
    for (int place = count - 1; place >= 0; place--) {
        draw_small_board(&voice,
                         pane_part(pane, place % across * (board_width + 1),
                                   2 + place / across * SMALL_BOARD_ROWS, board_width, 2),
                         earlier, column_width, place == count - 1);
        dayan_board_step(earlier, DAYAN_BACK, DAYAN_ONE_STOP);
    }
    dayan_board_destroy(earlier);
}

const struct view history_view = {.draw = draw_history,
                                  .side_width = 25,
                                  .name = "boards",
                                  .promise = N_("Each board will have the ones before it.")};
