/* The board or the table, with its sentences: shares the window out among the parts. */
#include "ui/draw/bars.h"
#include "ui/draw/caption.h"
#include "ui/draw/square.h"
#include "ui/draw/table.h"
#include "ui/mode.h"
#include "ui/view.h"

enum {
    LEAST_BOARD_WIDTH = 32,
    STANDARD_WIDTH = 78,
    LEAST_PICTURE = 5,
    STANDARD_PICTURE = 15,
    GUTTER = 2,
    WIDEST_SIDE = 52,
    WIDEST_TABLE = 100,
};

/* The board and what stands beside it. With no square, the side has the whole width. */
struct picture {
    struct square square;
    int side_width, width, height;
};

static const struct view *side_of(const struct app *app) {
    return revealed(app).reasons ? app->side : &history_view;
}

static struct picture arrange_board(const struct app *app, const dayan_board *board, int width,
                                    int height) {
    const bool ascii = app->settings.ascii;
    const struct view *side = side_of(app);
    const int beside = width - side->side_width - GUTTER;
    const struct square alone = square_fitting(board, width, height, ascii);
    if (beside < LEAST_BOARD_WIDTH && side->outranks_board)
        return (struct picture){
            .side_width = width, .width = width, .height = smaller(height, STANDARD_PICTURE)};
    struct picture picture = {alone, 0, alone.width, alone.height};
    if (beside < LEAST_BOARD_WIDTH)
        return picture;

    /* The history may cost the board some size, but not its rods or any of its digits. */
    const struct square shared = square_fitting(board, beside, height, ascii);
    if (!side->outranks_board && (shared.is_whole != alone.is_whole ||
                                  (shared.rods == RODS_NONE) != (alone.rods == RODS_NONE)))
        return picture;
    picture.square = shared;
    picture.side_width = smaller(width - shared.width - GUTTER, WIDEST_SIDE);
    picture.width = shared.width + GUTTER + picture.side_width;
    picture.height = larger(shared.height, smaller(height, STANDARD_PICTURE));
    return picture;
}

static void draw_board_picture(struct frame *frame, struct pane pane, struct picture picture,
                               const dayan_board *board) {
    const int left = picture.side_width ? 0 : (pane.width - picture.width) / 2;
    const struct square square = picture.square;
    if (square.width)
        draw_square(
            frame,
            pane_part(pane, left, (pane.height - square.height) / 2, pane.width, pane.height),
            square, board);
    const struct pane side =
        pane_part(pane, picture.width - picture.side_width, 0, picture.side_width, pane.height);
    if (picture.side_width)
        side_of(frame->app)->draw(frame, side);
}

/* The rows kept for the sentences and the timeline. A narrow screen wraps them more. */
static int rows_for_words(struct pane pane) {
    if (pane.width < 60)
        return larger(2, smaller(pane.height - LEAST_PICTURE, larger(5, pane.height / 2 - 2)));
    const int spare = pane.height - STANDARD_PICTURE;
    if (spare >= 4)
        return smaller(spare, 8);
    return smaller(pane.height - LEAST_PICTURE, pane.height >= 15 ? 4 : 5);
}

void draw_working(struct frame *frame, struct pane pane) {
    draw_header(frame, pane_part(pane, 0, 0, pane.width, 1));
    pane = pane_part(pane, 0, 1, pane.width, pane.height);
    const struct app *app = frame->app;
    const dayan_board *board = working_board(&app->working);
    const int room = pane.height - rows_for_words(pane);
    struct picture picture = {.width = WIDEST_TABLE, .height = smaller(room, table_height(app))};
    if (board)
        picture = arrange_board(app, board, pane.width, room);

    const int width = smaller(pane.width, larger(picture.width, STANDARD_WIDTH));
    const int top = (room - picture.height + 2) / 3;
    pane = pane_part(pane, (pane.width - width) / 2, top, width, pane.height);
    const struct pane above = pane_part(pane, 0, 0, width, picture.height);
    if (board)
        draw_board_picture(frame, above, picture, board);
    else
        draw_table(frame, above);

    /* The sentences come first; the space over them and the timeline take what is left. */
    const struct pane below = pane_part(pane, 0, picture.height, width, pane.height);
    const struct caption caption = caption_fit(frame, below);
    const int spare = below.height - caption.rows;
    draw_caption(frame, pane_part(below, 0, spare >= 2, width, below.height), &caption);
    if (spare >= 1 && below.height > 5)
        draw_timeline(frame, pane_part(below, 0, below.height - 1, width, 1));
}

static void check_reply(struct app *app) {
    practice_reply(app->practice, &app->working, buffer_text(&app->entry.text));
    editor_clear(&app->entry);
    app_follow_table(app);
}

const struct view working_view = {.draw = draw_working, .confirm = check_reply};
