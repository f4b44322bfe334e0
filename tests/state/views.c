/* What is showing, read as a front end reads it. */
#include "driver.h"

#include "view/header.h"
#include "view/offers.h"
#include "view/panels/draft.h"
#include "view/panels/list.h"
#include "view/panels/text.h"
#include "view/story.h"
#include "view/working/board.h"
#include "view/working/proof.h"
#include "view/working/sentences.h"
#include "view/working/table.h"
#include "view/working/timeline.h"

enum { DIGITS = 20 };

static struct column_view column_at(struct app *app, int64_t time, dayan_column column) {
    app_set_time(app, time);
    return view_board(pool, app, (struct cell_room){DIGITS, DIGITS}).columns[column];
}

/* 41 − 10 × 4 = 1, in passes of 3, 3 and 4; and then 2 + 10 × 7 = 72. */
START_TEST(a_board_says_where_its_numbers_and_rods_are_in_a_motion) {
    static const struct {
        int time;
        dayan_column column;
        const char *digits, *sign, *annotation;
    } frames[] = {
        {0, DAYAN_RIGHT, "41", NULL, NULL},         {40, DAYAN_RIGHT, "41", "− 3 ×", NULL},
        {140, DAYAN_RIGHT, "29", "− 3 ×", NULL},    {240, DAYAN_RIGHT, "17", "− 4 ×", NULL},
        {240, DAYAN_LEFT, "2", NULL, NULL},         {330, DAYAN_RIGHT, "17", NULL, "41 − 40 ="},
        {430, DAYAN_RIGHT, "1", NULL, "41 − 40 ="}, {720, DAYAN_LEFT, "44", "+ 4 ×", NULL},
        {960, DAYAN_LEFT, "72", NULL, "2 + 70 ="}};
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, "↓↓↓→");
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        const struct column_view column = column_at(&app, frames[i].time, frames[i].column);
        ck_assert_str_eq(column.cells[0].number.digits, frames[i].digits);
        ck_assert_pstr_eq(column.cells[0].annotation.full, frames[i].annotation);
        ck_assert_pstr_eq(column.copy.sign, frames[i].sign);
        ck_assert_int_eq(column.cells[0].awaits_result, frames[i].time == 330);
        ck_assert_int_eq(column.cells[0].number.lift > 0,
                         frames[i].time == 330 || frames[i].time == 430);
        if (column.copy.sign)
            ck_assert(column.copy.way > 0 && column.copy.way < 1);
    }
    app_finish(&app);
}
END_TEST

START_TEST(only_the_rods_that_differ_move) {
    const struct number_view number = {.digits = "107", .other_digits = "6"};
    const struct rod_digit units = rods_of_digit(number, 0);
    ck_assert(units.changes && units.all.count == 3 && units.staying.count == 2 &&
              units.moving.count == 1);
    ck_assert(rods_of_digit(number, 1).changes && rods_of_digit(number, 1).all.count == 0);
    ck_assert_int_eq(rods_of_digit(number, 2).moving.count, 1);
    ck_assert(!rods_of_digit(still_number("107"), 1).changes);
    ck_assert_int_eq(rods_of_digit(still_number(&"9107"[1]), 3).all.count, 0);
}
END_TEST

START_TEST(a_working_has_a_header_sentences_pictures_and_a_timeline) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, "m→→→");
    ck_assert_int_eq(view_screen(&app), SCREEN_WORKING);
    ck_assert_str_eq(view_header(pool, &app, DETAIL_LEAST).status, "3/6");
    ck_assert_int_eq(view_timeline(pool, &app).moves.count, 6);
    ck_assert_double_eq(view_timeline(pool, &app).moves.position, 0.5);
    ck_assert_uint_eq(view_sentences(pool, &app, DIGITS, false).count, 2);
    ck_assert(view_sentences(pool, &app, DIGITS, true).all[2].is_about_picture);
    ck_assert_uint_eq(view_working(&app).picture_count, board_pictures.count);
    for (size_t nth = 0; nth < board_pictures.count; nth++)
        ck_assert_uint_gt(view_picture(pool, &app, nth, (struct drawing_room){40, 40, 1}).count, 3);
    ck_assert_str_eq(view_proof(pool, &app, DIGITS, 2).rows[1].lines[0], "Let y = z + a");
    ck_assert_ptr_null(view_answer(pool, &app).digits);
    send_keys(&app, "⇲");
    ck_assert_str_eq(view_answer(pool, &app).digits, "72");
    app_finish(&app);
}
END_TEST

static const char *const large_answers[][2] = {
    {"gcd(84, 35)", "7"},  {"3x = 0 mod 7, x >= 0", "0"},        {"3x = 1 mod 7, x > -9", NULL},
    {"3x + 7y = 1", NULL}, {"x = -1 mod 10^12", "999999999999"}, {"x = -1 mod 10^13", NULL},
    {"2 4", NULL}};

START_TEST(only_a_lone_answer_with_no_sign_is_set_large) {
    struct app app;
    open_app(&app, large_answers[_i][0]);
    send_keys(&app, "⇲");
    ck_assert_pstr_eq(view_answer(pool, &app).digits, large_answers[_i][1]);
    app_finish(&app);
}
END_TEST

START_TEST(a_table_hides_what_practice_asks_for) {
    struct app app;
    struct styled_text totals[MOST_TOTALS];
    open_app(&app, "x = 2 mod 3, x = 3 mod 5, x = 2 mod 7");
    send_keys(&app, "e105⏎35⏎");
    const struct table_view table = view_table(pool, &app, 0, 2, DIGITS);
    ck_assert_str_eq(table.extent, "rows 1 to 2 of 3");
    ck_assert_str_eq(table.columns[1].cells[0].shown.text, "35");
    ck_assert_str_eq(table.columns[1].cells[1].shown.text, "?");
    ck_assert_str_eq(table.columns[2].cells[0].shown.text, "");
    ck_assert(table.pointers[0] == STYLE_PLAIN && table.pointers[1] == STYLE_CHANGED);
    ck_assert_uint_eq(view_totals(pool, &app, DIGITS, totals), 1);
    ck_assert_str_eq(totals[0].text, "product = 105");
    app_finish(&app);
}
END_TEST

START_TEST(a_story_shows_an_answer_only_after_its_question) {
    struct app app;
    open_app(&app, "::ring 5 2\n::rods 12\n> Which?\n::ask 12\n> And?\n::ask -3\n3 7");
    ck_assert_uint_eq(view_story(&app).page_count, 3);
    ck_assert(!view_block(pool, &app, 1).with_digits &&
              view_block(pool, &app, 2).leads_to_question);
    ck_assert_ptr_null(view_block(pool, &app, 3).words.text);
    ck_assert_uint_gt(
        view_story_picture(pool, &app, (struct drawing_room){30, 30, 1}).drawing.count, 5);
    send_keys(&app, "21←");
    ck_assert(view_field(&app).length == 2 && view_field(&app).cursor == 1);
    send_keys(&app, "⏎");
    ASSERT_HAS(view_notice(&app).text, "It is not 21.");
    send_keys(&app, "12⏎");
    ck_assert_str_eq(view_block(pool, &app, 3).words.text, "Right: 12.");
    send_keys(&app, "→");
    ck_assert_str_eq(view_block(pool, &app, 5).words.text, "It is −3.");
    ck_assert_ptr_null(view_field(&app).text);
    app_finish(&app);
}
END_TEST

static void take_offer(struct app *app, const char *word) {
    const struct offers_view offers = view_offers(pool, app);
    for (size_t i = 0; i < offers.count; i++) {
        if (strcmp(offers.all[i].word, word) == 0) {
            app_do(app, offers.all[i].forward.command);
            return;
        }
    }
    ck_abort_msg("%s is not on offer", word);
}

START_TEST(what_is_on_offer_is_enough_with_no_keys) {
    struct app app;
    open_app(&app, "x = 2 mod 3, x = 3 mod 5");
    app_do(&app, view_timeline(pool, &app).steps[4].command);
    ck_assert_str_eq(view_header(pool, &app, DETAIL_ALL).status, "step 5 of 6");
    take_offer(&app, "view all");
    ck_assert_str_eq(view_text(pool, &app, false).items[1].text, "x ≡ 2 (mod 3)");
    app_do(&app, view_remote(&app, FORWARD));
    take_offer(&app, "new");
    app_paste(&app, "3x = 1 mod 0", strlen("3x = 1 mod 0"));
    take_offer(&app, "go");
    ASSERT_HAS(view_draft(pool, &app).complaint, "Not read: ");
    ck_assert(view_field(&app).has_fault && view_field(&app).fault_at == strlen("3x = 1 mod "));
    take_offer(&app, "close");
    take_offer(&app, "lessons");
    app_do(&app, view_list(pool, &app).rows[1].command);
    ck_assert_str_eq(view_story(&app).title, "Reading rods");
    app_finish(&app);
}
END_TEST

START_TEST(practice_shows_the_answer_only_with_the_score) {
    struct app app;
    open_app(&app, "1 7");
    send_keys(&app, "e");
    ck_assert_ptr_null(view_answer(pool, &app).digits);
    send_keys(&app, "1⏎");
    ck_assert_pstr_eq(view_answer(pool, &app).digits, "1");
    app_finish(&app);
}
END_TEST

/* A problem, keys, and the last thing that can stand beside the board. */
static const char *const last_sides[][3] = {
    {"3 7", "", "Algebra"}, {"3 7", "e", "Boards"}, {"gcd(84, 35)", "", "Boards"}};

START_TEST(algebra_is_offered_only_with_an_unknown_and_not_in_practice) {
    for (size_t i = 0; i < COUNT_OF(last_sides); i++) {
        struct app app;
        open_app(&app, last_sides[i][0]);
        send_keys(&app, last_sides[i][1]);
        const struct sides_view sides = view_sides(pool, &app);
        ck_assert_str_eq(sides.all[sides.count - 2].title, last_sides[i][2]);
        app_finish(&app);
    }
}
END_TEST

/* A problem, keys, and what a keypad then needs. */
static const char *const keypads[][3] = {
    {"3 7", "g", "digits"},
    {"3 7", "e", "digits"},
    {"7 7", "e", "digits none"},
    {"x = 1 mod 4, x = 3 mod 6", "e2⏎", "yes no"},
    {"> q\n::ask 2 mod 3\n3 7", "", "digits mod"},
    {"> q\n::ask 1\n::option a\n::option b\n3 7", "", ""},
};

START_TEST(a_keypad_has_only_what_the_reply_may_need) {
    for (size_t i = 0; i < COUNT_OF(keypads); i++) {
        struct app app;
        open_app(&app, keypads[i][0]);
        send_keys(&app, keypads[i][1]);
        const struct reply_words words = view_reply_words(pool, &app);
        struct buffer keypad = {0};
        buffer_add(&keypad, words.takes_numbers ? "digits" : "");
        buffer_add(&keypad, words.takes_congruences ? " mod" : "");
        for (size_t word = 0; word < words.count; word++)
            buffer_add_item(&keypad, " ", words.all[word]);
        ck_assert_str_eq(pool_adopt(pool, &keypad), keypads[i][2]);
        app_finish(&app);
    }
}
END_TEST

/* A problem, keys, and the notice then. */
static const char *const notices[][3] = {
    {"3 7", "⇥", NULL},
    {"x = 2 mod 3, x = 3 mod 5", "⇥", "subtract"},
    {"3 7", "---", "Play makes 10 moves a minute."},
    {"3 7", "+++++", "Play makes 1200 moves a minute."},
    {"> q\n::ask 2\n::hint Even.\n3 7", "⇥?", NULL},
    {"> q\n::ask 2\n::hint Even.\n3 7", "⇥?⎋", "Even."},
};

START_TEST(a_notice_tells_only_what_the_screen_does_not) {
    for (size_t i = 0; i < COUNT_OF(notices); i++) {
        struct app app;
        open_app(&app, notices[i][0]);
        send_keys(&app, notices[i][1]);
        ck_assert_pstr_eq(view_notice(&app).text, notices[i][2]);
        app_finish(&app);
    }
}
END_TEST

START_TEST(a_question_at_the_top_of_a_page_is_still_open) {
    struct app app;
    open_app(&app, "::ask 2\n::option a\n::option b\n::ask 5\n3 7");
    ck_assert_int_eq(view_block(pool, &app, 0).command.action, ACTION_CHOOSE);
    send_keys(&app, "2⏎");
    ck_assert_int_eq(view_block(pool, &app, 0).command.action, ACTION_NONE);
    ck_assert_ptr_null(view_block(pool, &app, 3).words.text);
    app_finish(&app);
}
END_TEST

START_TEST(every_column_but_the_current_one_can_be_spared) {
    struct app app;
    open_app(&app, "x = 2 mod 3, x = 3 mod 5");
    send_keys(&app, "g3⏎");
    const struct table_view table = view_table(pool, &app, 0, 2, DIGITS);
    ck_assert_uint_eq(table.spare_count, table.column_count - 1);
    for (size_t i = 0; i < table.spare_count; i++)
        ck_assert_int_eq(table.columns[table.spare_columns[i]].cells[0].shown.style, STYLE_PLAIN);
    app_finish(&app);
}
END_TEST

START_TEST(a_wider_sign_for_cut_digits_leaves_a_label_less_room) {
    struct app app;
    open_app(&app, "123456789 987654323");
    send_keys(&app, "de");
    for (int cut_width = 1; cut_width <= 3; cut_width += 2) {
        const struct drawing drawing =
            view_picture(pool, &app, 0, (struct drawing_room){32, 32, cut_width});
        const char *labels = view_picture_words(pool, &app, &drawing);
        REQUIRE((strstr(labels, "123456789") != NULL) == (cut_width == 1), "%s", labels);
    }
    app_finish(&app);
}
END_TEST

void add_view_tests(TCase *tests) {
    tcase_add_test(tests, a_board_says_where_its_numbers_and_rods_are_in_a_motion);
    tcase_add_test(tests, only_the_rods_that_differ_move);
    tcase_add_test(tests, a_working_has_a_header_sentences_pictures_and_a_timeline);
    tcase_add_loop_test(tests, only_a_lone_answer_with_no_sign_is_set_large, 0,
                        COUNT_OF(large_answers));
    tcase_add_test(tests, a_table_hides_what_practice_asks_for);
    tcase_add_test(tests, a_story_shows_an_answer_only_after_its_question);
    tcase_add_test(tests, what_is_on_offer_is_enough_with_no_keys);
    tcase_add_test(tests, practice_shows_the_answer_only_with_the_score);
    tcase_add_test(tests, algebra_is_offered_only_with_an_unknown_and_not_in_practice);
    tcase_add_test(tests, a_keypad_has_only_what_the_reply_may_need);
    tcase_add_test(tests, a_notice_tells_only_what_the_screen_does_not);
    tcase_add_test(tests, a_question_at_the_top_of_a_page_is_still_open);
    tcase_add_test(tests, every_column_but_the_current_one_can_be_spared);
    tcase_add_test(tests, a_wider_sign_for_cut_digits_leaves_a_label_less_room);
}
