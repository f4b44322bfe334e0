#include "tui/layout/layout.h"

enum {
    MARGINS = 2, /* a column at each side; a row each for the header and the footer */
    GUTTER = 2,
    LEAST_STAGE_ROWS = 5,
    FEWEST_CAPTION_ROWS = 5,
    MOST_CAPTION_ROWS = 10,
    MOST_NARROW_CAPTION_ROWS = 13,
    NARROW_WINDOW = 56,
    WIDEST_CAPTION = 96,
    STANDARD_CAPTION_ROWS = 7,
    LEAST_BOARD_WIDTH = 29,
    STANDARD_BOARD_WIDTH = 49,
    BOARD_PERCENT = 55,
    PICTURE_WIDTH = 25,
    PROOF_WIDTH = 39,
    ROOMY_SIDE = 32,
    LEAST_STACKED_BOARD = 9,
    LEAST_STACKED_SIDE = 10,
    STACKED_SIDE_PERCENT = 45,
    STANDARD_WIDTH = 78,
    BANNER_WIDTH = 20,
    FEW_DIALS = 3,
    GRID_ROWS = 4,
    LEAST_AIRY_PICTURE = 8, /* rows, of which the last is left clear */
    MOST_DIAL_ROWS = 19,
    SCROLLING_TABLE_ROWS = 10,
};

/* A narrow window wraps the sentences more. */
static int caption_rows(int width, int height) {
    const int standard = smaller(height / 3, STANDARD_CAPTION_ROWS);
    int share = smaller(larger(standard, height / 4), MOST_CAPTION_ROWS);
    if (width < NARROW_WINDOW)
        share = larger(smaller(height * 2 / 5, MOST_CAPTION_ROWS),
                       smaller(height / 3, MOST_NARROW_CAPTION_ROWS));
    return smaller(height - LEAST_STAGE_ROWS, larger(FEWEST_CAPTION_ROWS, share));
}

/* Shares the room among the first side and as many more of the `count` as fit. */
static void add_sides(struct layout *layout, int count, int first_width, struct area room) {
    const int beyond_first = room.width - larger(first_width, ROOMY_SIDE);
    layout->side_count =
        smaller(1 + larger(0, beyond_first) / (ROOMY_SIDE + GUTTER), smaller(count, MOST_SIDES));
    const int share = (room.width + GUTTER) / layout->side_count - GUTTER;
    for (int i = 0; i < layout->side_count; i++) {
        const int least = i ? PICTURE_WIDTH : first_width;
        const int width = i + 1 == layout->side_count ? room.width : larger(share, least);
        layout->sides[i] = (struct area){room.x, room.y, width, room.height};
        room.x += width + GUTTER;
        room.width -= width + GUTTER;
    }
}

/* Whether the smaller board has lost its rods, or some of its digits. */
static bool is_poorer(struct board_size size, struct board_size than) {
    return size.is_whole != than.is_whole ||
           (size.look.rods == RODS_NONE) != (than.look.rods == RODS_NONE);
}

static void set_board(struct layout *layout, struct board_size board, int x, int y) {
    layout->board = board;
    layout->stage = (struct area){x, y, board.width, board.height};
}

/* Gives the picture the whole room. The stage keeps its area, for the screens that show it. */
static void alternate(struct layout *layout, struct window_size room) {
    layout->alternates = true;
    layout->sides[0] = (struct area){0, 0, room.width, room.height};
    layout->side_count = 1;
}

/* A board stands over the middle of the sentences, unless they would not fill the window. */
static int left_of(struct board_size board, struct window_size room) {
    return room.width > WIDEST_CAPTION ? 0 : (room.width - board.width) / 2;
}

static struct board_size board_in(struct working_view working, struct window_size room, int width,
                                  int height) {
    return board_fitting((int)working.board_digits, width, height, room.ascii);
}

/* A side stands beside the board or under it, and may cost it some size. Only one that was asked
 * for may cost it its rods or digits, or take its place. Returns the rows used. */
static int arrange_board(struct layout *layout, struct working_view working,
                         struct window_size room) {
    const bool has_words = working.beside != BESIDE_NOTHING;
    const int sides = has_words + (int)working.picture_count;
    const bool is_asked_for = has_words || working.demand != DEMAND_NONE;
    const int side_width = has_words ? PROOF_WIDTH : PICTURE_WIDTH;
    const int across = smaller(room.width - GUTTER - side_width,
                               larger(STANDARD_BOARD_WIDTH, room.width * BOARD_PERCENT / 100));
    const int down =
        room.height - larger(LEAST_STACKED_SIDE, room.height * STACKED_SIDE_PERCENT / 100);
    const struct board_size alone = board_in(working, room, room.width, room.height);
    const struct board_size beside =
        board_in(working, room, larger(across, LEAST_BOARD_WIDTH), room.height);
    const struct board_size above =
        board_in(working, room, room.width, larger(down, LEAST_STACKED_BOARD));
    const bool fits_beside = across >= LEAST_BOARD_WIDTH;
    const bool fits_above = down >= LEAST_STACKED_BOARD && !is_poorer(above, alone);

    if (fits_beside && (!is_poorer(beside, alone) || (is_asked_for && !fits_above))) {
        const int left = beside.width + GUTTER;
        set_board(layout, beside, 0, (room.height - beside.height) / 2);
        /* The board's frame keeps it off the sentences, but a picture needs a clear line. */
        add_sides(layout, sides, side_width,
                  (struct area){left, 0, room.width - left, room.height - !has_words});
    } else if (fits_above) {
        set_board(layout, above, left_of(above, room), 0);
        add_sides(
            layout, sides, side_width,
            (struct area){0, above.height, room.width, room.height - above.height - has_words});
    } else if (has_words || working.demand == DEMAND_OF_USER) {
        add_sides(layout, sides, side_width, (struct area){0, 0, room.width, room.height});
    } else {
        set_board(layout, alone, left_of(alone, room), 0);
        if (!is_asked_for)
            return alone.height;
        alternate(layout, room);
    }
    return room.height;
}

/* The picture takes what the table leaves, or a few rows from one that scrolls anyway. A table's
 * sentences always speak of the picture, so a picture with no room alternates with the table. */
static int arrange_table(struct layout *layout, struct working_view working,
                         struct window_size room) {
    const int count = (int)working.table_rows;
    const int spare = larger(room.height - count - TABLE_TRIMMINGS,
                             smaller(room.height - SCROLLING_TABLE_ROWS, GRID_ROWS));
    int picture = 0;
    if (working.picture_count && spare >= GRID_ROWS)
        picture = smaller(spare, MOST_DIAL_ROWS);
    else if (working.picture_count && working.demand == DEMAND_OF_USER)
        picture = room.height;
    const int rows = smaller(room.height - picture, airy_table_height(count));
    const int top = (room.height - picture - rows) / 3;
    layout->stage = (struct area){0, top, room.width, rows};
    /* A few dials make way for the answer, where it cannot stand beside the sentences. */
    const bool makes_way = working.has_short_answer && count <= FEW_DIALS &&
                           room.width >= STANDARD_WIDTH &&
                           room.width < WIDEST_CAPTION + BANNER_WIDTH;
    layout->sides[0] = (struct area){0, top + rows, room.width - makes_way * BANNER_WIDTH,
                                     picture - (picture >= LEAST_AIRY_PICTURE)};
    layout->side_count = picture > 0;
    if (working.picture_count && !picture)
        alternate(layout, room);
    return top + rows + picture;
}

static int arrange_lines(struct layout *layout, struct working_view working,
                         struct window_size room) {
    (void)working;
    const int air = room.height > 2 * LEAST_STAGE_ROWS;
    layout->stage = (struct area){0, air, room.width, room.height - 2 * air};
    return room.height;
}

struct layout layout_of(struct working_view working, struct window_size size) {
    const int width = larger(size.width, LEAST_WIDTH) - MARGINS;
    const int height = larger(size.height, LEAST_HEIGHT) - MARGINS;
    const int for_caption = caption_rows(width, height);
    /* A table's sentences are shorter than a last board's, so its picture gets one more row. */
    const int extra_row = working.stage == STAGE_TABLE && for_caption > FEWEST_CAPTION_ROWS;
    const struct window_size room = {width, height - for_caption + extra_row, size.ascii};
    struct layout layout = {0};
    static int (*const arrangers[])(struct layout *, struct working_view,
                                    struct window_size) = {[STAGE_BOARD] = arrange_board,
                                                           [STAGE_LINES] = arrange_lines,
                                                           [STAGE_TABLE] = arrange_table};
    const int used = arrangers[working.stage](&layout, working, room);
    layout.shows_picture = layout.side_count > 0 && !working.beside;
    layout.what_if = (struct area){0, used, width, working.has_what_if};
    const int top = used + layout.what_if.height;
    layout.caption = (struct area){0, top, smaller(width, WIDEST_CAPTION), height - top};
    return layout;
}
