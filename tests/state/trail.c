/* Locations, the trail, and earlier problems. */
#include "driver.h"

#include "lessons/lessons.h"
#include "state/go.h"
#include "view/header.h"
#include "view/view.h"

#define OWN_LESSON "# A\n> a\n::page\n> b\n168 295\n# B\n> c\n88 105"

static const char *all_shown(const struct app *app) {
    const struct header_view header = view_header(pool, app, DETAIL_ALL);
    return pool_format(pool, "%s|%s|%s|%u|%s|%zu", where_is(app), header.title, header.status,
                       app_context(app), words_shown(app), app->table_row);
}

/* The other app goes to the stop from the start, as if from a link. What was said of the way here
 * is no part of the location. */
static void assert_go_matches_walk(struct app *walker, struct app *other) {
    attempt_tell(&walker->attempt, (struct judgement){VERDICT_NONE, ""});
    buffer_clear(&walker->notice);
    struct location location = {other->here.source, .problem = walker->here.problem};
    go_to_stop(&other->practice, &other->working, (struct stop){0});
    ck_assert(location_read(&location, location_text(pool, &walker->here)));
    other->preferences = walker->preferences;
    progress_refresh(&other->progress);
    go(other, location, LAND_AT_START);
    REQUIRE(strcmp(all_shown(other), all_shown(walker)) == 0, "went to %.1500s\nnot %.1500s",
            all_shown(other), all_shown(walker));
}

static void open_twins(struct app *walker, struct app *other, const struct lesson *lesson) {
    keep("");
    start(walker);
    start(other);
    open_lesson(walker, lesson);
    open_lesson(other, lesson);
}

START_TEST(going_to_any_stop_of_a_lesson_shows_what_walking_there_does) {
    struct app walker;
    struct app other;
    open_twins(&walker, &other, &lessons[_i]);
    for (; walker.document->lesson == &lessons[_i]; send_keys(&walker, "→")) {
        assert_go_matches_walk(&walker, &other);
        if (walker.here.scene == SCENE_CLOSE)
            break;
    }
    /* And again by other ways: unfolding, practising, fewer subtractions, the other method. */
    static const char *const keys[] = {"←", "←", "←", "→", "⏎", "e", "⎋", "1⏎", "⇱", "↓", "a"};
    for (int presses = 0; presses < 60; presses++) {
        send_keys(&walker, keys[random_below(COUNT_OF(keys))]);
        if (walker.document->lesson != &lessons[_i])
            break;
        editor_clear(&walker.reply);
        assert_go_matches_walk(&walker, &other);
    }
    app_finish(&walker);
    app_finish(&other);
}
END_TEST

START_TEST(a_location_reads_as_it_was_written_and_nothing_else_does) {
    static const char *const good[] = {"story", "search-3", "ending-1-2", "end",
                                       "working-0-1-16-8-2-3-4-1-2-4294967295-7"};
    static const char *const bad[] = {"",
                                      "stor",
                                      "storyx",
                                      "story-",
                                      "story--1",
                                      "story-1x",
                                      "end-0-4",
                                      "working-0-0-0-0-0-0-0-3",
                                      "working-0-0-0-0-0-0-0-1-3",
                                      "end-0-0-0-0-0-0-0-0-0-0-0-0"};
    struct location location = {0};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        REQUIRE(!location_read(&location, bad[i]), "%s", bad[i]);
    for (size_t i = 0; i < COUNT_OF(good); i++) {
        ck_assert(location_read(&location, good[i]));
        ck_assert_str_eq(location_text(pool, &location), good[i]);
    }
    const struct stop stop = {8, 2, 3, 4, MODE_ASKING, TOPIC_LEFT, 4294967295, 7};
    ck_assert(location.practising == PRACTICE_ON && location.unfolded_steps == 16);
    ck_assert_mem_eq(&location.stop, &stop, sizeof stop);
}
END_TEST

START_TEST(back_at_a_first_stop_returns_as_deep_as_the_trail_goes) {
    struct app app;
    open_app(&app, OWN_LESSON);
    send_keys(&app, "]→→→");
    const char *in_lesson = all_shown(&app);
    send_keys(&app, "n3 7⏎e2⏎");
    attempt_tell(&app.attempt, (struct judgement){VERDICT_NONE, ""});
    const char *in_question = all_shown(&app);
    app_do(&app, (struct command){ACTION_OPEN, PANEL_DRAFT});
    send_keys(&app, "4 9⏎←");
    ck_assert_str_eq(all_shown(&app), in_question);
    ck_assert(!view_mode(&app).is_first_stop);
    send_keys(&app, "←←");
    ck_assert_str_eq(all_shown(&app), in_lesson);
    send_keys(&app, "n5 9⏎→→b");
    ck_assert_str_eq(all_shown(&app), in_lesson);
    send_keys(&app, "bb");
    ck_assert_str_eq(all_shown(&app), in_lesson);
    app_finish(&app);
}
END_TEST

START_TEST(back_leaves_the_course_for_the_end_of_the_example) {
    struct app app;
    keep("");
    start(&app);
    send_keys(&app, "⇲");
    const char *end = where_is(&app);
    send_keys(&app, "→");
    ck_assert_ptr_eq(app.document->lesson, lessons);
    send_keys(&app, "←");
    ck_assert_str_eq(where_is(&app), end);
    app_finish(&app);
}
END_TEST

START_TEST(a_problem_of_ones_own_does_not_lose_the_lesson) {
    static const char *const ways_back[] = {"r", "o⏎", "⇲→", "n4 9⏎⇲→", "←", "b"};
    struct app app;
    open_app(&app, "5 9");
    send_keys(&app, "r→→n3 7⏎");
    ck_assert_ptr_null(app.document->lesson);
    send_keys(&app, ways_back[_i]);
    ck_assert_str_eq(where_is(&app), "remainders 1 story-2");
    app_finish(&app);
}
END_TEST

START_TEST(back_changes_no_preference_and_a_lesson_comes_back_in_the_new_language) {
    struct app app;
    open_app(&app, "5 9");
    open_named_lesson(&app, "example");
    send_keys(&app, "→→n3 7⏎⇥wmz←");
    ck_assert(shown_pace(&app) == DAYAN_PACE_SUBTRACT && app.preferences.why == CHOICE_ON &&
              is_still(&app));
    ck_assert_int_eq(dayan_board_pace(working_board(&app.working)), DAYAN_PACE_SUBTRACT);
    ck_assert_str_eq(app.working.problem.title, lesson_title(pool, app.document->lesson));
    app_finish(&app);
}
END_TEST

START_TEST(the_trail_keeps_the_latest_48) {
    struct app app;
    open_app(&app, "1 100");
    for (int a = 2; a <= 60; a++)
        send_keys(&app, pool_format(pool, "n%d 100⏎", a));
    for (int a = 59; a > 0; a--) {
        send_keys(&app, "b");
        ck_assert_int_eq(mpz_get_si(app.working.problem.congruences[0].a), larger(a, 12));
    }
    app_finish(&app);
}
END_TEST

START_TEST(each_problem_of_a_list_keeps_its_own_place) {
    struct app app;
    open_app(&app, "168 295\n88 105\n3 7");
    send_keys(&app, "→→");
    const char *first = where_is(&app);
    send_keys(&app, "]→");
    const char *second = where_is(&app);
    send_keys(&app, "][");
    ck_assert_str_eq(where_is(&app), second);
    send_keys(&app, "←←");
    ck_assert_str_eq(where_is(&app), first);
    send_keys(&app, "]→[⇲→");
    ck_assert(app.here.problem == 1 && working_at_end(&app.working, DAYAN_BACK));
    app_finish(&app);
}
END_TEST

/* Keys, from the second problem of a list, and what the draft then holds. */
static const char *const recalls[][2] = {
    {"n↑", "88x ≡ 1 (mod 105)"},
    {"n↑↑↑", "88x ≡ 1 (mod 105)"},
    {"n↓", ""},
    {"n3 7⏎n↑", "3 7"},
    {"n3 7⏎n4 9⏎n↑↑", "3 7"},
    {"n3 7⏎n4 9⏎n↑↑↑", "88x ≡ 1 (mod 105)"},
    {"n3 7⏎n4 9⏎n↑↑↓", "4 9"},
    {"n3 7⏎n4 9⏎←n↑↑", "4 9"},
    {"n3 7⏎n3 7⏎n↑↑", "88x ≡ 1 (mod 105)"},
    {"n3 7⏎n5 1↑↑↓↓", "5 1"},
    {"n3 7⏎n↑1↑↓", "3 71"},
    {"n3 7⏎n↑⌫8⏎n↑", "3 8"},
    {"n172u + 20v = 1000⏎n4 9⏎n↑↑", "172u + 20v = 1000"},
};

START_TEST(up_recalls_the_problem_on_screen_then_earlier_ones_and_loses_nothing) {
    struct app app;
    open_app(&app, "168 295\n88 105");
    send_keys(&app, pool_format(pool, "]%s", recalls[_i][0]));
    ck_assert_str_eq(view_field(&app).text, recalls[_i][1]);
    app_finish(&app);
}
END_TEST

START_TEST(the_latest_problems_can_be_recalled) {
    struct app app;
    open_app(&app, "1 100");
    for (int a = 2; a <= 60; a++)
        send_keys(&app, pool_format(pool, "n%d 100⏎", a));
    send_keys(&app, pool_format(pool, "n%s", repeated("↑", 60)));
    ck_assert_str_eq(view_field(&app).text, "12 100");
    app_finish(&app);
}
END_TEST

void add_trail_tests(TCase *tests) {
    tcase_add_loop_test(tests, going_to_any_stop_of_a_lesson_shows_what_walking_there_does, 0,
                        (int)lesson_count);
    tcase_add_test(tests, a_location_reads_as_it_was_written_and_nothing_else_does);
    tcase_add_test(tests, back_at_a_first_stop_returns_as_deep_as_the_trail_goes);
    tcase_add_test(tests, back_leaves_the_course_for_the_end_of_the_example);
    tcase_add_loop_test(tests, a_problem_of_ones_own_does_not_lose_the_lesson, 0, 6);
    tcase_add_test(tests, back_changes_no_preference_and_a_lesson_comes_back_in_the_new_language);
    tcase_add_test(tests, the_trail_keeps_the_latest_48);
    tcase_add_test(tests, each_problem_of_a_list_keeps_its_own_place);
    tcase_add_loop_test(tests, up_recalls_the_problem_on_screen_then_earlier_ones_and_loses_nothing,
                        0, COUNT_OF(recalls));
    tcase_add_test(tests, the_latest_problems_can_be_recalled);
}
