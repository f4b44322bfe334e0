/* What the page opens besides links, and the paper that it writes. */
#include "driver.h"

#include "state/driver.h"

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
    ASSERT_HAS(page_link(pool, &page, false), "problem=Use%20%3Czork");
    press_on_page(&page, "e");
    ck_assert_str_eq(view_field(page.app).text, "Use <zork> on 3x = 1 mod 7");
    page_finish(&page);
}
END_TEST

START_TEST(a_file_of_up_to_8000_bytes_is_linked_whole_and_of_a_longer_one_that_is_said) {
    for (size_t length = 8000; length <= 8001; length++) {
        struct page page;
        open_page(&page, "");
        page_open_file(&page, "a.txt", pool_format(pool, "3 7\n# %s", repeated("t", length)),
                       length);
        page_show_overlay(&page, OVERLAY_MENU);
        ck_assert((strstr(page_link(pool, &page, false), "ttt") != NULL) == (length == 8000));
        ck_assert((strstr(html_of(&page), "The link is copied") != NULL) == (length == 8000));
        ck_assert((strstr(html_of(&page), "too long for a link") == NULL) == (length == 8000));
        ASSERT_HAS(page_link(pool, &page, true), "ttt");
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
    ck_assert_str_eq(page_link(pool, &page, false), "worksheet=3&level=1&seed=7");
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

START_TEST(a_sheet_without_its_key_offers_and_prints_none) {
    static const char link[] = "worksheet=2&level=1&seed=7&key=without";
    struct page page;
    open_page(&page, link);
    page_show_overlay(&page, OVERLAY_MENU);
    ASSERT_HAS(words_of(&page), "this worksheet\n");
    ASSERT_LACKS(words_of(&page), "its key");
    ASSERT_LACKS(paper_of(&page, NULL, true), "Key: level");
    ASSERT_LACKS(paper_of(&page, link, true), "Key: level");
    ASSERT_LACKS(paper_of(&page, NULL, false), "Move 1");
    page_finish(&page);
}
END_TEST

static const char *const progress_files[][2] = {
    {"\uFEFFdayan progress 1\r\ndone gcd\r\n", "progress is added"},
    {"dayan progress 4\ndone gcd\nplace\n", "The file is damaged."},
    {"dayan progress 5\ndone gcd\n", "saved by a newer dayan"}};

START_TEST(a_file_of_progress_adds_to_what_is_kept) {
    struct page page;
    keep("dayan progress 4\ndone rods\n");
    open_page_with(&page, "", revise_kept);
    page_open_file(&page, "progress", progress_files[_i][0], strlen(progress_files[_i][0]));
    ASSERT_HAS(words_of(&page), progress_files[_i][1]);
    ck_assert_str_eq(kept.text, _i < 2 ? "dayan progress 4\ndone rods\ndone gcd\n"
                                       : "dayan progress 4\ndone rods\n");
    page_finish(&page);
}
END_TEST

/* A link, and keys after which the page is loaded again. */
static const char *const reloads[][2] = {
    {"", "→→wtm"},           {"problem=3 7", "→n12 5"},      {"problem=3 7", "n12 5⎋"},
    {"lesson=check", "→→2"}, {"worksheet=3&seed=1", "]→14"}, {"worksheet=2&seed=1", "]]"}};

START_TEST(a_reload_keeps_the_whole_location_and_what_was_typed) {
    struct page page;
    struct page again;
    keep("");
    open_page_with(&page, reloads[_i][0], revise_kept);
    press_on_page(&page, reloads[_i][1]);
    page_pause(&page);
    attempt_tell(&page.app->attempt, (struct judgement){VERDICT_NONE, ""});
    open_page_with(&again, "", revise_kept);
    page_restore(&again, page_link(pool, &page, true), 0);
    ck_assert_str_eq(words_of(&again), words_of(&page));
    ck_assert_str_eq(buffer_text(&again.app->draft.text), buffer_text(&page.app->draft.text));
    ck_assert_pstr_eq(view_field(again.app).text, view_field(page.app).text);
    ASSERT_LACKS(page_link(pool, &page, false), "draft=");
    ASSERT_LACKS(page_link(pool, &page, false), "reply=");
    page_finish(&page);
    page_finish(&again);
}
END_TEST

START_TEST(the_history_supplies_what_the_trail_has_lost_and_changes_no_preference) {
    struct page page;
    open_page(&page, "");
    page_restore(&page, "problem=3 7&pace=divide", 2);
    press_on_page(&page, "←");
    ck_assert_uint_eq(page.app->trail.depth, 1);
    page_travel(&page, "lesson=rods&at=story-1&language=zh&pace=subtract", 1);
    ck_assert_str_eq(page_link(pool, &page, false), "lesson=rods&at=story-1&pace=divide");
    ASSERT_HAS(words_of(&page), "Reading rods");
    page_travel(&page, "problem=3 7", 2);
    press_on_page(&page, "→n4 9⏎");
    page_travel(&page, "problem=5 9", 2); /* here the trail knows better */
    ck_assert_str_eq(page_link(pool, &page, false),
                     "problem=3%207&at=working-0-0-0-0-0-1-2&pace=divide");
    page_travel(&page, "lesson=nope", 0);
    ASSERT_HAS(words_of(&page), "there is no lesson named");
    page_finish(&page);
}
END_TEST

void add_page_loading_tests(TCase *tests) {
    tcase_add_test(tests, after_a_crash_what_was_typed_is_back_in_a_field);
    tcase_add_test(tests, a_doubted_link_is_kept_and_can_be_edited);
    tcase_add_test(tests,
                   a_file_of_up_to_8000_bytes_is_linked_whole_and_of_a_longer_one_that_is_said);
    tcase_add_test(tests, a_form_opens_its_worksheet_for_practice);
    tcase_add_test(tests, a_handout_is_of_the_problem_in_hand_or_of_all);
    tcase_add_test(tests, a_worksheet_on_screen_prints_as_its_form_does);
    tcase_add_test(tests, a_sheet_without_its_key_offers_and_prints_none);
    tcase_add_loop_test(tests, a_file_of_progress_adds_to_what_is_kept, 0,
                        COUNT_OF(progress_files));
    tcase_add_loop_test(tests, a_reload_keeps_the_whole_location_and_what_was_typed, 0,
                        COUNT_OF(reloads));
    tcase_add_test(tests, the_history_supplies_what_the_trail_has_lost_and_changes_no_preference);
}
