#include "explain/story/board.h"

#include "explain/board/board.h"
#include "explain/pictures/picture.h"
#include "input/reader.h"

#include <math.h>

enum { WIDEST_CELL = 13, TALLEST_CELL = 10 };

/* The working at the passage's board. The caller finishes it. */
static struct working working_in(struct pool *pool, const struct passage *passage) {
    struct document document;
    struct working working;
    document_init(&document, pool_format(pool, "%ld %ld", passage->numbers[BOARD_A],
                                         passage->numbers[BOARD_B]));
    working_init(&working, &document, 0, DAYAN_PACE_SUBTRACT);
    document_finish(&document);
    if (!dayan_board_go_to(working.lone_board, from_long(pool, passage->numbers[BOARD_MOVES])))
        working_advance(&working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    return working;
}

/* NULL for the board itself. */
static const struct picture *picture_in(const struct passage *passage) {
    const long index = passage->numbers[BOARD_PICTURE];
    return index < 0 ? NULL : board_pictures.all[index];
}

/* What a cell means on the ring, to stand under its number. */
static const char *meaning_of(const dayan_board *board, dayan_row row, dayan_column column) {
    if (column == DAYAN_RIGHT)
        return row == DAYAN_UPPER ? tr_in("cell", "past 0") : tr_in("cell", "short of 0");
    return is_one(dayan_board_cell(board, row, column)) ? tr_in("cell", "hop")
                                                        : tr_in("cell", "hops");
}

static void draw_cells(struct drawing *drawing, const dayan_board *board) {
    const double width = fmin(WIDEST_CELL, floor((drawing->width - 1) / 2.0));
    const double height = fmin(
        TALLEST_CELL, floor((drawing->height - LINE_HEIGHT) / 2.0 / LINE_HEIGHT) * LINE_HEIGHT);
    const double left = floor(drawing->width / 2.0 - width) + 0.25;
    const double top =
        floor((drawing->height / 2.0 - height - 1) / LINE_HEIGHT) * LINE_HEIGHT + 0.75;
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
            const struct point corner = {column == DAYAN_LEFT ? left : left + width,
                                         row == DAYAN_UPPER ? top : top + height};
            const struct point middle = {corner.x + width / 2,
                                         corner.y + (height - LINE_HEIGHT) / 2};
            add_span(drawing, SHAPE_BOX, INK_FAINT, corner,
                     (struct point){corner.x + width, corner.y + height});
            add_label(drawing, row == DAYAN_UPPER ? INK_UPPER : INK_LOWER, middle, ANCHOR_MIDDLE,
                      num(drawing->narration, dayan_board_cell(board, row, column)));
            add_label(drawing, INK_PLAIN, (struct point){middle.x, middle.y + LINE_HEIGHT},
                      ANCHOR_MIDDLE, meaning_of(board, row, column));
        }
    }
}

void draw_story_board(struct drawing *drawing, const struct passage *passage) {
    struct working working = working_in(drawing->narration->pool, passage);
    if (picture_in(passage))
        picture_in(passage)->draw(drawing, &working);
    else
        draw_cells(drawing, working.lone_board);
    working_finish(&working);
}

void say_story_board(struct narration *narration, const struct passage *passage) {
    struct working working = working_in(narration->pool, passage);
    const dayan_board *board = working.lone_board;
    if (picture_in(passage) && picture_in(passage)->say)
        picture_in(passage)->say(narration, &working);
    else
        say(narration, PURPOSE_DETAIL, tr("Picture."),
            tr("A board with %s and %s in its upper row, and %s and %s in its lower."),
            num(narration, dayan_board_cell(board, DAYAN_UPPER, DAYAN_LEFT)),
            num(narration, dayan_board_cell(board, DAYAN_UPPER, DAYAN_RIGHT)),
            num(narration, dayan_board_cell(board, DAYAN_LOWER, DAYAN_LEFT)),
            num(narration, dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT)));
    working_finish(&working);
}
