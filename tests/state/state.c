/* Commands and the places that they lead to, with no window. */
#include "driver.h"

#include "lessons/lessons.h"
#include "state/motion.h"
#include "view/header.h"
#include "view/story.h"

/* Each page's passages, with | before those that are new, then its picture and question. */
static const char *const stories[][2] = {
    {"> a\n\n> b\n", "0|0-2 "},
    {"> a\n::page\n::page\n> b\n", "0|0-1 3|3-4 "},
    {"> a\n::ask 1\n> b\n::ask 2\n", "0|0-2? 0|2-4? 0|4-4 "},
    {"> a\n::ring 5\n::page\n::ring 6\n::page\n> b\n", "0|0-1(5) 3|3-3(6) 5|5-6 "},
    {"::ring 5\n> a\n::ring 6\n> b\n", "0|0-2(5) 3|3-4(6) "},
    {"::ring 5\n::ask 1\n::ring 6\n> b\n", "0|0-2(5)? 0|2-4(6) "},
};

START_TEST(a_story_has_the_pages_that_its_author_gave_it) {
    struct working working =
        working_of(pool_format(pool, "%s3 7", stories[_i][0]), DAYAN_PACE_MIXED);
    const struct story_pages pages = pages_of_story(pool, working.problem.story);
    struct buffer scene_story = {0};
    for (const struct story_page *page = pages.all; page < pages.all + pages.count; page++)
        buffer_add(
            &scene_story,
            pool_format(pool, "%zu|%zu-%zu%s%s ", page->first, page->fresh, page->end,
                        page->picture ? pool_format(pool, "(%ld)", page->picture->numbers[0]) : "",
                        page->question ? "?" : ""));
    ck_assert_str_eq(pool_adopt(pool, &scene_story), stories[_i][1]);
    working_finish(&working);
}
END_TEST

static const char *place_of(const struct app *app) {
    static const char *const scenes[SCENE_COUNT] = {"story", "search", "working", "ending",
                                                    "close"};
    static const char *const landings[] = {"start", "answer", "end", "left"};
    const bool is_working = app->here.scene == SCENE_WORKING;
    return pool_format(pool, "%zu %s %s %s", app->here.problem, scenes[app->here.scene],
                       is_working ? decimal(dayan_board_index(working_board(&app->working)))
                                  : pool_format(pool, "%zu", app->here.page),
                       landings[app->arrival.landing]);
}

#define LESSON                                                                                     \
    "# A\n> a\n::page\n> b\n168 295\n::ending\n> c\n::page\n> d\n# B\n> e\n::page\n> f\n::open "   \
    "practice\n3 7"

static const char *const walks[][2] = {
    {"", "0 story 0 start"},           {"←", "0 story 0 start"},
    {"→", "0 story 1 start"},          {"→⇱", "0 story 0 start"},
    {"→→→", "0 working 1 start"},      {"→→→←", "0 working 0 end"},
    {"→→←", "0 story 1 end"},          {"⇲", "0 working 6 answer"},
    {"⇲↑", "0 working 5 answer"},      {"⇲→", "0 ending 0 start"},
    {"⇲→⇲", "0 ending 1 end"},         {"⇲→→→", "1 story 0 start"},
    {"]←", "0 story 0 end"},           {"⇲→→→←←←", "0 working 6 end"},
    {"]⇲", "1 story 1 end"},           {"]→→→→→←", "1 working 0 start"},
    {"⇲g4⏎", "0 working 4 start"},     {"⇲g9⏎", "0 working 6 answer"},
    {"⇲p", "0 working 0 start"},       {"p", "0 working 0 start"},
    {"⇲w", "0 working 6 start"},       {"→wd", "0 story 1 start"},
    {"o⏎o⇲⇱↓↓↓↑⏎⇞", "0 story 0 left"},
};

START_TEST(keys_lead_to_their_places) {
    struct app app;
    open_app(&app, LESSON);
    send_keys(&app, walks[_i][0]);
    ck_assert_str_eq(place_of(&app), walks[_i][1]);
    app_finish(&app);
}
END_TEST

START_TEST(forward_alone_goes_through_the_course) {
    enum { MOST_PRESSES = 2000 };
    struct app app;
    size_t closes = 0;
    open_app(&app, "3 7");
    app_do(&app, (struct command){ACTION_OPEN_LESSON, 0});
    for (int presses = 0; closes < lesson_count; presses++) {
        REQUIRE(presses < MOST_PRESSES, "stuck in %s", app.document->lesson->name);
        ck_assert_ptr_eq(app.document->lesson, &lessons[closes]);
        closes += app.here.scene == SCENE_CLOSE;
        send_keys(&app, "⇟");
    }
    app_finish(&app);
}
END_TEST

START_TEST(a_question_and_the_end_of_play_wait_for_the_front_end) {
    struct app app;
    open_app(&app, "> a\n::ask 1\n3 7");
    ck_assert_uint_eq(app_context(&app), ON_STORY_QUESTION | ON_BLANK_FIELD);
    app.has_more = true;
    ck_assert_uint_eq(app_context(&app), ON_STORY);

    send_keys(&app, "p");
    while (is_playing(&app))
        ck_assert(!app_set_time(&app, app_next_time(&app)));
    ck_assert(working_at_end(&app.working, DAYAN_FORWARD));
    app.has_more = true;
    ck_assert(app_set_time(&app, app.now + pause_between_moves(&app.player)));
    app.has_more = false;
    ck_assert_int_eq(app_next_time(&app), NEVER);
    app_finish(&app);
}
END_TEST

START_TEST(seeking_goes_to_the_nearest_board_but_not_in_practice) {
    static const int32_t cases[][2] = {
        {0, 0}, {83000, 0}, {84000, 1}, {500000, 3}, {SEEK_RANGE, 6}};
    struct app app;
    open_app(&app, "168 295");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        app_do(&app, (struct command){ACTION_SEEK, cases[i][0]});
        ck_assert_int_eq(mpz_get_si(dayan_board_index(working_board(&app.working))), cases[i][1]);
    }
    send_keys(&app, "e");
    app_do(&app, (struct command){ACTION_SEEK, SEEK_RANGE});
    ck_assert(working_at_end(&app.working, DAYAN_BACK));
    app_finish(&app);
}
END_TEST

START_TEST(only_the_end_of_practice_makes_up_another_problem) {
    static const struct {
        const char *keys;
        int level;
    } cases[] = {{"⇲→", 0}, {"e←", 0}, {"e→", 0}, {"e→←", 0}, {"e→→", 1}, {"e→⏎", 1}, {"e→+", 2}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct app app;
        open_app(&app, "1 7");
        send_keys(&app, cases[i].keys);
        ck_assert_int_eq(app.here.source->worksheet.level, cases[i].level);
        app_finish(&app);
    }
}
END_TEST

START_TEST(a_story_moves_only_on_to_a_new_picture_and_frames_keep_to_a_grid) {
    static const bool moves[] = {true, false, false};
    struct app app;
    open_app(&app, "> a\n::page\n::ring 5 2\n::ask 1\n::page\n> b\n3 7");
    app_set_time(&app, 1001);
    for (size_t page = 0; page < COUNT_OF(moves); page++) {
        send_keys(&app, "→");
        ck_assert_int_eq(app_next_time(&app) != NEVER, moves[page]);
    }
    send_keys(&app, "←");
    ck_assert_int_eq(app_next_time(&app), NEVER);
    send_keys(&app, "←←→");
    app_set_time(&app, 1021);
    ck_assert_int_eq(app_next_time(&app), 1033);
    app_finish(&app);
}
END_TEST

static const struct {
    const char *keys;
    bool goes_on;
} during_play[] = {{"!", true},  {"+", true},  {"⇥", true}, {"t", true},  {"z", true},
                   {"w", true},  {"d", true},  {"m", true}, {"p", false}, {"→", false},
                   {"?", false}, {"c", false}, {"e", false}};

START_TEST(only_a_change_of_view_lets_play_go_on) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, pool_format(pool, "p%s", during_play[_i].keys));
    ck_assert_int_eq(is_playing(&app), during_play[_i].goes_on);
    app_finish(&app);
}
END_TEST

START_TEST(coming_on_to_a_board_is_no_move_and_so_is_still) {
    struct app app;
    open_app(&app, "x = 2 mod 3, x = 3 mod 5");
    send_keys(&app, "g4⏎←→");
    ck_assert_int_eq(app_next_time(&app), NEVER);
    send_keys(&app, "→");
    ck_assert_int_ne(app_next_time(&app), NEVER);
    app_finish(&app);
}
END_TEST

static const char *scene_text(const struct app *app) {
    const struct story_view story = view_story(app);
    struct buffer text = {0};
    for (size_t i = 0; i < story.pages[story.page].end; i++)
        buffer_add_item(&text, "\n", view_block(pool, app, i).words.text);
    return pool_adopt(pool, &text);
}

/* Lesson 4 has two problems, and begins a part. */
START_TEST(a_lesson_is_entered_at_its_near_end_and_its_close_names_a_new_part) {
    struct app app;
    open_app(&app, "3 7");
    open_location(&app, (struct location){.source = source_of_lesson(lesson_named("first-board"))},
                  true);
    send_keys(&app, "←");
    ASSERT_HAS(scene_text(&app), "A new part begins: Finding one.");
    send_keys(&app, "→");
    ASSERT_HAS(view_header(pool, &app, DETAIL_ALL).title, "1/2");
    go_to_depth(&app, 0);
    open_location(&app, (struct location){.source = source_of_lesson(lesson_named("example"))},
                  true);
    send_keys(&app, "←");
    ASSERT_HAS(view_header(pool, &app, DETAIL_ALL).title, "2/2");
    ASSERT_HAS(scene_text(&app), "the end of lesson 4 of");
    ASSERT_LACKS(scene_text(&app), "A new part");
    app_finish(&app);
}
END_TEST

void add_state_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_story_has_the_pages_that_its_author_gave_it, 0, COUNT_OF(stories));
    tcase_add_loop_test(tests, keys_lead_to_their_places, 0, COUNT_OF(walks));
    tcase_add_test(tests, forward_alone_goes_through_the_course);
    tcase_add_test(tests, a_question_and_the_end_of_play_wait_for_the_front_end);
    tcase_add_test(tests, only_the_end_of_practice_makes_up_another_problem);
    tcase_add_test(tests, a_story_moves_only_on_to_a_new_picture_and_frames_keep_to_a_grid);
    tcase_add_test(tests, seeking_goes_to_the_nearest_board_but_not_in_practice);
    tcase_add_loop_test(tests, only_a_change_of_view_lets_play_go_on, 0, COUNT_OF(during_play));
    tcase_add_test(tests, coming_on_to_a_board_is_no_move_and_so_is_still);
    tcase_add_test(tests, a_lesson_is_entered_at_its_near_end_and_its_close_names_a_new_part);
}
