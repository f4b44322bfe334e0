/* What the page opens besides links, and the paper that it writes. */
#include "driver.h"

static const char *kept;

static bool read_kept(reviser *revise, void *context) {
    revise(context, kept);
    return true;
}

START_TEST(a_reload_returns_to_the_kept_place_only_in_the_same_problem) {
    static const struct {
        const char *link, *place;
        bool returns;
    } reloads[] = {{"lesson=sunzi", "place sunzi 1 working 0 0 0 0 0\n", true},
                   {"lesson=rods", "place sunzi 1 working 0 0 0 0 0\n", false},
                   {"lesson=check", "place check 2 working 0 0 0 0 0\n", false},
                   {"problem=3 7", "", false}};
    for (size_t i = 0; i < COUNT_OF(reloads); i++) {
        struct page page;
        kept = pool_format(pool, "dayan progress 1\n%s", reloads[i].place);
        open_page(&page, "");
        page.store = read_kept;
        page_open_link(&page, reloads[i].link);
        const char *before = words_of(&page);
        page_reload(&page);
        REQUIRE((strcmp(words_of(&page), before) != 0) == reloads[i].returns, "%s",
                reloads[i].link);
        ASSERT_HAS(page_link(pool, &page), replaced(reloads[i].link, " ", "%20"));
        page_finish(&page);
    }
}
END_TEST

START_TEST(after_a_crash_what_was_typed_is_back_in_a_field) {
    static const struct {
        const char *link, *typed;
        bool was_reply;
        enum screen_type screen;
    } crashes[] = {{"", "", false, SCREEN_WORKING},
                   {"", "3 7", false, SCREEN_DRAFT},
                   {"", "12", true, SCREEN_DRAFT},
                   {"practice", "12", true, SCREEN_WORKING},
                   {"practice", "3 7", false, SCREEN_DRAFT}};
    for (size_t i = 0; i < COUNT_OF(crashes); i++) {
        struct page page;
        open_page(&page, crashes[i].link);
        page_recover(&page, crashes[i].typed, crashes[i].was_reply);
        const char *field = view_field(page.app).text;
        REQUIRE(view_screen(page.app) == crashes[i].screen, "row %zu", i);
        ck_assert_str_eq(field ? field : "", crashes[i].typed);
        ASSERT_HAS(words_of(&page), "has started again");
        page_finish(&page);
    }
}
END_TEST

START_TEST(a_doubted_link_is_kept_and_can_be_edited) {
    struct page page;
    open_page(&page, "problem=Use <zork> on 3x = 1 mod 7");
    ASSERT_HAS(page_link(pool, &page), "problem=Use%20%3Czork");
    press_on_page(&page, "e");
    ck_assert_str_eq(view_field(page.app).text, "Use <zork> on 3x = 1 mod 7");
    page_finish(&page);
}
END_TEST

START_TEST(a_file_of_up_to_8000_bytes_is_linked_whole) {
    static const char *const problems[] = {"3 7", "Use <zork> on 3x = 1 mod 7"};
    for (size_t i = 0; i < 2 * COUNT_OF(problems); i++) {
        const size_t length = 8000 + i % 2;
        const char *start = pool_format(pool, "%s\n# ", problems[i / 2]);
        struct page page;
        open_page(&page, "");
        page_open_file(&page, "a.txt",
                       pool_format(pool, "%s%s", start, repeated("t", length - strlen(start))),
                       length);
        REQUIRE((strstr(page_link(pool, &page), "ttt") != NULL) == (length == 8000), "%zu", i);
        page_finish(&page);
    }
}
END_TEST

START_TEST(a_form_opens_its_worksheet_for_practice) {
    struct page page;
    open_page(&page, "");
    page_open_worksheet(&page, "level=1&seed=7");
    ASSERT_HAS(words_of(&page), "This worksheet could not be made.");
    page_open_worksheet(&page, "worksheet=228&level=1&seed=7");
    ASSERT_HAS(words_of(&page), "only 227 different problems");
    page_open_worksheet(&page, "worksheet=3&level=1&seed=7");
    ASSERT_HAS(words_of(&page), "Your answer");
    ck_assert_str_eq(page_link(pool, &page), "worksheet=3&level=1&seed=7");
    page_finish(&page);
}
END_TEST

/* With a form, its worksheet. Otherwise a handout. */
static const char *paper_of(struct page *page, const char *form, bool of_whole_document) {
    struct buffer html = {0};
    FILE *file = open_memstream(&html.bytes, &html.length);
    if (form)
        page_write_worksheet(page, form, file);
    else
        page_write_handout(page, of_whole_document, file);
    fclose(file);
    return pool_adopt(pool, &html);
}

START_TEST(a_handout_is_of_the_problem_in_hand_or_of_all) {
    struct page page;
    open_page(&page, "problem=3 7%0A4 9%0A5 11&number=2");
    const char *one = paper_of(&page, NULL, false);
    ck_assert_uint_eq(occurrences(one, "Solve."), 1);
    ASSERT_HAS(one, "4x ≡ 1 (mod 9)");
    ASSERT_LACKS(one, "Worked problems");
    const char *all = paper_of(&page, NULL, true);
    ck_assert_uint_eq(occurrences(all, "Solve."), 3);
    ASSERT_HAS(all, "<h1>Worked problems");
    page_finish(&page);
}
END_TEST

START_TEST(a_worksheet_on_screen_prints_as_its_form_does) {
    static const char form[] = "worksheet=2&level=1&seed=7";
    struct page page;
    open_page(&page, form);
    const char *sheet = paper_of(&page, form, true);
    ASSERT_HAS(sheet, "use level 1 and seed 7");
    ck_assert(strcmp(paper_of(&page, NULL, true), sheet) == 0);
    ASSERT_LACKS(paper_of(&page, NULL, false), "seed 7");
    ck_assert_str_eq(paper_of(&page, "worksheet=ten", true), "");
    page_finish(&page);
}
END_TEST

void add_page_loading_tests(TCase *tests) {
    tcase_add_test(tests, a_reload_returns_to_the_kept_place_only_in_the_same_problem);
    tcase_add_test(tests, after_a_crash_what_was_typed_is_back_in_a_field);
    tcase_add_test(tests, a_doubted_link_is_kept_and_can_be_edited);
    tcase_add_test(tests, a_file_of_up_to_8000_bytes_is_linked_whole);
    tcase_add_test(tests, a_form_opens_its_worksheet_for_practice);
    tcase_add_test(tests, a_handout_is_of_the_problem_in_hand_or_of_all);
    tcase_add_test(tests, a_worksheet_on_screen_prints_as_its_form_does);
}
