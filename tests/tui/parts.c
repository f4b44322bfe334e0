/* The parts of a screen, each drawn alone in a pane that only just has room. */
#include "driver.h"

#include "tui/draw/cell.h"
#include "tui/draw/draw.h"

static const char *field_in(int width, int height, struct field_view field) {
    const struct pane pane = blank_pane(FIELD_INDENT + width, height, false);
    field.length = strlen(field.text);
    draw_field(pane, field);
    return finish_pane(pane);
}

/* In a pane with 4 columns for the text. */
static const struct {
    int height;
    struct field_view field;
    const char *shown;
} fields[] = {
    {2, {.text = "abcde"}, "▸ abcd\n  e\n"},
    {2, {.text = "abc物"}, "▸ abc\n  物\n"},
    {2, {.text = "a\abcde"}, "▸ abcd\n  e\n"},
    {2, {.text = "abcd", .cursor = 4}, "▸ abcd\n\n"},
    {1, {.text = "abcd", .cursor = 4}, "▸\n"},
    {2, {.text = "𝐚𝐛𝐜𝐝𝐞𝐟𝐠𝐡𝐢𝐣"}, "▸ 𝐚𝐛𝐜𝐝\n  𝐞𝐟𝐠𝐡\n"},
    {2, {.text = "ab", .has_fault = true, .fault_at = 0}, "▸ ab\n  ^\n"},
    {2, {.text = "ab", .has_fault = true, .fault_at = 2}, "▸ ab\n    ^\n"},
    {1, {.text = "ab", .has_fault = true, .fault_at = 1}, "▸ ab\n"},
    {3, {.text = "a\nb\nc", .has_fault = true, .fault_at = 0}, "▸ a\n  ^\n  b\n"},
    {3, {.text = "a\nb\nc", .has_fault = true, .fault_at = 4}, "▸ a\n  b\n\n"},
    {3, {.text = "a\nb\nc", .cursor = 4, .has_fault = true, .fault_at = 0}, "▸ b\n  c\n\n"},
};

START_TEST(a_field_wraps_follows_its_cursor_and_marks_a_fault_in_sight) {
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        const char *shown = field_in(4, fields[i].height, fields[i].field);
        REQUIRE(strcmp(shown, fields[i].shown) == 0, "row %zu:\n%s", i, shown);
    }
}
END_TEST

/* The first of two screens, in a pane 24 wide and as high as its two lines. */
static const char *first_screen_of(const char *upper, const char *lower) {
    static const struct sentence plain = {0};
    struct caption_line lines[] = {{&plain, "", upper, 0}, {&plain, "", lower, 0}};
    struct window window;
    start_app(&window, "3 7", 80, 24);
    const struct pane pane = blank_pane(24, 2, false);
    draw_caption(&(struct frame){.app = window.app}, pane,
                 &(struct caption){.lines = lines, .count = 2, .screens = 2}, 0);
    stop_app(&window);
    return finish_pane(pane);
}

START_TEST(the_sign_of_more_stands_two_columns_clear_on_the_lowest_line_with_room) {
    ck_assert_str_eq(first_screen_of("a", "eleven long"), "a\neleven long  1/2, more ▸\n");
    ck_assert_str_eq(first_screen_of("a", "twelve long."),
                     "a            1/2, more ▸\ntwelve long.\n");
    ck_assert_str_eq(first_screen_of("twelve long.", "twelve long."),
                     "twelve long.\ntwelve long.           ▸\n");
}
END_TEST

START_TEST(a_notice_never_pushes_the_field_off_the_screen) {
    const char *screen = screen_after_keys("168 295", 24, 9, "g99⏎");
    ASSERT_HAS(screen, "Not found.");
    ASSERT_HAS(screen, "▸");
}
END_TEST

static const char *cell_in(int width, int height, struct board_look look,
                           struct number_view number) {
    const struct pane pane = blank_pane(width, height, false);
    draw_cell(parts_of_cell(pane, (struct board_size){.look = look}),
              &(struct cell_view){.number = number});
    return finish_pane(pane);
}

START_TEST(an_odd_spare_row_goes_above_rods_but_below_bare_digits) {
    ck_assert_str_eq(cell_in(7, 5, (struct board_look){.rods = RODS_LOW}, still_number("1")),
                     "\n   ╻\n   ┃\n   ╹\n     1\n");
    ck_assert_str_eq(cell_in(7, 2, (struct board_look){.rods = RODS_NONE}, still_number("1")),
                     "     1\n\n");
}
END_TEST

START_TEST(a_cut_number_gives_its_length_if_that_fits) {
    const struct board_look look = {.rods = RODS_NONE};
    const struct number_view number = {.digits = "1…9", .length = 50};
    ck_assert_str_eq(cell_in(11, 2, look, number), "       1…9\n 50 digits\n");
    ck_assert_str_eq(cell_in(10, 2, look, number), "      1…9\n\n");
}
END_TEST

enum { CELL_ROWS = 6, MIDDLE_RULE = CELL_ROWS + 1 };

/* A copy of the upper 1, so many rows on its way down to the lower one. The column stands some way
 * down the canvas, as it does on screen. */
static const char *copy_in(int width, int rows_down, bool *is_on_rule) {
    const struct pane whole = blank_pane(width, 2 * CELL_ROWS + FRAME_LINES + 2, false);
    const struct pane strip = pane_part(whole, 0, 2, width, whole.height);
    const struct board_size size = {.look = {.rods = RODS_LOW}};
    const struct cell_parts cells[] = {
        parts_of_cell(pane_part(strip, 0, 1, width, CELL_ROWS), size),
        parts_of_cell(pane_part(strip, 0, MIDDLE_RULE + 1, width, CELL_ROWS), size)};
    const struct number_view one = still_number("1");
    const struct column_view column = {.cells = {{.number = one}, {.number = one}},
                                       .copy = {"−", one, (double)rows_down / MIDDLE_RULE}};
    *is_on_rule = draw_copy(strip, cells, &(struct board_view){0}, &column);
    return finish_pane(whole);
}

START_TEST(a_copy_in_rods_takes_the_middle_rule_only_while_it_covers_it) {
    /* The copy is 4 rows high, and has a blank row under it in its own cell. */
    for (int rows_down = 0; rows_down <= MIDDLE_RULE; rows_down++) {
        bool is_on_rule;
        copy_in(20, rows_down, &is_on_rule);
        ck_assert_int_eq(is_on_rule, rows_down >= 2 && rows_down < 2 + 4);
    }
}
END_TEST

START_TEST(a_copy_loses_its_rods_and_then_its_digits_as_the_cell_narrows) {
    bool is_on_rule;
    ASSERT_HAS(copy_in(15, 1, &is_on_rule), "┃");
    ASSERT_LACKS(copy_in(14, 1, &is_on_rule), "┃");
    ASSERT_HAS(copy_in(8, 1, &is_on_rule), "− 1");
    ASSERT_LACKS(copy_in(7, 1, &is_on_rule), "− 1");
}
END_TEST

static const char *proof_in(const char *problem, const char *keys, int width, int height) {
    struct window window;
    start_app(&window, problem, 80, 24);
    press(&window, keys);
    const struct pane pane = blank_pane(width, height, false);
    draw_proof(&(struct frame){.app = window.app, .pool = pool}, pane);
    stop_app(&window);
    return finish_pane(pane);
}

START_TEST(why_it_works_is_a_table_until_that_is_too_wide) {
    ASSERT_HAS(proof_in("168 295", "⇲", 38, 6), "a = 10b + c  b = 1 + 4c       72b + 7c\n");
    ASSERT_HAS(proof_in("168 295", "⇲", 37, 6), "Let a = 10b + c\nb = 1 + 4c\nx = 72b + 7c\n");
}
END_TEST

START_TEST(why_it_works_shortens_its_numbers_in_a_narrow_pane) {
    ASSERT_HAS(proof_in("3 1234567", "", 36, 6), "1234567");
    ASSERT_LACKS(proof_in("3 1234567", "", 35, 6), "1234567");
}
END_TEST

START_TEST(why_it_works_gives_older_rows_up_for_its_title_and_moral) {
    /* The moral takes 2 rows. Fibonacci numbers make the most divisions. */
    const char *titled = proof_in("144 233", "⇲", 80, 10);
    ASSERT_HAS(titled, "Why it works\n\nlet");
    ASSERT_HAS(titled, "89");
    ck_assert_uint_eq(occurrences(titled, " = "), 8); /* two in each of 4 rows */
    ASSERT_LACKS(proof_in("144 233", "⇲", 80, 9), "Why it works");
}
END_TEST

void add_part_tests(TCase *tests) {
    tcase_add_test(tests, a_field_wraps_follows_its_cursor_and_marks_a_fault_in_sight);
    tcase_add_test(tests, the_sign_of_more_stands_two_columns_clear_on_the_lowest_line_with_room);
    tcase_add_test(tests, a_notice_never_pushes_the_field_off_the_screen);
    tcase_add_test(tests, an_odd_spare_row_goes_above_rods_but_below_bare_digits);
    tcase_add_test(tests, a_cut_number_gives_its_length_if_that_fits);
    tcase_add_test(tests, a_copy_in_rods_takes_the_middle_rule_only_while_it_covers_it);
    tcase_add_test(tests, a_copy_loses_its_rods_and_then_its_digits_as_the_cell_narrows);
    tcase_add_test(tests, why_it_works_is_a_table_until_that_is_too_wide);
    tcase_add_test(tests, why_it_works_shortens_its_numbers_in_a_narrow_pane);
    tcase_add_test(tests, why_it_works_gives_older_rows_up_for_its_title_and_moral);
}
