#include "ui/layout.h"

#include "explain/picture.h"
#include "ui/draw/table.h"
#include "ui/mode.h"

enum {
    MARGINS = 2, /* a column at each side; a row each for the header and the footer */
    GUTTER = 2,
    LEAST_STAGE_ROWS = 5,
    FEWEST_CAPTION_ROWS = 5,
    MOST_CAPTION_ROWS = 10,
    NARROW_WINDOW = 56,
    WIDEST_CAPTION = 96,
    BANNER_WIDTH = 40,
    LEAST_BOARD_WIDTH = 29,
    STANDARD_BOARD_WIDTH = 49,
    BOARD_PERCENT = 55,
    ROOMY_SIDE = 32,
    GRID_ROWS = 4,
    MOST_DIAL_ROWS = 19,
    SCROLLING_TABLE_ROWS = 10,
};

/* A narrow window wraps the sentences more. */
static int caption_rows(int width, int height) {
    const int share = width < NARROW_WINDOW ? height * 2 / 5 : height / 3;
    return smaller(height - LEAST_STAGE_ROWS,
                   larger(FEWEST_CAPTION_ROWS, smaller(share, MOST_CAPTION_ROWS)));
}

/* After the first come the other pictures, as many as have room. */
static void add_sides(struct layout *layout, const struct view *first, const struct view *second,
                      struct area room) {
    const int beyond_first = room.width - larger(first->side_width, ROOMY_SIDE);
    layout->side_count =
        smaller(1 + larger(0, beyond_first) / (ROOMY_SIDE + GUTTER), PICTURE_COUNT);
    const int share = (room.width + GUTTER) / layout->side_count - GUTTER;
    const struct view *view = first;
    for (int i = 0; i < layout->side_count; i++) {
        const int width =
            i + 1 == layout->side_count ? room.width : larger(share, view->side_width);
        layout->sides[i] = (struct side_place){view, {room.x, room.y, width, room.height}};
        room.x += width + GUTTER;
        room.width -= width + GUTTER;
        view = i ? next_picture(view) : second;
    }
}

static bool is_poorer(struct board_size size, struct board_size than) {
    return size.is_whole != than.is_whole ||
           (size.look.rods == RODS_NONE) != (than.look.rods == RODS_NONE);
}

/* A side view may cost the board some size. Only one that was asked for may cost it its rods or
 * digits, or take its place. Returns the rows used. */
static int arrange_board(struct layout *layout, const struct app *app, int width, int height) {
    const dayan_board *board = working_board(&app->working);
    const bool shows_why = app->shows_why && revealed(app).reasons;
    const bool is_asked_for = shows_why || app->picture;
    const struct view *picture = app->picture ? app->picture : pictures[0];
    const struct view *side = shows_why ? &proof_view : picture;
    const int share = smaller(width - GUTTER - side->side_width,
                              larger(STANDARD_BOARD_WIDTH, width * BOARD_PERCENT / 100));
    const struct board_size alone = board_fitting(board, width, height, app->settings.ascii);
    const struct board_size shared =
        board_fitting(board, larger(share, LEAST_BOARD_WIDTH), height, app->settings.ascii);
    const bool both_fit = share >= LEAST_BOARD_WIDTH;

    if (!is_asked_for && (!both_fit || is_poorer(shared, alone))) {
        layout->board = alone;
        layout->stage = (struct area){(width - alone.width) / 2, 0, alone.width, alone.height};
        return alone.height;
    }
    if (both_fit) {
        layout->board = shared;
        layout->stage = (struct area){0, (height - shared.height) / 2, shared.width, shared.height};
    }
    const int left = both_fit ? shared.width + GUTTER : 0;
    add_sides(layout, side, shows_why ? picture : next_picture(picture),
              (struct area){left, 0, width - left, height});
    return height;
}

/* The dials take what the table leaves, or a few rows from one that scrolls anyway. */
static int arrange_table(struct layout *layout, const struct app *app, int width, int height) {
    const int needed = table_rows_needed(app);
    const int spare = larger(height - needed, smaller(height - SCROLLING_TABLE_ROWS, GRID_ROWS));
    int dials = 0;
    if (dials_picture.applies(&app->working) && spare >= GRID_ROWS)
        dials = smaller(spare, MOST_DIAL_ROWS);
    else if (dials_picture.applies(&app->working) && app->picture)
        dials = height;
    const int rows = smaller(height - dials, table_rows_wanted(app));
    const int top = (height - dials - rows) / 3;
    layout->stage = (struct area){0, top, width, rows};
    layout->sides[0] = (struct side_place){&dials_view, {0, top + rows, width, dials}};
    layout->side_count = dials > 0;
    return top + rows + dials;
}

struct layout layout_of(const struct app *app) {
    const int width = larger(app->width, LEAST_WIDTH) - MARGINS;
    const int height = larger(app->height, LEAST_HEIGHT) - MARGINS;
    const int room = height - caption_rows(width, height);
    struct layout layout = {0};
    /* A table's sentences are shorter than a last board's, so its picture gets one more row. */
    const int used =
        working_board(&app->working)
            ? arrange_board(&layout, app, width, room)
            : arrange_table(&layout, app, width, room + (height - room > FEWEST_CAPTION_ROWS));
    const bool has_banner = width >= WIDEST_CAPTION + BANNER_WIDTH;
    const int words = smaller(width, WIDEST_CAPTION);
    const int left = (width - words - (has_banner ? BANNER_WIDTH : 0)) / 2;
    layout.caption = (struct area){left, used, words, height - used};
    if (has_banner)
        layout.banner = (struct area){left + words, used, BANNER_WIDTH, height - used};
    return layout;
}
