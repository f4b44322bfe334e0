#include "driver.h"

#include "state/app.h"

/* A link, something that it shows, and the link that the page then gives. */
static const char *const good_links[][3] = {
    {"", "Start lesson 1", ""},
    {"#lesson=sunzi&language=zh", "物不知数", "lesson=sunzi&language=zh"},
    {"#language=en", "168x ≡ 1 (mod 295)", "language=en"},
    {"#problem=214%20287&practice", "Your answer", "problem=214%20287&practice"},
    {"#problem=168 295", "Press u to make it yourself.", "problem=168%20295"},
    {"#problem=170 295&what-if=3", "9 moves, ending on 5", "problem=170%20295&what-if=3"},
    {"#problem=3 7&at=working-0-3", "Take one row",
     "problem=3%207&practice&at=working-0-3-0-0-0-0-0-1"},
    {"#problem=172x+20y=1000", "172x + 20y = 1000", "problem=172x%2B20y%3D1000"},
    {"#problem=3x%20%E2%89%a1%201%20mod%207", "3x ≡ 1 (mod 7)",
     "problem=3x%20%E2%89%A1%201%20mod%207"},
    {"#problem=7x % 5 == 1", "7x ≡ 1 (mod 5)", "problem=7x%20%25%205%20%3D%3D%201"},
    {"#problem=3 7%0A4 9&number=2", "2/2", "problem=3%207%0A4%209&number=2"},
    {"#problem=x=1 mod 2%0Ax=2 mod 3&each", "1/2",
     "problem=x%3D1%20mod%202%0Ax%3D2%20mod%203&each"},
    {"#problem=3x=1 mod 7%0A2x=1 mod 5&together", "2 congruences",
     "problem=3x%3D1%20mod%207%0A2x%3D1%20mod%205&together"},
    {"#seed=7&&level=3&worksheet=10&", "1/10", "worksheet=10&level=3&seed=7"},
    {"#worksheet=2&seed=18446744073709551615", "level 2",
     "worksheet=2&level=2&seed=18446744073709551615"},
    {"#practice=", "level 2", "worksheet=1&level=2&seed=4711"},
    {"#pace=divide&picture=squares&motion=off", "As squares.",
     "pace=divide&picture=squares&motion=off"},
    {"#at=working-0-0-0-0-0-3-2&why&terms&mouse", "move 4 of 6",
     "at=working-0-0-0-0-0-3-2&mouse&why&terms"},
    {"#lesson=substitutions&why=off&at=working", "Begin.",
     "lesson=substitutions&at=working&why=off"},
    {"#method=textbook&problem=17 43", "textbook ·", "problem=17%2043&method=textbook"},
    {"#worksheet=2&seed=1&key=without", "1/2", "worksheet=2&level=2&seed=1&key=without"},
};

START_TEST(a_link_opens_and_leads_back) {
    struct page page;
    open_page(&page, good_links[_i][0]);
    const char *words = words_of(&page);
    ck_assert_ptr_null(page.alert.title);
    ASSERT_HAS(words, good_links[_i][1]);
    ck_assert_str_eq(page_link(pool, &page, false), good_links[_i][2]);
    page_restore(&page, good_links[_i][2], 0);
    ck_assert_str_eq(words_of(&page), words);
    page_finish(&page);
}
END_TEST

static const char *const bad_links[][2] = {
    {"#lesson=nope", "there is no lesson named 'nope'"},
    {"#lesson=nope&language=zh", "没有名为 'nope' 的课"},
    {"#language=xx", ".language takes one of en, zh, not 'xx'"},
    {"#worksheet=5&level=7", ".level takes a whole number from 1 to 6, not '7'"},
    {"#worksheet=228&level=1", "level 1 has only 227 different problems"},
    {"#214%20287", "a link has no option named '214 287'"},
    {"#file=/etc/passwd", "a link has no option named 'file'"},
    {"#format=html", "a link has no option named 'format'"},
    {"#at=there&problem=3 7", "there is no stop named 'there'"},
    {"#method=euler", "method takes one of qin, textbook, not 'euler'"},
    {"#practice=no", "practice takes no value"},
    {"#lesson=sunzi&problem=3 7", "give only one of"},
    {"#problem=3 7&number=2", "there is no problem 2; the last is 1"},
    {"#problem=3 7&number=0", "number takes a whole number from 1"},
    {"#problem=3x=", "a number is missing here\n3x="},
    {"#problem=3x=1", "This form works"},
    {"#problem=3 7%001", "3 7%001"},
    {"#problem=2 10^10000", "10,000 digits"},
    {"#lesson=%3Cb%3E%22%1B[31m%FF%", "'&lt;b&gt;&quot;"},
};

START_TEST(a_bad_link_gets_a_message_and_keeps_its_text) {
    struct page page;
    open_page(&page, bad_links[_i][0]);
    ASSERT_HAS(words_of(&page), bad_links[_i][1]);
    ck_assert_str_eq(page_link(pool, &page, false), bad_links[_i][0] + 1);
    const char *problem = strstr(bad_links[_i][0], "problem=");
    if (problem) {
        problem += strlen("problem=");
        ck_assert_str_eq(view_field(page.app).text,
                         pool_copy(pool, problem, strcspn(problem, "&")));
    }
    press_on_page(&page, "⎋⎋");
    ASSERT_HAS(words_of(&page), "168x ≡ 1 (mod 295)");
    ASSERT_LACKS(words_of(&page), bad_links[_i][1]);
    page_finish(&page);
}
END_TEST

START_TEST(the_link_follows_the_app) {
    static const char *const moves[][2] = {
        {"e", "problem=168%20295&practice"},
        {"⎋o↓⏎", "lesson=rods"},
        {"z", "lesson=rods&language=zh"},
        {"zn88 105⏎⇥d", "problem=88%20105&pace=subtract&picture=squares"},
        {"e→→→→→→→→→→→→→+", "worksheet=1&level=3&seed=4712&pace=subtract&picture=squares"},
    };
    struct page page;
    open_page(&page, "");
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        press_on_page(&page, moves[i][0]);
        ck_assert_str_eq(page_link(pool, &page, false), moves[i][1]);
    }
    page_finish(&page);
}
END_TEST

START_TEST(a_long_file_is_linked_by_the_problem_in_hand) {
    struct page page;
    const char *text = pool_format(pool, "3 7\n%s", repeated("4 9\n", 2000));
    open_page(&page, "");
    page_open_file(&page, "long.txt", text, strlen(text));
    press_on_page(&page, "]");
    ck_assert_str_eq(page_link(pool, &page, false), "problem=4x%20%E2%89%A1%201%20%28mod%209%29");
    page_finish(&page);
}
END_TEST

START_TEST(the_browsers_first_known_language_is_spoken) {
    static const char *const preferences[][2] = {
        {"zh-CN,en", "zh"}, {"fr,zh-Hans-CN", "zh"}, {"en-US,zh", "en"}, {"fr", "en"}, {"", "en"}};
    for (size_t i = 0; i < COUNT_OF(preferences); i++) {
        struct page page;
        page_init(&page, preferences[i][0], 0, NULL, NULL);
        page_open_link(&page, "");
        ck_assert_str_eq(current_language()->code, preferences[i][1]);
        ck_assert_str_eq(page_link(pool, &page, false), "");
        page_finish(&page);
    }
}
END_TEST

void add_link_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_link_opens_and_leads_back, 0, COUNT_OF(good_links));
    tcase_add_loop_test(tests, a_bad_link_gets_a_message_and_keeps_its_text, 0,
                        COUNT_OF(bad_links));
    tcase_add_test(tests, the_link_follows_the_app);
    tcase_add_test(tests, a_long_file_is_linked_by_the_problem_in_hand);
    tcase_add_test(tests, the_browsers_first_known_language_is_spoken);
}
