/* The boards so far, in small. */
#include "explain/board/board.h"
#include "explain/pictures/picture.h"

enum { WIDEST_NUMBER = 11, BOARD_LINES = 3, MOST_BOARDS = 24 };

static struct point on_line(int x, int line) {
    return (struct point){x, line * LINE_HEIGHT + 1};
}

struct slot {
    int x, line, column_width;
    bool is_current;
};

static void add_board(struct drawing *drawing, struct narration *narration,
                      const dayan_board *board, struct slot slot) {
    const enum ink ink = slot.is_current ? INK_STRONG : INK_PLAIN;
    const enum ink bracket_ink = slot.is_current ? INK_STRONG : INK_FAINT;
    const int pitch = slot.column_width + 1;
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++, slot.line++) {
        add_label(drawing, ink, on_line(slot.x + pitch, slot.line), ANCHOR_END,
                  num(narration, dayan_board_cell(board, row, DAYAN_LEFT)));
        add_label(drawing, ink, on_line(slot.x + 2 * pitch, slot.line), ANCHOR_END,
                  num(narration, dayan_board_cell(board, row, DAYAN_RIGHT)));
        add_label(drawing, bracket_ink, on_line(slot.x, slot.line), ANCHOR_START, "[");
        add_label(drawing, bracket_ink, on_line(slot.x + 2 * pitch, slot.line), ANCHOR_START, "]");
    }
}

static void draw(struct drawing *drawing, const struct working *working) {
    const int digits = (int)cell_digits(working_board(working));
    const int column_width = smaller(smaller(digits, WIDEST_NUMBER), (drawing->width - 3) / 2);
    const int pitch = 2 * column_width + 4;
    const int across = (drawing->width + 1) / pitch;
    const int down = (drawing->height / LINE_HEIGHT - 1) / BOARD_LINES;
    const int slots = smaller(across * down, MOST_BOARDS);
    if (slots < 1)
        return;
    const int shown = column_width < digits ? column_width + 1 - drawing->cut_width : digits;
    struct narration narration =
        working_narration(drawing->narration->pool, (size_t)shown, working);

    dayan_board *board = dayan_board_copy(working_board(working));
    if (drawing->divides_whole)
        dayan_board_set_pace(board, DAYAN_PACE_DIVIDE);
    const bool shows_all = mpz_cmp_si(dayan_board_index(board), slots) < 0;
    const int count = shows_all ? (int)mpz_get_si(dayan_board_index(board)) + 1 : slots;
    add_label(drawing, INK_FAINT, on_line(0, 0), ANCHOR_START,
              shows_all ? tr("Boards so far") : tr("The latest boards"));
    for (int i = count - 1; i >= 0; i--) {
        add_board(drawing, &narration, board,
                  (struct slot){i % across * pitch, 2 + i / across * BOARD_LINES, column_width,
                                i == count - 1});
        dayan_board_step(board, DAYAN_BACK, DAYAN_ONE_STOP);
    }
    dayan_board_destroy(board);
}

const struct picture boards_picture = {
    .title = N_("Boards"), .draw = draw, .promise = N_("Each board will have the ones before it.")};
