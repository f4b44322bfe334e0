/* A student's own lines: typing and mending them, and never losing them. */
#include "driver.h"

#include "view/panels/notebook.h"

/* "✓a|✗b|▸c|": each row's sign and text, with the field in place of the open one. */
static const char *rows_of(const struct app *app) {
    const struct notebook_view view = view_notebook(pool, app);
    const char *all = "";
    ck_assert_int_eq(view_screen(app), SCREEN_NOTEBOOK);
    for (size_t i = 0; i < view.count; i++)
        all = pool_format(pool, "%s%s%s|", all,
                          i == view.open ? "▸"
                                         : (const char *[]){"", "✓", "?", "✗"}[view.rows[i].sign],
                          i == view.open ? view_field(app).text : view.rows[i].text);
    return all;
}

static void start_on(struct app *app, const char *problem) {
    start(app);
    open_text(app, document_of(problem));
}

static void type_and_keep(struct app *app, const char *keys) {
    send_keys(app, keys);
    keep_progress(app);
}

static void paste(struct app *app, const char *text) {
    app_paste(app, text, strlen(text));
}

static const char *const typings[][2] = {
    {"y", "▸|"},
    {"y⏎ ⏎↑↓", "▸|"},
    {"y1=1⏎1=2⏎q?", "✓1=1|✗1=2|▸q?|"},
    {"y1=1⏎1=2⏎M=3⏎↑↑", "✓1=1|▸1=2|?M=3||"},
    {"y1=1⏎1=2⏎M=3⏎↑↑⌫1⏎", "✓1=1|✓1=1|?M=3|▸|"},
    {"y1=1⏎2=2↑↑↑", "▸1=1|✓2=2||"},
    {"y1=1⏎2=2↓↓", "✓1=1|✓2=2|▸|"},
    {"y1=1⏎2=2⏎3=3⏎↑↑⌃U↓", "✓1=1|▸3=3||"},
    {"y1=1⏎2=2⏎3=3⏎↑↑⌃U↑", "▸1=1|✓3=3||"},
    {"y1=1⏎2=⎋→y", "✓1=1|?2=|▸|"},
    {"y1=1⏎↑2⌃T", "▸1=12||"},
    {"e5!1=1⏎", "✓1=1|▸|"},
    {"y1=1⏎⎋]y", "▸|"},
    {"y1=1⏎⎋]y2=2⎋[y", "✓1=1|▸|"},
};

START_TEST(lines_are_marked_as_they_are_entered_and_any_can_be_mended) {
    struct app app;
    open_app(&app, "17 43\n3 7");
    send_keys(&app, typings[_i][0]);
    ck_assert_str_eq(rows_of(&app), typings[_i][1]);
    app_finish(&app);
}
END_TEST

START_TEST(a_paste_of_several_lines_is_marked_at_once) {
    struct app app;
    open_app(&app, "17 43");
    send_keys(&app, "y0=0⏎9=9⏎↑↑");
    paste(&app, "\r\n1=\t1\r\n\r\n\033[2J1=2\r\n");
    ck_assert_str_eq(rows_of(&app), "✓0=0|✓1= 1|✗1=2|✓9=9|▸|");
    app_do(&app, view_notebook(pool, &app).rows[2].command);
    ck_assert_str_eq(rows_of(&app), "✓0=0|✓1= 1|▸1=2|✓9=9||");
    ck_assert_str_eq(view_notebook(pool, &app).status, "3 true · 1 false · 0 not checked");
    send_keys(&app, "⌃T");
    ck_assert_str_eq(view_notebook(pool, &app).rows[2].note, "左边是 1，右边是 2。");
    app_finish(&app);
}
END_TEST

START_TEST(what_is_past_a_limit_is_refused_and_the_rest_stays) {
    struct app app;
    open_app(&app, "17 43");
    send_keys(&app, "y0=0⏎");
    paste(&app, repeated("1=1\r", MOST_CHECKED_LINES));
    ASSERT_HAS(view_notebook(pool, &app).summary.text, "1,000 lines and 64 KiB");
    paste(&app, repeated("1", (size_t)64 * 1024));
    ck_assert_str_eq(rows_of(&app), "✓0=0|▸|");
    paste(&app, repeated("1=1\r", MOST_CHECKED_LINES - 1));
    send_keys(&app, "2");
    ASSERT_HAS(view_notebook(pool, &app).summary.text, "No room.");
    send_keys(&app, "↑2⏎");
    ck_assert_str_eq(view_notebook(pool, &app).status, "999 true · 1 false · 0 not checked");
    app_finish(&app);
}
END_TEST

/* Every later release reads this the same way. */
static const char VERSION_3[] =
    "dayan progress 3\n"
    "lines 28c0c5428c1f199b 43-3d34-2b9-0a-e6-95-85x-20-3d-20-2d5-0a-4d-0a\n";

START_TEST(lines_are_kept_as_they_are_typed_and_found_however_the_problem_is_put) {
    struct app app;
    keep("");
    start_on(&app, "17 43");
    type_and_keep(&app, "y43=34+9⏎故x = -5⏎M");
    ASSERT_HAS(kept.text, strchr(VERSION_3, '\n'));
    app_finish(&app);

    keep(VERSION_3);
    start_on(&app, "1. 3 7\n2. Solve 17x ≡ 1 (mod 43)\n3. 17x = 1 mod 43, x > 99");
    send_keys(&app, "]y");
    ck_assert_str_eq(rows_of(&app), "✓43=34+9|✓故x = -5|?M|▸|");
    send_keys(&app, "⎋]y");
    ck_assert_str_eq(rows_of(&app), "▸|");
    app_finish(&app);
}
END_TEST

START_TEST(the_rows_of_a_system_may_come_in_any_order) {
    struct app app;
    open_app(
        &app,
        "1. x = 1 mod 4, x = 2 mod 5\n2. x = 2 mod 5, x = 1 mod 4\n3. x = 2 mod 4, x = 1 mod 5");
    send_keys(&app, "y1=1⎋]y");
    ck_assert_str_eq(rows_of(&app), "✓1=1|▸|");
    send_keys(&app, "⎋]y");
    ck_assert_str_eq(rows_of(&app), "▸|");
    app_finish(&app);
}
END_TEST

START_TEST(two_windows_lose_none_of_each_others_lines) {
    struct app one;
    struct app other;
    keep("");
    start_on(&one, "17 43");
    start_on(&other, "17 43");
    type_and_keep(&one, "y1=1⏎2=2⏎");
    type_and_keep(&other, "y↑0");
    type_and_keep(&one, "↑↑⌃U⏎3=3⏎");
    type_and_keep(&other, "-18⏎4=4⏎↑");
    ck_assert_str_eq(rows_of(&other), "✓2=20-18|✓3=3|▸4=4||");
    type_and_keep(&one, "⏎↑+0⏎");
    type_and_keep(&other, "⏎");
    ck_assert_str_eq(rows_of(&other), "✓2=20-18|✓3=3|✓4=4+0|▸|");
    app_finish(&one);
    app_finish(&other);
}
END_TEST

START_TEST(lines_outlast_a_fresh_start_and_a_full_record) {
    struct app app;
    keep("");
    start_on(&app, "1 7");
    type_and_keep(&app, "y1=1⎋e1⏎xforget⏎");
    ASSERT_LACKS(kept.text, "1r");
    for (int i = 0; i < 40; i++)
        progress_note(&app.progress, "record text-%d 1 %s", i, repeated("1", LONGEST_FACTS / 20));
    type_and_keep(&app, "⎋y");
    ASSERT_LACKS(kept.text, "record text-0 ");
    ck_assert_str_eq(rows_of(&app), "✓1=1|▸|");
    type_and_keep(&app, "⎋oxforget⏎⎋y");
    ck_assert_str_eq(rows_of(&app), "▸|");
    type_and_keep(&app, "⎋ox⎋y");
    ck_assert_str_eq(rows_of(&app), "✓1=1|▸|");
    app_finish(&app);
}
END_TEST

START_TEST(a_store_that_lines_would_overfill_is_left_readable_and_that_is_said) {
    struct app app;
    keep(pool_format(pool, "dayan progress 3\nlines 1 %s\n", repeated("1", LONGEST_STORED - 200)));
    start_on(&app, "17 43");
    type_and_keep(&app, "y1=1⏎");
    ASSERT_HAS(kept.text, " 1-3d1-0a\n");
    paste(&app, repeated("2", 200));
    keep_progress(&app);
    ASSERT_HAS(view_notebook(pool, &app).summary.text, "Not saved. The kept progress is full.");
    ck_assert_uint_le(strlen(kept.text), LONGEST_STORED);
    type_and_keep(&app, "⌃U3");
    ASSERT_HAS(kept.text, " 1-3d1-0a3-0a\n");
    app_finish(&app);
}
END_TEST

START_TEST(one_who_is_stuck_practises_the_textbooks_way_and_can_come_back) {
    struct app app;
    open_app(&app, "> A story.\n17 43");
    send_keys(&app, "y1=1⇥");
    ASSERT_HAS(view_notice(&app).text, "Your own lines are kept");
    ASSERT_HAS(words_shown(&app), "Divide 43 by 17. What is the quotient?");
    send_keys(&app, "2⏎9!");
    ck_assert_str_eq(rows_of(&app), "✓1=1|▸|");
    send_keys(&app, "⇥");
    ASSERT_HAS(words_shown(&app), "remainder");
    ck_assert_str_eq(view_field(&app).text, "9");
    app_finish(&app);
}
END_TEST

void add_notebook_tests(TCase *tests) {
    tcase_add_loop_test(tests, lines_are_marked_as_they_are_entered_and_any_can_be_mended, 0,
                        COUNT_OF(typings));
    tcase_add_test(tests, a_paste_of_several_lines_is_marked_at_once);
    tcase_add_test(tests, what_is_past_a_limit_is_refused_and_the_rest_stays);
    tcase_add_test(tests, lines_are_kept_as_they_are_typed_and_found_however_the_problem_is_put);
    tcase_add_test(tests, the_rows_of_a_system_may_come_in_any_order);
    tcase_add_test(tests, two_windows_lose_none_of_each_others_lines);
    tcase_add_test(tests, lines_outlast_a_fresh_start_and_a_full_record);
    tcase_add_test(tests, a_store_that_lines_would_overfill_is_left_readable_and_that_is_said);
    tcase_add_test(tests, one_who_is_stuck_practises_the_textbooks_way_and_can_come_back);
}
