/* Which buttons, marks and headings the page has, and when. */
#include "driver.h"

#include "state/app.h"

struct sight {
    const char *link, *keys;
    const char *html;
    size_t count;
};

static void assert_sights(const struct sight *sights, size_t count, enum overlay overlay) {
    for (const struct sight *sight = sights; sight < sights + count; sight++) {
        struct page page;
        open_page(&page, sight->link);
        press_on_page(&page, sight->keys);
        page_show_overlay(&page, overlay);
        const size_t seen = occurrences(html_of(&page), sight->html);
        REQUIRE(seen == sight->count, "%.60s, after '%s', has %zu of %s", sight->link, sight->keys,
                seen, sight->html);
        page_finish(&page);
    }
}

static const char *problem_of(const char *line, size_t count, const char *last) {
    return pool_format(pool, "problem=%s%s", repeated(line, count), last);
}

START_TEST(a_story_counts_its_pages_unless_that_would_tell_the_answer) {
    static const char page[] = "> a\n::page\n";
    const struct sight sights[] = {
        {problem_of(page, 0, "> b\n3 7"), "", "<i class", 0},
        {problem_of(page, 0, "> b\n3 7"), "", "page 1 of", 0},
        {problem_of(page, 1, "> b\n3 7"), "", "<i class", 2},
        {problem_of(page, 1, "> b\n3 7"), "→", "page 2 of 2", 1},
        {problem_of(page, 23, "> b\n3 7"), "", "<i class", 24},
        {problem_of(page, 24, "> b\n3 7"), "", "<i class", 0},
        {"problem=::open search\n3 7", "", "<i class", 0},
        {"problem=::open search\n3 7", "", "page 1 of", 0},
    };
    assert_sights(sights, COUNT_OF(sights), OVERLAY_NONE);
}
END_TEST

START_TEST(the_lessons_mark_the_picked_row_and_offer_to_forget_only_progress) {
    static const struct sight sights[] = {
        {"", "o", "aria-current", 1},
        {"", "o↓", "data-reveal><span class=\"quiet\">2<", 1},
        {"", "o", "Forget my progress", 0},
        {"", "o", "Undo", 0},
        {"", "o⏎→⎋o", "Forget my progress", 1},
        {"", "o⏎→⎋", "Forget my progress", 0},
        {"", "o⏎→⎋oxforget⏎", "<span>Undo<", 1},
    };
    static const struct sight under_menu = {"", "o⏎→⎋o", "Forget my progress", 0};
    assert_sights(sights, COUNT_OF(sights), OVERLAY_NONE);
    assert_sights(&under_menu, 1, OVERLAY_MENU);
}
END_TEST

START_TEST(the_help_lists_its_keys_and_only_long_lists_have_columns) {
    static const struct sight sights[] = {
        {"", "?", "<dt><kbd>Home</kbd> / <kbd>End</kbd> </dt><dd>to the start / the end</dd>", 1},
        {"", "?", "<dl class=\"columns\"", 1},
        {"", "i", "<dl class=\"columns\"", 1},
        {"", "v", "<dl class=\"\"", 1},
    };
    assert_sights(sights, COUNT_OF(sights), OVERLAY_NONE);
}
END_TEST

START_TEST(the_menu_offers_what_suits_the_document) {
    static const char all[] = "<span>a handout of all these problems";
    const struct sight sights[] = {
        {"", "", "go to a move or step by number", 1},
        {"", "", "view every digit and sentence", 1},
        {"", "", "open a lesson<", 0},
        {"", "", "<span>previous / next problem", 0},
        {problem_of("3 7\n", 2, ""), "", "<span>previous / next problem", 1},
        {"", "", all, 0},
        {problem_of("3 7\n", 2, ""), "", all, 1},
        {problem_of("3 7\n", 100, ""), "", all, 1},
        {problem_of("3 7\n", 101, ""), "", all, 0},
        {"worksheet=101&level=1", "", "<span>this worksheet, with its key", 1},
    };
    static const struct sight levels = {"", "", "<option", 6 + 2 + 2};
    assert_sights(sights, COUNT_OF(sights), OVERLAY_MENU);
    assert_sights(&levels, 1, OVERLAY_WORKSHEET);
}
END_TEST

START_TEST(a_small_button_shows_only_its_icon_but_keeps_its_name) {
    static const struct sight in_menu[] = {
        {"", "", "title=\"Back\"", 3}, /* a division, the ends, and the speed */
        {"", "", "title=\"Next\"", 3},
    };
    const struct sight in_table[] = {
        {problem_of("x=0 mod 1\n", 9, ""), "", "title=\"Earlier rows\"", 1},
        {problem_of("x=0 mod 1\n", 9, ""), "", "title=\"Later rows\"", 1},
    };
    struct page page;
    assert_sights(in_menu, COUNT_OF(in_menu), OVERLAY_MENU);
    assert_sights(in_table, COUNT_OF(in_table), OVERLAY_NONE);
    open_page(&page, "lesson=nope");
    ASSERT_HAS(html_of(&page), "title=\"Close\"");
    page_finish(&page);
}
END_TEST

START_TEST(what_has_little_room_gives_something_up) {
    const struct sight sights[] = {
        {"problem=3 7&practice", "→→→→→→", "placeholder=\"Your answer\"", 1},
        {"problem=x=1 mod 4,x=3 mod 6&practice", "", "placeholder=\"\"", 1},
        {problem_of("x=0 mod 1\n", 4, ""), "", "few-rows", 1},
        {problem_of("x=0 mod 1\n", 5, ""), "", "few-rows", 0},
        /* A heading has 56 characters, and " · 3x ≡ 1 (mod 7)" takes 17. */
        {pool_format(pool, "problem=%%23 %s\n3 7", repeated("t", 39)), "", "<h1>ttt", 1},
        {pool_format(pool, "problem=%%23 %s\n3 7", repeated("t", 40)), "",
         "<h1><span class=\"formula\">3x", 1},
        {pool_format(pool, "problem=%%23 %s\nx=1 mod 2,x=2 mod 3", repeated("t", 60)), "",
         "<h1>ttt", 1},
    };
    assert_sights(sights, COUNT_OF(sights), OVERLAY_NONE);
}
END_TEST

/* The column that is headed so, in the units of a drawing; 0 if it is left out. */
static int column_width(const struct page *page, const char *heading) {
    const char *html = html_of(page);
    const char *at = strstr(html, pool_format(pool, "em\">%s<small>", heading));
    while (at && *at != ':')
        at--;
    return at ? (int)(2 * strtod(at + 1, NULL)) : 0;
}

START_TEST(a_table_takes_all_of_its_stage_and_no_more) {
    static const char *const headings[] = {"congruence", "cofactor", "reduced", "multiplier",
                                           "use no.",    "term",     "check"};
    enum { ROW_NUMBERS = 4, GAP = 2 };
    struct page page;
    open_page(&page, "problem=x=1 mod 2,x=2 mod 3");
    press_on_page(&page, "⇲");
    page.room.stage_width = 200;
    ck_assert_int_eq(column_width(&page, "use no."), strlen("use")); /* it may break at its space */
    int width = ROW_NUMBERS;
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        width += GAP + column_width(&page, headings[i]);
    page.room.stage_width = width;
    ck_assert_uint_eq(occurrences(html_of(&page), "<small>"), COUNT_OF(headings));
    page.room.stage_width = width - 1;
    ck_assert_uint_eq(occurrences(html_of(&page), "<small>"), COUNT_OF(headings) - 1);
    press_on_page(&page, "⇱");
    page.room.stage_width = 12;
    ck_assert_int_eq(column_width(&page, "congruence"), 12 - ROW_NUMBERS - GAP);
    page_finish(&page);
}
END_TEST

START_TEST(a_stray_key_ends_a_motion_but_shift_alone_does_not) {
    struct page page;
    open_page(&page, "");
    page_prefer_stillness(&page, false);
    press_on_page(&page, "→");
    page_set_time(&page, 100);
    page_press(&page, "Shift");
    ASSERT_HAS(html_of(&page), "class=\"copy");
    page_press(&page, "y");
    ASSERT_LACKS(html_of(&page), "class=\"copy");
    page_finish(&page);
}
END_TEST

/* One past the commands is a word on the pad. */
static void tap_again(struct page *page, int which) {
    static const struct command seconds[] = {{ACTION_ADVANCE, FORWARD},
                                             {ACTION_CHOOSE, 1},
                                             {ACTION_HINT, FORWARD},
                                             {ACTION_CONFIRM, FORWARD}};
    if (which < (int)COUNT_OF(seconds))
        page_tap(page, seconds[which]);
    else
        page_tap_reply(page, "1");
}

START_TEST(the_second_of_a_double_tap_answers_and_reveals_nothing) {
    struct page page;
    open_page(&page, "problem=> a\n::page\n> q\n::ask 2\n::option b\n::option c\n3 7");
    page_tap(&page, (struct command){ACTION_ADVANCE, FORWARD});
    const char *question = words_of(&page);
    page_set_time(&page, 449);
    tap_again(&page, _i);
    ck_assert_str_eq(words_of(&page), question);
    page_set_time(&page, 450);
    tap_again(&page, _i);
    ck_assert_str_ne(words_of(&page), question);
    page_finish(&page);
}
END_TEST

START_TEST(quick_taps_still_check_a_typed_reply_and_go_back) {
    struct page page;
    open_page(&page, "problem=3 7&practice");
    for (const char *reply = "21"; *reply; reply++) {
        page_set_field(&page, pool_copy(pool, reply, 1));
        page_tap(&page, (struct command){ACTION_CONFIRM, FORWARD});
    }
    ck_assert_int_eq(page.app->practice.topic, TOPIC_LEFT);
    page_tap(&page, (struct command){ACTION_ADVANCE, BACK});
    ck_assert_int_eq(page.app->practice.topic, TOPIC_RIGHT);
    page_finish(&page);
}
END_TEST

void add_page_control_tests(TCase *tests) {
    tcase_add_test(tests, a_story_counts_its_pages_unless_that_would_tell_the_answer);
    tcase_add_test(tests, the_lessons_mark_the_picked_row_and_offer_to_forget_only_progress);
    tcase_add_test(tests, the_help_lists_its_keys_and_only_long_lists_have_columns);
    tcase_add_test(tests, the_menu_offers_what_suits_the_document);
    tcase_add_test(tests, a_small_button_shows_only_its_icon_but_keeps_its_name);
    tcase_add_test(tests, what_has_little_room_gives_something_up);
    tcase_add_test(tests, a_table_takes_all_of_its_stage_and_no_more);
    tcase_add_test(tests, a_stray_key_ends_a_motion_but_shift_alone_does_not);
    tcase_add_loop_test(tests, the_second_of_a_double_tap_answers_and_reveals_nothing, 0, 5);
    tcase_add_test(tests, quick_taps_still_check_a_typed_reply_and_go_back);
}
