/* The whole course, with a remote. */
#include "driver.h"

#include "lessons/lessons.h"
#include "view/view.h"

/* The lesson, the problem, the scene, and the top of the screen; a score may differ on the way
 * back. */
static const char *place_of(const struct window *window) {
    const char *screen = screen_of(window);
    const char *words = strstr(screen, "Your turn.");
    if (window->app->here.scene == SCENE_WORKING && mode_of(window->app) != MODE_WATCHING)
        screen = mode_of(window->app) == MODE_SCORE ? "score"
                 : words                            ? pool_copy(pool, words, strcspn(words, "\n"))
                                                    : "";
    return pool_format(pool, "%s %zu %d\n%s", window->app->document->lesson->name,
                       window->app->here.problem, (int)window->app->here.scene, screen);
}

START_TEST(forward_alone_goes_through_every_lesson_and_back_retraces_it) {
    enum { MOST_PRESSES = 4000 };
    static const int sizes[][2] = {{80, 24}, {60, 16}};
    const char **places = pool_allocate(pool, MOST_PRESSES, sizeof *places);
    struct window window;
    struct document first;
    lesson_open(lessons, &first);
    start_document(&window, first, sizes[_i][0], sizes[_i][1]);
    size_t presses = 0;
    size_t endings = 0;
    for (; !strstr(places[presses] = place_of(&window), "end of the course"); presses++) {
        REQUIRE(presses + 1 < MOST_PRESSES, "stuck at %s", places[presses]);
        endings +=
            strstr(places[presses], pool_format(pool, "end of lesson %zu of", endings + 1)) != NULL;
        press(&window, "⇟");
    }
    ck_assert_uint_eq(endings, lesson_count - 1);
    press(&window, "⇟");
    for (size_t at = presses + 1; at-- > 0; press(&window, "⇞"))
        REQUIRE(strcmp(place_of(&window), places[at]) == 0,
                "going back:\n%.1900s\nbut forward:\n%.1900s", place_of(&window), places[at]);
    ck_assert_str_eq(place_of(&window), places[0]);
    stop_app(&window);
}
END_TEST

START_TEST(no_page_of_a_lesson_loses_a_word_at_any_size) {
    static const int sizes[][2] = {{24, 9}, {40, 12}, {56, 13}, {100, 40}};
    struct window window;
    start_app(&window, "3 7", sizes[_i][0], sizes[_i][1]);
    for (size_t i = 0; i < 4; i++) {
        open_lesson(window.app, &lessons[i]);
        catch_up(&window);
        const char *story = story_text(pool, window.app->working.problem.story);
        struct buffer shown = {0};
        for (; window.app->here.scene == SCENE_STORY; press(&window, "⇟"))
            buffer_add(&shown, screen_of(&window));
        for (const char *word = story; *(word += strspn(word, " \n")); word += strcspn(word, " \n"))
            ASSERT_HAS(shown.bytes, pool_copy(pool, word, strcspn(word, " \n")));
        buffer_finish(&shown);
    }
    stop_app(&window);
}
END_TEST

static const struct {
    const char *lesson;
    int width, height;
    const char *stage, *picture;
} turns[] = {{"sunzi", 60, 16, "cofactor", "mod 7: at"},
             {"sunzi", 40, 12, "cofactor", "divided by"},
             {"first-board", 40, 12, "┼", "1 past"},
             {"no-one", 40, 12, "┼", "⣿"}};

START_TEST(a_remote_reaches_both_the_working_and_its_picture) {
    struct window window;
    struct buffer shown = {0};
    start_app(&window, "3 7", turns[_i].width, turns[_i].height);
    open_lesson(window.app, lesson_named(turns[_i].lesson));
    for (catch_up(&window); window.app->here.scene <= SCENE_WORKING; press(&window, "⇟")) {
        const char *screen = screen_of(&window);
        const char *blank_row = strstr(screen, "\n\n On the");
        if (window.app->here.scene == SCENE_WORKING)
            buffer_add_bytes(&shown, screen,
                             blank_row ? (size_t)(blank_row - screen) : strlen(screen));
    }
    ASSERT_HAS(shown.bytes, turns[_i].stage);
    ASSERT_HAS(shown.bytes, turns[_i].picture);
    buffer_finish(&shown);
    stop_app(&window);
}
END_TEST

START_TEST(the_course_is_short_and_never_long_without_a_turn) {
    struct window window;
    int presses = 0;
    int watched = 0;
    use_language(&languages[_i]);
    start_app(&window, "3 7", 80, 24);
    press(&window, "o⏎");
    for (const struct app *app = window.app;
         lesson_number(app->document->lesson) < lesson_count || app->here.scene != SCENE_CLOSE;
         presses++) {
        const bool is_board = app->here.scene == SCENE_WORKING && working_board(&app->working);
        watched = app_context(app) & ON_ANY_FIELD ? 0 : watched + !is_board;
        REQUIRE(watched <= 10 && presses < 650, "%d presses, the last %d with no turn:\n%s",
                presses, watched, screen_of(&window));
        ASSERT_LACKS(screen_of(&window), "0 of 0");
        press(&window, "⇟");
    }
    stop_app(&window);
}
END_TEST

static void require_nothing_covered(struct window *window, const char *before, const char *keys) {
    press(window, keys);
    const char *screen = screen_of(window);
    const char *field = strstr(before, "▸");
    REQUIRE(view_notice(window->app).text && strncmp(screen, before, (size_t)(field - before)) == 0,
            "after %s:\n%.3500s", keys, screen);
}

START_TEST(no_hint_or_reply_covers_its_question) {
    struct window window;
    use_language(&languages[_i]);
    start_app(&window, "3 7", 80, 24);
    press(&window, "o⏎");
    for (const struct app *app = window.app;
         lesson_number(app->document->lesson) < lesson_count || app->here.scene != SCENE_CLOSE;
         press(&window, "⇟")) {
        if (!(app_context(app) & ON_STORY_QUESTION))
            continue;
        const struct story_question *question = current_story_page(app)->question;
        const char *before = screen_of(&window);
        require_nothing_covered(&window, before, "⇥");
        require_nothing_covered(&window, before, "987654321⏎⌃U");
        for (size_t i = 0; i < question->aid_count; i++) {
            if (question->aids[i].type == AID_IF)
                require_nothing_covered(&window, before,
                                        pool_format(pool, "%ld⏎", question->aids[i].number));
        }
    }
    stop_app(&window);
}
END_TEST

START_TEST(the_example_ends_on_one_page_which_points_to_the_course) {
    struct window window;
    start_app(&window, "168 295", 80, 24);
    window.app->here.source->is_example = true;
    press(&window, "⇟⇟⇟⇟⇟");
    ASSERT_LACKS(screen_of(&window), "course");
    press(&window, "⇟");
    ASSERT_HAS(screen_of(&window), "on to the course");
    press(&window, "⇟");
    ASSERT_HAS(screen_of(&window), "Remainders on a ring");
    stop_app(&window);
}
END_TEST

START_TEST(a_field_is_never_parted_from_its_question) {
    static const int sizes[][2] = {{60, 16}, {64, 18}, {40, 14}};
    struct window window;
    use_language(&languages[_i % 2]);
    start_app(&window, "3 7", sizes[_i / 2][0], sizes[_i / 2][1]);
    press(&window, "o⏎");
    for (const struct app *app = window.app;
         lesson_number(app->document->lesson) < lesson_count || app->here.scene != SCENE_CLOSE;
         press(&window, "⇟")) {
        if (app_context(app) & ON_STORY_QUESTION && current_story_page(app)->question->option_count)
            ASSERT_HAS(screen_of(&window), _i % 2 ? "轮到你了" : "Your turn");
    }
    stop_app(&window);
}
END_TEST

void add_course_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_field_is_never_parted_from_its_question, 0, 6);
    tcase_add_test(tests, the_example_ends_on_one_page_which_points_to_the_course);
    tcase_add_loop_test(tests, the_course_is_short_and_never_long_without_a_turn, 0,
                        (int)language_count);
    tcase_add_loop_test(tests, no_hint_or_reply_covers_its_question, 0, (int)language_count);
    tcase_add_loop_test(tests, a_remote_reaches_both_the_working_and_its_picture, 0,
                        COUNT_OF(turns));
    tcase_add_loop_test(tests, forward_alone_goes_through_every_lesson_and_back_retraces_it, 0, 2);
    tcase_add_loop_test(tests, no_page_of_a_lesson_loses_a_word_at_any_size, 0, 4);
}
