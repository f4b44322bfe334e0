#include "driver.h"

#include "tui/canvas/numerals.h"

static const char *rods_of(const char *digits, enum rod_size size) {
    const struct pane pane =
        blank_pane(rods_width(size, (int)strlen(digits)), rods_height(size), false);
    draw_rods(pane, 0, size, STYLE_PLAIN, still_number(digits));
    return finish_pane(pane);
}

/* Each digit twice: flat, then upright. */
START_TEST(every_digit_has_its_shape_both_ways) {
    ck_assert_str_eq(rods_of("11223344", RODS_STANDARD),
                     "      ╎   ╻   ╎       ╎  ╻╻   ╎       ╎  ╻╻╻  ╎ ━━━━━ ╎ ╻╻╻╻\n"
                     "      ╎   ┃   ╎ ━━━━━ ╎  ┃┃   ╎ ━━━━━ ╎  ┃┃┃  ╎ ━━━━━ ╎ ┃┃┃┃\n"
                     "━━━━━ ╎   ┃   ╎ ━━━━━ ╎  ┃┃   ╎ ━━━━━ ╎  ┃┃┃  ╎ ━━━━━ ╎ ┃┃┃┃\n"
                     "      ╎   ┃   ╎       ╎  ┃┃   ╎ ━━━━━ ╎  ┃┃┃  ╎ ━━━━━ ╎ ┃┃┃┃\n"
                     "      ╎   ╹   ╎       ╎  ╹╹   ╎       ╎  ╹╹╹  ╎       ╎ ╹╹╹╹\n");
    ck_assert_str_eq(
        rods_of("5566778899", RODS_STANDARD),
        "━━━━━ ╎ ╻╻╻╻╻ ╎   ╻   ╎ ━━┳━━ ╎   ╻   ╎ ━┳┳━  ╎   ╻   ╎ ━┳┳┳━ ╎   ╻   ╎ ┳┳┳┳\n"
        "━━━━━ ╎ ┃┃┃┃┃ ╎   ┃   ╎   ┃   ╎   ┃   ╎  ┃┃   ╎   ┃   ╎  ┃┃┃  ╎ ━━┻━━ ╎ ┃┃┃┃\n"
        "━━━━━ ╎ ┃┃┃┃┃ ╎   ┃   ╎   ┃   ╎   ┃   ╎  ┃┃   ╎ ━━┻━━ ╎  ┃┃┃  ╎ ━━━━━ ╎ ┃┃┃┃\n"
        "━━━━━ ╎ ┃┃┃┃┃ ╎   ┃   ╎   ┃   ╎ ━━┻━━ ╎  ┃┃   ╎ ━━━━━ ╎  ┃┃┃  ╎ ━━━━━ ╎ ┃┃┃┃\n"
        "━━━━━ ╎ ╹╹╹╹╹ ╎ ━━┻━━ ╎   ╹   ╎ ━━━━━ ╎  ╹╹   ╎ ━━━━━ ╎  ╹╹╹  ╎ ━━━━━ ╎ ╹╹╹╹\n");
}
END_TEST

START_TEST(low_rods_keep_their_count) {
    ck_assert_str_eq(rods_of("1121314151", RODS_LOW),
                     "   ╎  ╻  ╎━━━╎  ╻  ╎━━━╎  ╻  ╎═══╎  ╻  ╎═══╎  ╻\n"
                     "━━━╎  ┃  ╎━━━╎  ┃  ╎═══╎  ┃  ╎═══╎  ┃  ╎═══╎  ┃\n"
                     "   ╎  ╹  ╎   ╎  ╹  ╎   ╎  ╹  ╎   ╎  ╹  ╎━━━╎  ╹\n");
    ck_assert_str_eq(rods_of("61718191", RODS_LOW), " ╻ ╎  ╻  ╎ ╻ ╎  ╻  ╎ ╻ ╎  ╻  ╎━┻━╎  ╻\n"
                                                    " ┃ ╎  ┃  ╎━┻━╎  ┃  ╎═══╎  ┃  ╎═══╎  ┃\n"
                                                    "━┻━╎  ╹  ╎━━━╎  ╹  ╎━━━╎  ╹  ╎━━━╎  ╹\n");
}
END_TEST

START_TEST(large_rods_are_the_same_shapes) {
    ck_assert_str_eq(rods_of("87", RODS_LARGE), "    █     ╎ ▀▀█▀█▀▀\n"
                                                "    █     ╎   █ █\n"
                                                "▀▀▀▀▀▀▀▀▀ ╎   █ █\n"
                                                "▀▀▀▀▀▀▀▀▀ ╎   █ █\n"
                                                "▀▀▀▀▀▀▀▀▀ ╎   ▀ ▀\n");
}
END_TEST

START_TEST(large_digits_have_their_shapes) {
    const struct pane pane = blank_pane(digits_width(1, 10), digits_height(1), false);
    draw_digits(pane, 0, 1, STYLE_PLAIN, "0123456789");
    ck_assert_str_eq(finish_pane(pane), "█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█\n"
                                        "█ █  █  █▀▀ ▀▀█ ▀▀█ ▀▀█ █▀█   █ █▀█ ▀▀█\n"
                                        "▀▀▀ ▀▀▀ ▀▀▀ ▀▀▀   ▀ ▀▀▀ ▀▀▀   ▀ ▀▀▀ ▀▀▀\n");
}
END_TEST

START_TEST(text_that_runs_out_of_rows_is_seen_to_be_cut) {
    const struct pane pane = blank_pane(9, 2, false);
    pane_wrap(pane, 0, STYLE_PLAIN, "one two three four");
    ck_assert_str_eq(finish_pane(pane), "one two\nthree fo…\n");
}
END_TEST

START_TEST(rods_of_every_size_keep_to_their_room) {
    for (enum rod_size size = RODS_LOW; size <= RODS_GIANT; size++) {
        const char *rods = rods_of("95", size);
        REQUIRE(*rods != '\n' && !strstr(rods, "\n\n"), "size %d has a blank row", (int)size);
    }
}
END_TEST

static const char *rods_leaving(const char *digit, enum rod_size size, int y, double lift) {
    const struct pane pane = blank_pane(rods_width(size, 1), 2 * rods_height(size), false);
    draw_rods(pane, y, size, STYLE_PLAIN,
              (struct number_view){.digits = digit, .other_digits = "", .lift = lift});
    return finish_pane(pane);
}

START_TEST(rods_and_zeros_lift_straight_up) {
    for (enum rod_size size = RODS_LOW; size <= RODS_GIANT; size++) {
        const int y = rods_height(size); /* so the whole way is twice their height */
        ck_assert_str_eq(rods_leaving("7", size, y, 0.5), rods_leaving("7", size, 0, 0));
        ck_assert_str_eq(rods_leaving("0", size, y, 0.5), rods_leaving("0", size, 0, 0));
    }
}
END_TEST

void add_rod_tests(TCase *tests) {
    tcase_add_test(tests, rods_of_every_size_keep_to_their_room);
    tcase_add_test(tests, rods_and_zeros_lift_straight_up);
    tcase_add_test(tests, text_that_runs_out_of_rows_is_seen_to_be_cut);
    tcase_add_test(tests, large_digits_have_their_shapes);
    tcase_add_test(tests, every_digit_has_its_shape_both_ways);
    tcase_add_test(tests, low_rods_keep_their_count);
    tcase_add_test(tests, large_rods_are_the_same_shapes);
}
