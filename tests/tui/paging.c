/* Sentences, stories, texts and lists that take more than one screen. */
#include "driver.h"

#include "lessons/lessons.h"
#include "text/unicode.h"
#include "tui/layout/wrapped_text.h"

/* Each line is the first letter of its label, or else a dash. A bar parts the screens. */
static const char *outline_of(struct caption caption) {
    struct buffer outline = {0};
    for (size_t i = 0; i < caption.count; i++) {
        const struct caption_line *line = &caption.lines[i];
        if (i > 0 && line->screen != line[-1].screen)
            buffer_add(&outline, "|");
        buffer_add_point(&outline, *line->label ? *line->label : '-');
    }
    return pool_adopt(pool, &outline);
}

/* The first stop of a board in 30 columns, and so many rows. */
static const struct {
    int rows;
    const char *outline;
} captions[] = {
    /* Goal, Set up and Plan. A topic is split only if no screen could hold it. */
    {2, "G-|S-|-|P-"},
    {3, "G-|S--|P-"},
    /* Begin is left out only if that saves a screen. */
    {4, "G-|S--|P-B-"},
    {8, "G-S--P-"},
    {9, "G-S--P-B-"},
};

START_TEST(sentences_break_into_screens_between_topics) {
    for (size_t i = 0; i < COUNT_OF(captions); i++) {
        struct window window;
        start_app(&window, "168 295", 80, 24);
        window.app->settings.is_touched = true; /* which makes Begin short */
        const struct layout layout = {.caption = {0, 0, 30, captions[i].rows}};
        ck_assert_str_eq(outline_of(caption_of(pool, window.app, &layout, false)),
                         captions[i].outline);
        stop_app(&window);
    }
}
END_TEST

START_TEST(the_bound_shares_a_screen_with_its_answer_whenever_both_fit) {
    struct window window;
    start_app(&window, "7x = 3 mod 10, x > 200", 80, 24);
    press(&window, "⇲");
    for (int width = 24; width <= 96; width += 6) {
        struct layout layout = {.caption = {0, 0, width, 99}};
        const char *bound = strchr(outline_of(caption_of(pool, window.app, &layout, false)), 'T');
        const char *answer = strchr(bound, 'A');
        const char *both =
            pool_copy(pool, bound, (size_t)(answer + 1 - bound) + strspn(answer + 1, "-"));
        for (layout.caption.height = (int)strlen(both); layout.caption.height < 16;
             layout.caption.height++)
            ASSERT_HAS(outline_of(caption_of(pool, window.app, &layout, false)), both);
    }
    stop_app(&window);
}
END_TEST

/* A paragraph of so many lines in a window 24 wide, each of them one long word. */
static const char *paragraph(char letter, size_t lines) {
    const char *word = repeated(pool_format(pool, "%c", letter), 20);
    return pool_format(pool, "> %s\n", repeated(pool_format(pool, "%s ", word), lines));
}

static size_t lines_of(const char *screen, char letter) {
    return occurrences(screen, repeated(pool_format(pool, "%c", letter), 20));
}

START_TEST(a_paragraph_is_split_only_if_no_screen_could_hold_it) {
    /* A screen has 7 rows. The first paragraph and the gap after it take 3. */
    static const size_t lines_on_first_screen[] = {0, 1, 2, 3, 4, 0, 0, 0, 4, 4};
    for (size_t lines = 1; lines < COUNT_OF(lines_on_first_screen); lines++) {
        const char *story =
            pool_format(pool, "%s>\n%s3 7", paragraph('a', 2), paragraph('b', lines));
        const char *screen = screen_after_keys(story, 24, 9, "");
        REQUIRE(lines_of(screen, 'b') == lines_on_first_screen[lines], "%zu lines:\n%s", lines,
                screen);
    }
}
END_TEST

START_TEST(a_story_stands_lower_in_a_tall_window_as_far_as_its_longest_page_allows) {
    static const size_t drops[][2] = {{1, 8}, {20, 8}, {30, 3}, {36, 0}};
    for (size_t i = 0; i < COUNT_OF(drops); i++) {
        const char *story = pool_format(pool, "# T\n> Short.\n::page\n%s::page\n> Short.\n3 7",
                                        paragraph('a', drops[i][0]));
        ck_assert_uint_eq(strspn(screen_after_keys(story, 24, 40, ""), "\n"), drops[i][1]);
    }
}
END_TEST

START_TEST(a_story_is_wrapped_again_for_ascii) {
    struct window window;
    start_app(&window, "> aaaaaaaaaa bbbbbbbbbb…\n3 7", 24, 9);
    ASSERT_HAS(screen_of(&window), "a b");
    window_resize(&window, (struct window_size){24, 9, true});
    ASSERT_HAS(screen_of(&window), "a\n bbbbbbbbbb...\n");
    stop_app(&window);
}
END_TEST

START_TEST(a_hint_gives_up_the_gap_above_it_before_it_covers_anything) {
    const char *story =
        pool_format(pool, "%s>\n> Which?\n::ask 1\n::hint Odd.\n3 7", paragraph('a', 2));
    ASSERT_HAS(screen_after_keys(story, 24, 9, "⇥"), "Which?\n ▸\n\n Hint");
    story = pool_format(pool, "%s>\n> Which?\n::ask 1\n::hint Odd.\n3 7", paragraph('a', 3));
    ASSERT_HAS(screen_after_keys(story, 24, 9, "⇥"), "Which?\n ▸\n Hint");
}
END_TEST

START_TEST(a_page_of_text_keeps_one_line_of_the_last) {
    ck_assert_str_eq(screen_after_keys("3 7", 40, 12, "?⇟"),
                     screen_after_keys("3 7", 40, 12, pool_format(pool, "?%s", repeated("↓", 9))));
}
END_TEST

START_TEST(a_label_never_touches_its_text) {
    struct window window;
    start_app(&window, "3 7", 80, 24);
    for (const char *const *keys = (const char *const[]){"?", "⎋i", "⎋v", "⎋e?", NULL}; *keys;
         keys++) {
        press(&window, *keys);
        const struct wrapped_text text =
            wrapped_text_of(pool, window.app, (struct window_size){50, 24, false});
        for (const struct text_line *line = text.lines; line < text.lines + text.count; line++)
            REQUIRE(!*line->label || !*line->text || text_width(line->label) < line->indent,
                    "%s touches %s", line->label, line->text);
    }
    stop_app(&window);
}
END_TEST

/* The rows between the title and the footer, without the pointer. */
static const char *list_on(const struct window *window) {
    const char *list = strchr(screen_of(window), '\n');
    return replaced(pool_copy(pool, list, (size_t)(strstr(list, "\n ↑↓") - list)), "▸", " ");
}

START_TEST(the_list_of_lessons_scrolls_with_no_row_missing) {
    struct window window;
    start_app(&window, "3 7", 80, 90);
    press(&window, "o");
    const char *whole = list_on(&window);
    resize(&window, 80, 12);
    for (size_t i = 0; i < lesson_count; i++, press(&window, "↓")) {
        const char *part = list_on(&window);
        ASSERT_HAS(whole, part);
    }
    stop_app(&window);
}
END_TEST

START_TEST(a_long_remark_leaves_the_picked_lesson_in_sight) {
    struct window window;
    start_app(&window, "3 7", 24, 9);
    press(&window, "o");
    app_notify(window.app, "Note.", repeated("word ", 50));
    ASSERT_HAS(screen_of(&window), "▸  1");
    stop_app(&window);
}
END_TEST

START_TEST(a_long_draft_leaves_five_rows_and_two_gaps) {
    struct window window;
    const char *text = repeated("line\n", 40);
    start_app(&window, "3 7", 80, 24);
    window_paste(&window, text, strlen(text) - 1);
    ck_assert_uint_eq(occurrences(screen_of(&window), "line\n"), 20 - 5 - 2);
    stop_app(&window);
}
END_TEST

void add_paging_tests(TCase *tests) {
    tcase_add_test(tests, sentences_break_into_screens_between_topics);
    tcase_add_test(tests, the_bound_shares_a_screen_with_its_answer_whenever_both_fit);
    tcase_add_test(tests, a_paragraph_is_split_only_if_no_screen_could_hold_it);
    tcase_add_test(tests, a_story_stands_lower_in_a_tall_window_as_far_as_its_longest_page_allows);
    tcase_add_test(tests, a_story_is_wrapped_again_for_ascii);
    tcase_add_test(tests, a_hint_gives_up_the_gap_above_it_before_it_covers_anything);
    tcase_add_test(tests, a_page_of_text_keeps_one_line_of_the_last);
    tcase_add_test(tests, a_label_never_touches_its_text);
    tcase_add_test(tests, the_list_of_lessons_scrolls_with_no_row_missing);
    tcase_add_test(tests, a_long_remark_leaves_the_picked_lesson_in_sight);
    tcase_add_test(tests, a_long_draft_leaves_five_rows_and_two_gaps);
}
