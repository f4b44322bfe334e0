/* The counting board on the page: what is written on it stays in its cell. */
#include "driver.h"

#include "state/app.h"
#include "text/unicode.h"

enum { PHONE = 55, WHITEBOARD = 56, CELL_HEIGHT = 33, PADDING = 5 };
/* Of a wide font's letters, for a size of 1. The slack allows for two decimals. */
static const double LETTER_WIDTH = 0.58, SLACK = 0.2;

static const char *after(const char *html, const char *mark) {
    ASSERT_HAS(html, mark);
    return strstr(html, mark) + strlen(mark);
}

static double number_after(const char *html, const char *mark) {
    return strtod(after(html, mark), NULL);
}

/* Of the text that comes next, at the size that comes next. */
static double width_of_text(const char *html) {
    const char *text = after(after(html, "font-size="), ">");
    return LETTER_WIDTH * number_after(html, "font-size=\"") *
           text_width(pool_copy(pool, text, strcspn(text, "<")));
}

static void open_first_division(struct page *page, const char *problem, int stage_width) {
    open_page(page, pool_format(pool, "pace=divide&problem=%s", problem));
    page->room.stage_width = stage_width;
    page_prefer_stillness(page, false);
    press_on_page(page, "→");
}

static const char *right_column(const struct page *page) {
    return after(html_of(page), "id=\"column-1\"");
}

START_TEST(cells_widen_with_the_stage_and_have_rods_up_to_eight_digits) {
    struct page page;
    open_page(&page, "problem=3 99999998");
    page.room.stage_width = PHONE;
    ASSERT_HAS(html_of(&page), "id=\"column-1\" viewBox=\"-70 -6 140 78\"");
    page.room.stage_width = WHITEBOARD;
    ASSERT_HAS(html_of(&page), "id=\"column-1\" viewBox=\"-90 -6 180 78\"");
    ASSERT_HAS(html_of(&page), "class=\"rod\"");
    page_open_link(&page, "problem=3 100000000");
    ASSERT_LACKS(html_of(&page), "class=\"rod\"");
    page_finish(&page);
}
END_TEST

START_TEST(a_sum_and_its_result_fit_on_their_line) {
    static const char *const problems[] = {"168 295", "5000 9999", "50000 99999", "3 99999998"};
    for (size_t i = 0; i < 2 * COUNT_OF(problems); i++) {
        struct page page;
        open_first_division(&page, problems[i / 2], i % 2 ? PHONE : WHITEBOARD);
        page_set_time(&page, 60000);
        const char *line = after(after(right_column(&page), "cell lit"), "<text");
        const char *sum = after(line, "<tspan");
        const char *result = after(sum, "</tspan>");
        const double space = LETTER_WIDTH * number_after(sum, "font-size=\"");
        const double width =
            width_of_text(sum) - space +
            LETTER_WIDTH * number_after(line, "font-size=\"") * (double)strcspn(result, "<");
        REQUIRE(number_after(line, "x=\"") - width > PADDING - SLACK, "row %zu: %.150s", i, line);
        page_finish(&page);
    }
}
END_TEST

START_TEST(an_amount_too_long_for_its_cell_is_given_briefly) {
    struct page page;
    open_first_division(&page, "123456789 123456789^2+1", WHITEBOARD);
    page_set_time(&page, 60000);
    ASSERT_HAS(right_column(&page), ">↓ take 123456789 × 123456789<");
    page.room.stage_width = PHONE;
    ASSERT_HAS(right_column(&page), ">↓ 123456789 times<");
    page_finish(&page);
}
END_TEST

/* The right column's copy, in the last frame before it is taken from the other number. */
static const char *landed_copy(const char *problem, const char *more_keys, int stage_width) {
    struct page page;
    const char *copy = "";
    open_first_division(&page, problem, stage_width);
    press_on_page(&page, more_keys);
    page_set_time(&page, 1);
    while (strstr(right_column(&page), "\"copy ")) {
        copy = after(right_column(&page), "\"copy ");
        page_set_time(&page, page.app->now + 10);
    }
    page_finish(&page);
    return copy;
}

START_TEST(a_copy_in_rods_lands_in_the_other_cell_with_room_for_its_sign) {
    enum { SIGN_GAP = 2 };
    static const struct {
        const char *problem, *keys;
        int stage_width, row;
    } moves[] = {
        {"5000 9999", "", PHONE, 1}, {"100 999", "", WHITEBOARD, 1}, {"168 295", "→", PHONE, 0}};
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        const char *sign =
            after(landed_copy(moves[i].problem, moves[i].keys, moves[i].stage_width), "</g><g ");
        ck_assert_int_eq((int)number_after(sign, " ") / CELL_HEIGHT, moves[i].row);
        ck_assert_double_gt(number_after(sign, "(") - width_of_text(after(sign, "<text")),
                            PADDING - SIGN_GAP - SLACK);
    }
}
END_TEST

START_TEST(a_copy_in_digits_goes_from_the_number_to_the_line_of_the_sum) {
    struct page page;
    open_first_division(&page, "10^19+1 10^28", PHONE);
    page_set_time(&page, 1);
    const char *number = after(right_column(&page), "<text class=\"\"");
    ck_assert_double_eq_tol(number_after(after(number, "\"copy "), "y=\""),
                            number_after(number, "y=\""), SLACK);
    page_set_time(&page, 60000);
    const char *sum = after(right_column(&page), "cell lit");
    const char *copy = landed_copy("10^19+1 10^28", "", PHONE);
    ck_assert_double_eq_tol(number_after(copy, "y=\""), number_after(after(sum, "<text"), "y=\""),
                            SLACK);
    ck_assert_double_gt(number_after(copy, "x=\"") - width_of_text(copy), PADDING - SLACK);
    page_finish(&page);
}
END_TEST

START_TEST(a_frame_of_motion_is_written_as_the_whole_page_is) {
    struct page page;
    open_first_division(&page, "168 295", PHONE);
    /* The right column moves in the first half of 960 ms, and the left in the second. */
    static const struct {
        int time;
        bool has_left, has_right;
    } frames[] = {{50, true, true}, {100, false, true}, {500, true, true}, {600, true, false}};
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        page_set_time(&page, frames[i].time);
        const char *frame = after(html_of(&page), "</footer></div>");
        const char *sheet = pool_copy(pool, frame, strcspn(frame, "\f"));
        ck_assert_uint_eq(occurrences(frame, "column-0"), frames[i].has_left);
        ck_assert_uint_eq(occurrences(frame, "column-1"), frames[i].has_right);
        ck_assert_uint_eq(occurrences(html_of(&page), sheet), 2);
    }
    page_finish(&page);
}
END_TEST

void add_page_board_tests(TCase *tests) {
    tcase_add_test(tests, cells_widen_with_the_stage_and_have_rods_up_to_eight_digits);
    tcase_add_test(tests, a_sum_and_its_result_fit_on_their_line);
    tcase_add_test(tests, an_amount_too_long_for_its_cell_is_given_briefly);
    tcase_add_test(tests, a_copy_in_rods_lands_in_the_other_cell_with_room_for_its_sign);
    tcase_add_test(tests, a_copy_in_digits_goes_from_the_number_to_the_line_of_the_sum);
    tcase_add_test(tests, a_frame_of_motion_is_written_as_the_whole_page_is);
}
