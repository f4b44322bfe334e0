/* Text, targets and shapes on a canvas. */
#include "driver.h"

#include "tui/canvas/shapes.h"

START_TEST(a_target_covers_its_pane_and_no_more) {
    const struct pane pane = blank_pane(5, 4, false);
    pane_target(pane_part(pane, 1, 1, 3, 2), (struct command){.action = ACTION_QUIT});
    for (int y = 0; y < pane.height; y++) {
        for (int x = 0; x < pane.width; x++)
            pane_put(pane, x, y, STYLE_PLAIN,
                     canvas_command_at(pane.canvas, x, y).action ? "q" : ".");
    }
    ck_assert_str_eq(finish_pane(pane), ".....\n.qqq.\n.qqq.\n.....\n");
}
END_TEST

START_TEST(what_falls_outside_a_pane_is_refused_and_counted) {
    const struct pane whole = blank_pane(6, 4, false);
    const struct pane pane = pane_part(whole, 1, 1, 3, 2);
    for (int y = -1; y <= pane.height; y++)
        pane_put(pane, -1, y, STYLE_PLAIN, "abcde");
    pane_put(pane, 2, 0, STYLE_PLAIN, "物");
    ck_assert_uint_eq(whole.canvas->oversteps, 4 * 5 - 2 * 3 + 1);
    whole.canvas->oversteps = 0;
    ck_assert_str_eq(finish_pane(whole), "\n bcd\n bcd\n\n");
}
END_TEST

START_TEST(writing_over_half_of_a_wide_character_clears_the_other_half) {
    static const char *const wanted[] = {"x 不\n", " x不\n", "物x\n", "物 x\n"};
    for (int x = 0; x < 4; x++) {
        const struct pane pane = blank_pane(4, 1, false);
        pane_put(pane, 0, 0, STYLE_PLAIN, "物不");
        pane_put(pane, x, 0, STYLE_PLAIN, "x");
        ck_assert_str_eq(finish_pane(pane), wanted[x]);
    }
}
END_TEST

START_TEST(a_letter_shares_its_cell_with_up_to_three_accents) {
    static const struct cell wanted = {{'e', 0x300, 0x301, 0x302}, STYLE_STRONG};
    const struct pane pane = blank_pane(2, 1, false);
    ck_assert_int_eq(pane_put(pane, 0, 0, STYLE_STRONG, "e\u0300\u0301\u0302\u0303x"), 2);
    ck_assert_mem_eq(canvas_cell(pane.canvas, 0, 0), &wanted, sizeof wanted);
    ck_assert_str_eq(finish_pane(pane), "ex\n");
}
END_TEST

START_TEST(text_is_cut_to_fit_down_to_a_lone_ellipsis) {
    const struct pane pane = blank_pane(5, 6, false);
    for (int x = 0; x <= pane.width; x++)
        pane_fit(pane, x, x, STYLE_PLAIN, "a物bc");
    ck_assert_str_eq(finish_pane(pane), "a物bc\n a物…\n  a…\n   a…\n    …\n\n");
}
END_TEST

START_TEST(an_ascii_line_is_drawn_in_the_nearest_stroke) {
    static const struct {
        struct point to;
        char stroke;
    } lines[] = {{{8, 5}, '-'}, {{8, 6}, '\\'}, {{6, 8}, '\\'}, {{5, 8}, '|'}, {{0, 8}, '/'}};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        const struct pane pane = blank_pane(9, 5, true);
        draw_shape(pane, &(struct shape){.form = SHAPE_LINE, .at = {4, 4}, .to = lines[i].to},
                   STYLE_PLAIN);
        const char *text = finish_pane(pane);
        REQUIRE(text[strspn(text, " \n")] == lines[i].stroke, "row %zu:\n%s", i, text);
    }
}
END_TEST

START_TEST(a_label_at_either_edge_is_kept_whole) {
    const struct pane pane = blank_pane(9, 1, false);
    struct shape label = {.form = SHAPE_LABEL, .anchor = ANCHOR_MIDDLE, .text = "123"};
    draw_shape(pane, &label, STYLE_PLAIN);
    label.at.x = pane.width;
    draw_shape(pane, &label, STYLE_PLAIN);
    ck_assert_str_eq(finish_pane(pane), "123   123\n");
}
END_TEST

void add_canvas_tests(TCase *tests) {
    tcase_add_test(tests, a_target_covers_its_pane_and_no_more);
    tcase_add_test(tests, what_falls_outside_a_pane_is_refused_and_counted);
    tcase_add_test(tests, writing_over_half_of_a_wide_character_clears_the_other_half);
    tcase_add_test(tests, a_letter_shares_its_cell_with_up_to_three_accents);
    tcase_add_test(tests, text_is_cut_to_fit_down_to_a_lone_ellipsis);
    tcase_add_test(tests, an_ascii_line_is_drawn_in_the_nearest_stroke);
    tcase_add_test(tests, a_label_at_either_edge_is_kept_whole);
}
