#include "driver.h"

#include "state/commands/clock.h"
#include "text/unicode.h"

START_TEST(the_board_has_its_rods_and_its_words) {
    struct page page;
    open_page(&page, "problem=6 70");
    const char *html = html_of(&page);
    ASSERT_HAS(html, "aria-label=\"upper left 1; upper right 6; lower left 0; lower right 70\"");
    /* Six is an upright under a five; seventy is two flat rods under a five, and a circle. */
    ASSERT_HAS(html, "class=\"shine\" d=\"M-4 0L-4 8\"/><path class=\"shadow\" d=\"M-8 0L0 0\"");
    ASSERT_HAS(html, "class=\"shine\" d=\"M-20 6L-12 6M-20 8L-12 8\"/><path class=\"shadow\" "
                     "d=\"M-16 0L-16 6\"");
    ASSERT_HAS(html, "class=\"zero\" d=\"M-7 4a3");
    page_finish(&page);
}
END_TEST

START_TEST(a_copy_glides_and_the_result_is_spoken_at_once) {
    struct page page;
    open_page(&page, "");
    page_prefer_stillness(&page, false);
    press_on_page(&page, "→");
    ck_assert(!page_set_time(&page, 100));
    const char *early = strstr(html_of(&page), "class=\"copy upper\"");
    ASSERT_HAS(words_of(&page), "lower right 127");
    page_set_time(&page, 200);
    const char *late = strstr(html_of(&page), "class=\"copy upper\"");
    ck_assert(early && late && strncmp(early, late, 80) != 0);
    page_set_time(&page, 960);
    ASSERT_LACKS(html_of(&page), "class=\"copy");
    ASSERT_HAS(words_of(&page), "295 − 168 = 127");
    ck_assert_int_eq(app_next_time(page.app), NEVER);
    press_on_page(&page, "p");
    ck_assert(page_set_time(&page, 960 + 1500));
    page_finish(&page);
}
END_TEST

START_TEST(the_pad_offers_what_could_be_the_reply) {
    static const struct {
        const char *link, *keys;
        bool has_digits, has_none, has_yes;
    } questions[] = {{"problem=3 7&practice", "", true, false, false},
                     {"problem=3 7&practice", "→→→→→→", true, true, false},
                     {"problem=2 4&practice", "→→→", true, true, false},
                     {"problem=x=1 mod 4,x=3 mod 6&practice", "", false, false, true},
                     {"lesson=sunzi", "", true, false, false}};
    for (size_t i = 0; i < COUNT_OF(questions); i++) {
        struct page page;
        open_page(&page, questions[i].link);
        press_on_page(&page, questions[i].keys);
        const char *html = html_of(&page);
        ck_assert_uint_eq(occurrences(html, "\"type\" data-value=\"7\""), questions[i].has_digits);
        ck_assert_uint_eq(occurrences(html, "\"reply\" data-value=\"none\""),
                          questions[i].has_none);
        ck_assert_uint_eq(occurrences(html, "\"reply\" data-value=\"yes\""), questions[i].has_yes);
        page_finish(&page);
    }
}
END_TEST

START_TEST(a_pictures_words_keep_practices_secrets) {
    struct page page;
    open_page(&page, "problem=x=2 mod 3,x=3 mod 5,x=2 mod 7&practice");
    ASSERT_HAS(words_of(&page), "Dials; mod 3: want 2; mod 5: want 3; mod 7: want 2\n");
    ASSERT_LACKS(words_of(&page), "105");
    page_open_link(&page, "picture=boards");
    ASSERT_HAS(words_of(&page), "Boards; Boards so far; 1; 168; 0; 295\n");
    page_open_link(&page, "lesson=rods");
    press_on_page(&page, "→");
    ASSERT_HAS(words_of(&page), "In rods: 3 upright under a five");
    ASSERT_LACKS(words_of(&page), "8 in rods");
    ASSERT_LACKS(html_of(&page), ">8</text>");
    page_finish(&page);
}
END_TEST

START_TEST(a_narrow_table_drops_columns_and_a_long_one_scrolls) {
    struct page page;
    open_page(&page, "problem=x=2 mod 3,x=3 mod 5,x=2 mod 7");
    press_on_page(&page, "⇲");
    page.room.stage_width = 110;
    ck_assert_uint_eq(occurrences(html_of(&page), "scope=\"col\""), 8);
    page.room.stage_width = 42;
    ck_assert_uint_eq(occurrences(html_of(&page), "scope=\"col\""), 4);
    page_open_link(&page, pool_format(pool, "problem=%sx=0 mod 1", repeated("x=0 mod 1,", 19)));
    ASSERT_HAS(words_of(&page), "rows 1 to 8 of 20");
    press_on_page(&page, ">>");
    ASSERT_HAS(words_of(&page), "rows 11 to 18 of 20");
    press_on_page(&page, ">");
    ASSERT_HAS(words_of(&page), "rows 13 to 20 of 20");
    page_finish(&page);
}
END_TEST

START_TEST(a_very_long_page_of_story_is_shown_in_parts) {
    struct page page;
    const char *text =
        pool_format(pool, "%s> last\n::ask 5\n> after\n3 7", repeated("> again\n>\n", 250));
    open_page(&page, "");
    page_open_file(&page, "story.txt", text, strlen(text));
    ck_assert_uint_eq(occurrences(words_of(&page), "again"), 200);
    ASSERT_LACKS(words_of(&page), "Your answer");
    press_on_page(&page, "→");
    ck_assert_uint_eq(occurrences(words_of(&page), "again"), 50);
    press_on_page(&page, "5⏎");
    ASSERT_HAS(words_of(&page), "last\nRight: 5.\nafter");
    press_on_page(&page, "←");
    ASSERT_LACKS(words_of(&page), "last");
    press_on_page(&page, "←");
    ASSERT_HAS(words_of(&page), "Your answer"); /* going back lands at the end of the page before */
    page_finish(&page);
}
END_TEST

START_TEST(a_very_long_paragraph_loses_nothing_between_its_parts) {
    static const char *const words[] = {"seven ", "物不知"};
    struct page page;
    const char *text =
        pool_format(pool, "# %s\n> a%s\n3 7", repeated("t", 999), repeated(words[_i], 5000));
    const char *unit = _i ? "不" : "seven";
    size_t seen = 0;
    open_page(&page, "");
    page_open_file(&page, "story.txt", text, strlen(text));
    ASSERT_HAS(html_of(&page), pool_format(pool, "<h1>%s…</h1>", repeated("t", 200)));
    for (int part = 0; part < 3 + _i; part++) {
        ck_assert(is_utf8(html_of(&page), strlen(html_of(&page))));
        seen += occurrences(words_of(&page), unit);
        press_on_page(&page, "→");
    }
    ck_assert_uint_eq(seen, 5000);
    ASSERT_HAS(words_of(&page), "move 0 of");
    page_finish(&page);
}
END_TEST

/* A part holds 12,000 bytes, and each paragraph counts for 55 more than it has. */
START_TEST(a_part_ends_at_its_limit_or_after_a_space_near_it) {
    enum { ROOM = 12000 - 55 };
    const struct {
        size_t letters;
        const char *rest, *first_ends, *second_starts;
    } stories[] = {
        {ROOM, "", "a</p></div>", ">z</p>"},
        {ROOM, "b", "a</p></div>", ">b</p></div>"},
        {ROOM, "\n>\n> b", "a</p></div>", "<div><p class=\"plain\" data-spoken>b</p>"},
        {ROOM - 55, "\n>\n> b", "a</p></div>", ">b</p></div>"},
        {ROOM - 55, pool_format(pool, " %s", repeated("b", 60)), "a </p></div>", ">bbbbbbb"},
        {ROOM - 56, pool_format(pool, " %s", repeated("b", 60)), "b</p></div>", ">bbbbb</p>"},
    };
    for (size_t i = 0; i < COUNT_OF(stories); i++) {
        struct page page;
        open_page(&page, pool_format(pool, "problem=> %s%s\n::page\n> z\n3 7",
                                     repeated("a", stories[i].letters), stories[i].rest));
        REQUIRE(strstr(html_of(&page), stories[i].first_ends), "row %zu ends otherwise", i);
        press_on_page(&page, "→");
        REQUIRE(strstr(html_of(&page), stories[i].second_starts), "row %zu goes on otherwise", i);
        page_finish(&page);
    }
}
END_TEST

START_TEST(keys_leave_to_the_browser_what_is_its_own) {
    struct page page;
    open_page(&page, "");
    ck_assert_int_eq(page_press(&page, "F11"), KEY_UNUSED);
    ck_assert_int_eq(page_press(&page, "q"), KEY_UNUSED);
    ck_assert_int_eq(page_press(&page, "s"), KEY_SAVES);
    ck_assert(page_scroll_for(&page, "PageDown") > 0 && page_scroll_for(&page, "End") == 0);
    ck_assert_int_eq(page_press(&page, "?"), KEY_HANDLED);
    ck_assert(page_scroll_for(&page, "ArrowUp") < 0 && page_scroll_for(&page, "End") > 1);
    ASSERT_LACKS(words_of(&page), "quit");
    ASSERT_LACKS(words_of(&page), "Ctrl");
    press_on_page(&page, "⇟n");
    ck_assert_int_eq(page_press(&page, "s"), KEY_FOR_FIELD);
    press_on_page(&page, "⎋");
    page_show_overlay(&page, OVERLAY_MENU);
    ck_assert_int_eq(page_press(&page, "Tab"), KEY_UNUSED);
    ck_assert_int_eq(page_press(&page, "t"), KEY_HANDLED);
    page_show_overlay(&page, OVERLAY_WORKSHEET);
    ASSERT_HAS(html_of(&page),
               "<option value=\"1\">1 · two divisions</option><option value=\"2\" selected>");
    ck_assert_int_eq(page_press(&page, "ArrowRight"), KEY_UNUSED);
    page_swipe(&page, FORWARD);
    press_on_page(&page, "⇟");
    ASSERT_HAS(words_of(&page), "move 0 of 6");
    page_finish(&page);
}
END_TEST

START_TEST(a_dead_end_looks_like_one_and_a_newcomer_is_invited) {
    static const struct {
        const char *link, *keys;
        size_t disabled, invitations;
    } stops[] = {{"", "", 1, 1},
                 {"", "→", 0, 0},
                 {"", "⇲", 0, 1},
                 {"", "e", 0, 0},
                 {"problem=1 2", "", 2, 0},
                 {"problem=3 7%0A4 9", "⇲", 0, 0},
                 {"problem=3 7%0A4 9", "]", 0, 0},
                 {"problem=3 7%0A4 9", "]⇲", 1, 0},
                 {"problem=> a%0A3 7", "→", 0, 0},
                 {"problem=3 7%0A::ending%0A> a", "⇲", 0, 0},
                 {"problem=3 7%0A::ending%0A> a%0A::page%0A> b", "⇲→", 0, 0},
                 {"problem=3 7%0A::ending%0A> a%0A::page%0A> b", "⇲→→", 1, 0},
                 {"lesson=gcd", "⇲→→", 0, 0},
                 {"lesson=textbook&number=2&at=end", "", 1, 0}};
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        struct page page;
        open_page(&page, stops[i].link);
        press_on_page(&page, stops[i].keys);
        ck_assert_uint_eq(occurrences(html_of(&page), "aria-disabled"), stops[i].disabled);
        ck_assert_uint_eq(occurrences(html_of(&page), "Start lesson 1"), stops[i].invitations);
        page_finish(&page);
    }
}
END_TEST

START_TEST(a_questions_hint_stays_out_of_the_menu) {
    struct page page;
    open_page(&page, "problem=::ask 1%0A::hint Look closely.%0A3 7");
    page_tap(&page, (struct command){ACTION_HINT, FORWARD});
    ASSERT_HAS(html_of(&page), "Look closely.");
    page_show_overlay(&page, OVERLAY_MENU);
    ASSERT_LACKS(html_of(&page), "Look closely.");
    page_finish(&page);
}
END_TEST

START_TEST(the_menu_stays_open_for_a_setting_and_shows_it) {
    struct page page;
    open_page(&page, "");
    page_show_overlay(&page, OVERLAY_MENU);
    ASSERT_LACKS(html_of(&page), "aria-pressed=\"true\"");
    page_tap(&page, (struct command){ACTION_PACE, FORWARD});
    page_tap(&page, (struct command){ACTION_QIN_NAMES, FORWARD});
    page_tap(&page, (struct command){ACTION_SPEED, BACK});
    ASSERT_HAS(html_of(&page), "aria-pressed=\"true\"><span>show Qin");
    ASSERT_HAS(words_of(&page), "which is now subtract");
    ASSERT_HAS(words_of(&page), "20 moves a minute");
    page_tap(&page, (struct command){ACTION_ENDS, FORWARD});
    ASSERT_HAS(words_of(&page), "x = 72");
    page_finish(&page);
}
END_TEST

START_TEST(a_heading_shortens_its_numbers_and_keeps_its_words) {
    struct page page;
    open_page(&page, "problem=3^60 2^100");
    ASSERT_HAS(words_of(&page), "4239…3201x ≡ 1 (mod 1267…5376)\nmove 0 of ");
    page_finish(&page);
}
END_TEST

START_TEST(what_is_refused_leaves_all_as_it_was) {
    struct page page;
    const char *too_much = repeated(repeated("1", 1 << 12), (1 << 12) + 1);
    open_page(&page, "problem=88 105");
    page_open_file(&page, "<i>.txt", "3 7\n3x =", strlen("3 7\n3x ="));
    ASSERT_HAS(words_of(&page), "This file could not be opened.&lt;i&gt;.txt:2: ");
    page_open_file(&page, "big.txt", too_much, strlen(too_much));
    ASSERT_HAS(words_of(&page), "past the limit of 16 MiB");
    page_open_worksheet(&page, "worksheet=ten&level=1&seed=1");
    ASSERT_HAS(words_of(&page), "could not be made.worksheet takes a whole number");
    ASSERT_HAS(words_of(&page), "88x ≡ 1 (mod 105)");
    press_on_page(&page, "n3 7");
    page_set_field(&page, too_much);
    ASSERT_HAS(words_of(&page), "past the limit of 16 MiB");
    page_open_link(&page, "lesson=rods");
    press_on_page(&page, "n");
    ck_assert_str_eq(view_field(page.app).text, "3 7");
    page_finish(&page);
}
END_TEST

static void do_anything(struct page *page) {
    static const char *const links[] = {
        ("problem=%23 <a>\"%0A> <b> %26 \"%0A::rods 0 999999999%0A::ring 7 -3 2 1%0A::ask 1%0A3 "
         "7%0A4 9"),
        "problem=3^400 2^700",
        "problem=12345678 87654321",
        "problem=gcd(84, -35)",
        "problem=172x - 20y = 1000",
        "problem=3x = -2 mod 7, x = 5 mod 1, 4x = 2 mod 6, x = 50 mod 10",
        "problem=x = 1 mod 4, x = 2 mod 6",
        "problem=1 1",
        "problem=7x = 3 mod 10, -50 < x < 10^30",
        "worksheet=5&level=6",
        "worksheet=2&number=2&at=end",
        "problem=3x = 1 mod 7万",
        "<&>"};
    static const char *const keys[] = {"→", "→",  "←", "↓", "⇲", "⇱", "⇥", "⏎", "⎋", "⇟", "1", "<",
                                       "]", "\"", "e", "g", "v", "w", "d", "t", "p", "?", "a", "u"};
    const long roll = random_below(100);
    if (roll < 3)
        page_open_link(page, links[random_below(COUNT_OF(links))]);
    else if (roll < 6)
        page_show_overlay(page, (enum overlay)random_below(OVERLAY_COUNT));
    else if (roll < 9)
        page->room = (struct room){1 + (int)random_below(130),
                                   {1 + (int)random_below(90), 1 + (int)random_below(70), 1}};
    else if (roll < 25)
        page_set_time(page, page->app->now + random_below(700));
    else if (roll < 45)
        tap_button(page, (size_t)random_below(1000));
    else
        press_on_page(page, keys[random_below(COUNT_OF(keys))]);
}

START_TEST(whatever_a_monkey_does_the_html_is_sound) {
    struct page page;
    unsigned contexts = 0;
    open_page(&page, "");
    page_prefer_stillness(&page, false);
    for (int round = 0; round < 8000; round++) {
        do_anything(&page);
        (void)html_of(&page);
        contexts |= app_context(page.app);
        pool_clear(pool);
    }
    ck_assert_uint_eq(contexts, 2 * ON_VARIATION - 1);
    page_finish(&page);
}
END_TEST

void add_page_tests(TCase *tests) {
    tcase_add_test(tests, the_board_has_its_rods_and_its_words);
    tcase_add_test(tests, a_copy_glides_and_the_result_is_spoken_at_once);
    tcase_add_test(tests, the_pad_offers_what_could_be_the_reply);
    tcase_add_test(tests, a_pictures_words_keep_practices_secrets);
    tcase_add_test(tests, a_narrow_table_drops_columns_and_a_long_one_scrolls);
    tcase_add_test(tests, a_very_long_page_of_story_is_shown_in_parts);
    tcase_add_loop_test(tests, a_very_long_paragraph_loses_nothing_between_its_parts, 0, 2);
    tcase_add_test(tests, a_part_ends_at_its_limit_or_after_a_space_near_it);
    tcase_add_test(tests, keys_leave_to_the_browser_what_is_its_own);
    tcase_add_test(tests, a_dead_end_looks_like_one_and_a_newcomer_is_invited);
    tcase_add_test(tests, a_questions_hint_stays_out_of_the_menu);
    tcase_add_test(tests, the_menu_stays_open_for_a_setting_and_shows_it);
    tcase_add_test(tests, a_heading_shortens_its_numbers_and_keeps_its_words);
    tcase_add_test(tests, what_is_refused_leaves_all_as_it_was);
    tcase_add_test(tests, whatever_a_monkey_does_the_html_is_sound);
}
