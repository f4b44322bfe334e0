/* What typing and pasting leave in the field. */
#include "driver.h"

#include "view/view.h"

/* With | at the cursor. */
static const char *field_of(const struct app *app) {
    const struct field_view field = view_field(app);
    return field.text ? pool_format(pool, "%.*s|%s", (int)field.cursor, field.text,
                                    field.text + field.cursor)
                      : "no field";
}

/* What is pasted, the keys that follow, and the field then. */
static const char *const drafts[][3] = {
    {"3 7\n", "", "3 7|"},
    {"3 7\r\n\r\n", "", "3 7\n|"},
    {"1\n\n23\n\a4", "", "1\n\n23\n4|"},
    {"3 7\t9", "⌃W", "3 7\t|"},
    {"3 7\n9", "⌃W", "3 7\n|"},
    {"3 7\n9", "⌃W⌃W⌃W⌃W", "|"},
    {"3 7\n3x = 1 mod 0\n4 9", "⏎", "3 7\n3x = 1 mod |0\n4 9"},
    {"3 7\n\n/ 3 = 1 mod 5\n4 9", "⏎", "3 7\n\n/ 3 = 1 mod 5|\n4 9"},
};

START_TEST(a_draft_keeps_its_lines_and_the_cursor_goes_to_a_fault) {
    for (size_t i = 0; i < COUNT_OF(drafts); i++) {
        struct app app;
        open_app(&app, "5 9");
        app_paste(&app, drafts[i][0], strlen(drafts[i][0]));
        send_keys(&app, drafts[i][1]);
        ck_assert_str_eq(field_of(&app), drafts[i][2]);
        app_finish(&app);
    }
}
END_TEST

/* A problem, keys, and the field then. */
static const char *const replies[][3] = {
    {"3 7", "g2⎋g", "|"},
    {"3 7", "e12?⎋", "12|"},
    {"> q\n::ask 2 mod 3\n3 7", "1 mod 3⏎", "|"},
    {"> q\n::ask 2 mod 3, 1 mod 4\n3 7", "1 mod 3⏎", "1 mod 3|"},
    {"x = 2 mod 3, x = 3 mod 5", "g6⏎", "no field"},
    {"x = 2 mod 3, x = 3 mod 5", "g7⏎", "7|"},
};

START_TEST(a_reply_stays_only_while_it_is_worth_mending) {
    for (size_t i = 0; i < COUNT_OF(replies); i++) {
        struct app app;
        open_app(&app, replies[i][0]);
        send_keys(&app, replies[i][1]);
        REQUIRE(strcmp(field_of(&app), replies[i][2]) == 0, "%s left %s", replies[i][1],
                field_of(&app));
        app_finish(&app);
    }
}
END_TEST

START_TEST(a_field_may_hold_16_mib_and_no_more) {
    const char *zeros = pool_allocate(pool, LARGEST_FILE, 1);
    struct app app;
    open_app(&app, "5 9");
    send_keys(&app, "n3");
    app_paste(&app, zeros, LARGEST_FILE);
    ASSERT_HAS(view_notice(&app).text, "past the limit");
    app_paste(&app, zeros, LARGEST_FILE - 1);
    ASSERT_HAS(view_notice(&app).text, "not text");
    ck_assert_str_eq(field_of(&app), "3|");
    app_finish(&app);
}
END_TEST

void add_typing_tests(TCase *tests) {
    tcase_add_test(tests, a_draft_keeps_its_lines_and_the_cursor_goes_to_a_fault);
    tcase_add_test(tests, a_reply_stays_only_while_it_is_worth_mending);
    tcase_add_test(tests, a_field_may_hold_16_mib_and_no_more);
}
