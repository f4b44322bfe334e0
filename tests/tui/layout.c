/* How the window is shared out, and the sizes at which that changes. */
#include "driver.h"

#include "tui/layout/layout.h"

/* The least room for each look with two digits. A cell takes half of what the frame leaves. */
static const struct {
    int across, down;
    struct board_look look;
} looks[] = {
    {27 + 7 + 27 + 8, 14 + 8 + 1, {RODS_GIANT, 3, false}},
    {18 + 5 + 18 + 6, 9 + 5 + 1, {RODS_HUGE, 2, false}},
    {9 + 3 + 9 + 6, 7 + 5 + 1, {RODS_TALL, 2, false}},
    {9 + 3 + 9 + 6, 5 + 5 + 1, {RODS_LARGE, 2, false}},
    {9 + 3 + 9 + 4, 5 + 3 + 1, {RODS_LARGE, 1, false}},
    {14 + 6, 5 + 5 + 1, {RODS_STANDARD, 2, false}},
    {5 + 3 + 5 + 4, 5 + 3 + 1, {RODS_STANDARD, 1, false}},
    {5 + 3 + 5 + 2, 5 + 1, {RODS_STANDARD, 0, false}},
    {3 + 1 + 5 + 2, 5 + 1, {RODS_NARROW, 0, false}},
    {3 + 1 + 5 + 2, 3 + 1, {RODS_LOW, 0, false}},
    {3 + 1 + 5 + 1 + 2 + 2, 3, {RODS_LOW, 0, true}},
};

static bool cell_has_look(int across, int down, struct board_look look) {
    const struct board_look got =
        board_fitting(2, 2 * across + FRAME_LINES, 2 * down + FRAME_LINES, false).look;
    return got.rods == look.rods && got.digit_scale == look.digit_scale &&
           got.digits_beside == look.digits_beside;
}

START_TEST(a_board_takes_the_largest_look_that_fits) {
    for (size_t i = 0; i < COUNT_OF(looks); i++) {
        const int across = looks[i].across;
        const int down = looks[i].down;
        REQUIRE(cell_has_look(across, down, looks[i].look), "row %zu does not fit", i);
        REQUIRE(!cell_has_look(across - 1, down, looks[i].look) &&
                    !cell_has_look(across, down - 1, looks[i].look),
                "row %zu fits in less", i);
    }
}
END_TEST

START_TEST(a_board_in_ascii_never_needs_half_blocks) {
    for (int width = 20; width < 160; width += 4) {
        for (int height = 5; height < 52; height += 2) {
            const struct board_look look = board_fitting(2, width, height, true).look;
            REQUIRE(rods_suit_ascii(look.rods) && look.digit_scale % 2 == 0, "at %dx%d", width,
                    height);
        }
    }
}
END_TEST

static struct layout board_layout(int width, int height) {
    const struct working_view working = {
        .stage = STAGE_BOARD, .board_digits = 1, .picture_count = 3};
    return layout_of(working, (struct window_size){width, height, false});
}

START_TEST(the_parts_of_a_working_reach_the_margins_and_no_further) {
    for (int width = LEAST_WIDTH; width < 260; width += 3) {
        for (int height = LEAST_HEIGHT; height < 70; height += 3) {
            const struct layout layout = board_layout(width, height);
            const struct area last = layout.sides[larger(0, layout.side_count - 1)];
            REQUIRE(!layout.side_count || last.x + last.width == width - 2, "the sides at %dx%d",
                    width, height);
            REQUIRE(layout.caption.y + layout.caption.height == height - 2, "the caption at %dx%d",
                    width, height);
        }
    }
}
END_TEST

START_TEST(a_picture_comes_as_soon_as_a_small_board_leaves_it_room) {
    ck_assert(!board_layout(57, 20).shows_picture);
    ck_assert_int_eq(board_layout(58, 20).sides[0].x, 29 + 2);
    ck_assert(!board_layout(40, 30).shows_picture);
    ck_assert_int_eq(board_layout(40, 31).sides[0].y, 9);
}
END_TEST

START_TEST(a_narrow_window_keeps_more_rows_for_sentences) {
    ck_assert_int_eq(board_layout(57, 50).caption.height, 13);
    ck_assert_int_eq(board_layout(58, 50).caption.height, 10);
}
END_TEST

#define TWO "x = 2 mod 3, x = 3 mod 5"

/* The text is on screen at this width, and not in a window one column narrower. */
static const struct {
    const char *problem, *keys;
    int width, height;
    const char *text;
} widths[] = {
    {"168 295", "→", 62, 24, "Subtract.      Take"},
    {"168 295", "⇥→", 33, 40, "◉─○─○"},
    {"168 295", "n", 62, 24, "an inverse"},
    {"168 295", "?", 62, 24, "PgDn l  one move"},
    {"168 295", "i", 32, 24, "\n                  "},
    {"168 295", "t", 35, 12, "guīshù (归数)"},
    {TWO, "→", 78, 24, "1 product"},
    {TWO, "→", 32, 40, "◉ 1  ○ 2"},
    {TWO, "⇲", 62, 24, "\n      product = 15    sum"},
    {TWO, "⇲", 112, 24, "cofactor    reduced"},
    {"x = 1 mod 10^20, x = 2 mod 3", "", 40, 24, "1  x ≡ 1 (mod 100000000000000000000)"},
    {"::ring 5\n> Go on.\n::ask 1\n3 7", "", 56, 30, "turn it"},
    {"::rods 11 22\n3 7", "", 36, 24, "11                   22"},
};

START_TEST(each_thing_appears_at_the_width_that_has_room_for_it) {
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        for (int less = 0; less <= 1; less++) {
            const char *screen = screen_after_keys(widths[i].problem, widths[i].width - less,
                                                   widths[i].height, widths[i].keys);
            REQUIRE((strstr(screen, widths[i].text) == NULL) == less, "row %zu:\n%.3500s", i,
                    screen);
        }
    }
}
END_TEST

/* Outside the board: cells of large digits in the answer's colour, or of a reversed line. */
static int cells_that_stand_out(const struct window *window, enum style style) {
    struct canvas canvas;
    const struct area board = layout_of(view_working(window->app), window->size).stage;
    const bool has_board = view_working(window->app).stage == STAGE_BOARD;
    int count = 0;
    draw_screen(&canvas, window);
    for (int y = 0; y < canvas.height; y++) {
        for (int x = 0; x < canvas.width; x++) {
            const struct cell *cell = canvas_cell(&canvas, x, y);
            const bool is_on_board = has_board && x > board.x && x <= board.x + board.width &&
                                     y > board.y && y <= board.y + board.height;
            count += !is_on_board && cell->style == style &&
                     (style == STYLE_SELECTED || cell->points[0] == U'█');
        }
    }
    canvas_finish(&canvas);
    return count;
}

static const struct {
    const char *problem, *keys;
    bool is_large; /* from 80 by 24 up */
} endings[] = {{"168 295", "⇲", true},
               {"168 295", "a⇲", true},
               {"x = 2 mod 3, x = 3 mod 5, x = 2 mod 7", "⇲", true},
               {"170 295", "⇲", false},
               {"3x + 7y = 1", "⇲", false},
               {"2 10^20+1", "⇲", false}};

START_TEST(the_answer_stands_out_in_one_way_at_every_size) {
    for (int width = 40; width <= 200; width += 20) {
        for (int height = 12; height <= 48; height += 6) {
            struct window window;
            start_app(&window, endings[_i].problem, width, height);
            ck_assert_int_eq(cells_that_stand_out(&window, STYLE_RESULT), 0);
            press(&window, endings[_i].keys);
            const bool is_large = cells_that_stand_out(&window, STYLE_RESULT) > 0;
            const bool is_marked = cells_that_stand_out(&window, STYLE_SELECTED) > 0;
            REQUIRE(is_large != is_marked && (is_large == endings[_i].is_large ||
                                              (!is_large && (width < 80 || height < 24))),
                    "%dx%d:\n%.3500s", width, height, screen_of(&window));
            stop_app(&window);
        }
    }
}
END_TEST

START_TEST(a_wide_window_has_one_left_edge) {
    for (int width = 100; width < 260; width += 7) {
        for (int height = LEAST_HEIGHT; height < 90; height += 3) {
            const struct layout layout = board_layout(width, height);
            REQUIRE(layout.stage.x == layout.caption.x, "%dx%d", width, height);
        }
    }
}
END_TEST

START_TEST(only_the_view_of_every_digit_is_wider_than_prose) {
    ASSERT_HAS(screen_after_keys("3 10^90", 120, 40, "v"), repeated("0", 90));
    ASSERT_HAS(screen_after_keys("3 7", 120, 40, "?"), pool_format(pool, "\n%21sHome / End", ""));
}
END_TEST

void add_layout_tests(TCase *tests) {
    tcase_add_test(tests, a_board_takes_the_largest_look_that_fits);
    tcase_add_test(tests, a_board_in_ascii_never_needs_half_blocks);
    tcase_add_test(tests, the_parts_of_a_working_reach_the_margins_and_no_further);
    tcase_add_test(tests, a_picture_comes_as_soon_as_a_small_board_leaves_it_room);
    tcase_add_test(tests, a_narrow_window_keeps_more_rows_for_sentences);
    tcase_add_test(tests, each_thing_appears_at_the_width_that_has_room_for_it);
    tcase_add_loop_test(tests, the_answer_stands_out_in_one_way_at_every_size, 0,
                        COUNT_OF(endings));
    tcase_add_test(tests, a_wide_window_has_one_left_edge);
    tcase_add_test(tests, only_the_view_of_every_digit_is_wider_than_prose);
}
