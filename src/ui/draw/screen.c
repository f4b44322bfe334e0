/* Shares the window out among the parts. */
#include "ui/draw/screen.h"

#include "ui/draw/bars.h"
#include "ui/draw/caption.h"
#include "ui/draw/panels.h"
#include "ui/draw/side.h"
#include "ui/draw/square.h"
#include "ui/draw/table.h"

enum {
    LEAST_WIDTH = 24,
    LEAST_HEIGHT = 9,
    STANDARD_WIDTH = 78,
    LEAST_PICTURE = 5,
    STANDARD_PICTURE = 15,
    GUTTER = 2,
    HISTORY_WIDTH = 28,
    PROOF_WIDTH = 39,
    WIDEST_SIDE = 52,
    WIDEST_TABLE = 100,
};

/* The board and what stands beside it. With no square, the side has the whole width. */
struct picture {
    struct square square;
    int side_width, width, height;
};

static bool shows_why(const struct app *app) {
    return app->why && !app->practice;
}

static struct picture arrange_board(const struct app *app, const dayan_board *board, int width,
                                    int height) {
    const bool ascii = app->settings.ascii;
    const int side = shows_why(app) ? PROOF_WIDTH : HISTORY_WIDTH;
    const int beside = width - side - GUTTER;
    const struct square alone = square_fitting(board, width, height, ascii);
    if (beside < LEAST_WIDTH + 8 && shows_why(app))
        return (struct picture){
            .side_width = width, .width = width, .height = smaller(height, STANDARD_PICTURE)};
    struct picture picture = {alone, 0, alone.width, alone.height};
    if (beside < LEAST_WIDTH + 8)
        return picture;

    /* The history may cost the board some size, but not its rods or any of its digits. */
    const struct square shared = square_fitting(board, beside, height, ascii);
    if (!shows_why(app) && (shared.is_whole != alone.is_whole ||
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
    if (shows_why(frame->app))
        draw_proof(frame, side, board);
    else if (picture.side_width)
        draw_history(frame, side, board, square.digits);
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

/* `pane` lies between the header and the footer. */
static void draw_working(struct frame *frame, struct pane pane) {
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
    const int spare = below.height - caption_fit(frame, below);
    draw_caption(frame, pane_part(below, 0, spare >= 2, width, below.height));
    if (spare >= 1 && below.height > 5)
        draw_timeline(frame, pane_part(below, 0, below.height - 1, width, 1));
}

void draw_screen(struct canvas *canvas, const struct app *app) {
    canvas_init(canvas, app->width, app->height, app->settings.ascii);
    struct pane pane = {canvas, 0, 0, app->width, app->height};
    if (app->width < LEAST_WIDTH || app->height < LEAST_HEIGHT) {
        pane_wrap(pane, 0, STYLE_PLAIN, "Too small. Enlarge the window.");
        return;
    }
    struct frame frame = {.app = app, .voice.unknown = working_unknown(&app->working)};
    pane = pane_part(pane, 1, 0, pane.width - 2, pane.height);
    const struct pane body = pane_part(pane, 0, 0, pane.width, pane.height - 1);
    if (app->panel == PANEL_NEW) {
        draw_new_problem(&frame, body);
    } else if (app->panel == PANEL_LESSONS) {
        draw_picker(&frame, body);
    } else if (app_context(app) & (ON_PAGE | ON_STORY)) {
        draw_page(&frame, body);
    } else {
        draw_header(&frame, pane_part(body, 0, 0, body.width, 1));
        draw_working(&frame, pane_part(body, 0, 1, body.width, body.height));
    }
    draw_footer(&frame, pane_part(pane, 0, pane.height - 1, pane.width, 1));
    voice_clear(&frame.voice);
}
