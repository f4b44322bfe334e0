/* A doubtful reading is asked about before any board, and nothing typed is lost on the way. */
#include "driver.h"

#include "view/panels/text.h"

static const char *statement_of(const struct app *app) {
    return app->working.kind->statement(&narration, &app->working);
}

static const char *text_shown(const struct app *app) {
    const struct text_view view = view_text(pool, app, false);
    struct buffer text = {0};
    for (size_t i = 0; i < view.count; i++)
        buffer_add_item(&text, "\n",
                        pool_format(pool, "%s|%s", view.items[i].label, view.items[i].text));
    return pool_adopt(pool, &text);
}

START_TEST(only_enter_accepts_what_was_typed) {
    struct app app;
    open_app(&app, "5 9");
    send_keys(&app, "n7x = 1 mod 3万⏎→ ⇟⇲↓y");
    ck_assert_int_eq(view_screen(&app), SCREEN_TEXT);
    ASSERT_HAS(text_shown(&app), "Your text|7x = 1 mod 3万\nThe doubt|these words were not read: "
                                 "“万”\nWould solve|7x ≡ 1 (mod 3)");
    ck_assert_str_eq(statement_of(&app), "5x ≡ 1 (mod 9)");
    send_keys(&app, "⏎");
    ck_assert_int_eq(app.panel, PANEL_NONE);
    ck_assert_str_eq(statement_of(&app), "7x ≡ 1 (mod 3)");
    send_keys(&app, "n");
    ck_assert_str_eq(view_field(&app).text, "");
    app_finish(&app);
}
END_TEST

START_TEST(what_was_typed_can_be_edited_again_and_again) {
    struct app app;
    open_app(&app, "5 9");
    send_keys(&app, "n7x = 1 mod 3万⏎e⏎⎋⎋");
    ck_assert_str_eq(statement_of(&app), "5x ≡ 1 (mod 9)");
    send_keys(&app, "n");
    ck_assert_str_eq(view_field(&app).text, "7x = 1 mod 3万");
    send_keys(&app, "⌫0000⏎");
    ck_assert_str_eq(statement_of(&app), "7x ≡ 1 (mod 30000)");
    app_finish(&app);
}
END_TEST

static struct doubted doubted(struct document document, size_t problem) {
    return (struct doubted){
        .location = {source_create(document, (struct worksheet){0}), .problem = problem}};
}

START_TEST(a_file_asks_once_and_then_opens_whole) {
    struct app app;
    open_app(&app, "5 9");
    ask_about(&app, doubted(document_of("zork\n2 7\n2 9\nblib\n2 11"), 1));
    ASSERT_HAS(text_shown(&app), "Line 1|zork");
    ASSERT_HAS(text_shown(&app), "Line 4|blib");
    send_keys(&app, "⏎");
    ck_assert_str_eq(statement_of(&app), "2x ≡ 1 (mod 9)");
    send_keys(&app, "]");
    ck_assert_int_eq(app.panel, PANEL_NONE);
    ck_assert_str_eq(statement_of(&app), "2x ≡ 1 (mod 11)");
    app_finish(&app);
}
END_TEST

START_TEST(a_file_is_edited_under_the_draft_and_keeps_its_joining) {
    struct app app;
    struct document document;
    open_app(&app, "5 9");
    send_keys(&app, "n2x = 1 mod 3⎋");
    ck_assert(document_read(&document, "3x = 4 mod 5 ?!z", JOIN_TOGETHER));
    ask_about(&app, doubted(document, 0));
    send_keys(&app, "e");
    ck_assert_str_eq(view_field(&app).text, "2x = 1 mod 3\n3x = 4 mod 5 ?!z");
    send_keys(&app, "⌫⏎");
    ck_assert_uint_eq(app.working.problem.count, 2);
    send_keys(&app, "n");
    app_paste(&app, "2x = 1 mod 3\n3x = 4 mod 5", 25);
    send_keys(&app, "⏎");
    ck_assert_uint_eq(app.document->count, 2);
    app_finish(&app);
}
END_TEST

START_TEST(doubts_past_fifty_are_counted) {
    struct app app;
    open_app(&app, "5 9");
    ask_about(&app, doubted(document_of(repeated("zork\n2 7\n", 51)), 0));
    ck_assert_uint_eq(occurrences(text_shown(&app), "Would solve|"), 50);
    ASSERT_HAS(text_shown(&app), "the first 50 doubts of 51");
    app_finish(&app);
}
END_TEST

void add_doubt_tests(TCase *tests) {
    tcase_add_test(tests, only_enter_accepts_what_was_typed);
    tcase_add_test(tests, what_was_typed_can_be_edited_again_and_again);
    tcase_add_test(tests, a_file_asks_once_and_then_opens_whole);
    tcase_add_test(tests, a_file_is_edited_under_the_draft_and_keeps_its_joining);
    tcase_add_test(tests, doubts_past_fifty_are_counted);
}
