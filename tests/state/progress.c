/* The kept places and ticks, and their text, with a store in memory. */
#include "driver.h"

#include "lessons/lessons.h"
#include "location/kept.h"
#include "view/header.h"
#include "view/offers.h"

static void start_and_continue(struct app *app) {
    start(app);
    send_keys(app, "r");
}

static const char *where_continue_leads(void) {
    struct app app;
    start_and_continue(&app);
    const char *where = where_is(&app);
    app_finish(&app);
    return where;
}

static void show_to_close(struct app *app, const char *name) {
    open_named_lesson(app, name);
    while (app->here.scene != SCENE_CLOSE)
        send_keys(app, "→");
}

static void finish_lesson(struct app *app, const char *name) {
    open_named_lesson(app, name);
    answer_to_close(app);
}

/* Every later release reads these two the same way. */
static const char VERSION_1[] = "dayan progress 1\n"
                                "place three 1 working 6 1 0 0 1\n"
                                "done remainders\n"
                                "done sunzi\n";
static const char VERSION_2[] = "dayan progress 2\n"
                                "done remainders\n"
                                "seen rods\n"
                                "watched worksheet-2-1-7 1 21\n"
                                "record worksheet-2-1-7 1 10r 11h 11r 12m 12r 20s 20r\n"
                                "place worksheet-2-1-7 2 working-0-0-0-0-0-1-1-1-1-2\n"
                                "place example 1 working-0-0-0-0-0-3-2\n"
                                "continue example\n";

START_TEST(the_first_version_opens_whole_and_is_written_as_the_latest) {
    struct app app;
    keep(VERSION_1);
    start_and_continue(&app);
    ASSERT_HAS(words_shown(&app), "What is it for row 2?");
    send_keys(&app, "⎋o");
    ASSERT_HAS(words_shown(&app), "2 of 33 done|\nContinue lesson 14: Three congruences");
    ASSERT_HAS(kept.text, "dayan progress 4\n");
    ASSERT_HAS(kept.text, "\ndone remainders\ndone sunzi\n");
    app_finish(&app);
}
END_TEST

/* A place of version 1, and what its release showed there. */
static const char *const old_places[][2] = {
    {"example 1 working 0 0 3 2 0", "86 − 41 = 45"},
    {"example 1 working 0 0 2 0 0", "168 − 127 = 41"},
    {"first-board 2 working 0 0 1 1 1", "How many times will"},
    {"first-board 2 working 0 0 1 1 0", "7 − 5 = 2"},
    {"first-board 1 story 1 0 0 0 0", "It is 3."},
    {"check 1 ending 0 0 0 0 0", "That is Qin's method"},
    {"gcd 1 end 0 0 0 0 0", "end of lesson 9"},
};

START_TEST(each_sort_of_old_place_opens_where_it_did) {
    struct app app;
    keep(pool_format(pool, "dayan progress 1\nplace %s\n", old_places[_i][0]));
    start_and_continue(&app);
    ASSERT_HAS(words_shown(&app), old_places[_i][1]);
    app_finish(&app);
}
END_TEST

START_TEST(the_second_version_opens_whole) {
    struct app app;
    keep(VERSION_2);
    start_and_continue(&app);
    ASSERT_NUMBER(dayan_board_cell(working_board(&app.working), DAYAN_LOWER, DAYAN_RIGHT), "45");
    send_keys(&app, "o");
    ASSERT_HAS(words_shown(&app), "Remainders on a ring ✓\nReading rods: seen\n");
    open_worksheet(&app, 2, 1);
    ck_assert_uint_eq(kept_place(&app.progress, app.here.source).stop.times, 2);
    send_keys(&app, "]]");
    ASSERT_HAS(words_shown(&app), ": 1 of 7 right, 1 with a hint, 1 wrong, 2 shown, 2 not tried");
    app_finish(&app);
}
END_TEST

static const char *const as_people_save_it[] = {
    "\uFEFFdayan progress 1\ndone rods\n", "\n \ndayan progress 1\ndone rods\n",
    "dayan progress 4\r\n\r\ndone rods\r\n", "dayan progress 3\rdone rods",
    "  Dayan  Progress 2 \n\tdone\tRods \n\n"};

START_TEST(marks_blank_lines_and_line_ends_lose_no_tick) {
    struct app app;
    keep(as_people_save_it[_i]);
    start(&app);
    send_keys(&app, "→");
    ck_assert_ptr_null(view_notice(&app).text);
    ASSERT_HAS(kept.text, "dayan progress 4\ndone rods\nwatched ");
    app_finish(&app);
}
END_TEST

static const char *const left_alone[][2] = {
    {"dayan progress 5\ndone rods\n", "A newer dayan kept the progress here"},
    {"dayan progress 4\ndone rods\nplace gcd\n", "damaged"},
    {"dayan progress 1\ndone rods\nwhat is this\n", "damaged"},
    {"dayan progress 1\ndone rods\nplace gcd\u00A01 story 1 0 0 0 0\n", "damaged"},
    {"done rods\n", "damaged"},
    {"dayan progress 4\ndone rods\n", "Progress cannot be saved here. (here)"},
};

START_TEST(newer_spoilt_or_unwritable_progress_is_left_alone_and_that_is_said_at_once) {
    struct app app;
    keep(left_alone[_i][0]);
    kept.is_read_only = _i == 5;
    start(&app);
    send_keys(&app, "→");
    ck_assert_str_eq(view_notice(&app).label, "Not saved.");
    ASSERT_HAS(view_notice(&app).text, left_alone[_i][1]);
    send_keys(&app, "→");
    ck_assert_ptr_null(view_notice(&app).text);

    finish_lesson(&app, "gcd");
    send_keys(&app, "o");
    ASSERT_HAS(words_shown(&app), left_alone[_i][1]);
    ASSERT_HAS(words_shown(&app), _i == 0 || _i == 4 ? "1 of 33 done" : "2 of 33 done");
    ck_assert_str_eq(kept.text, left_alone[_i][0]);
    send_keys(&app, "xforget⏎");
    ck_assert_str_eq(kept.text, _i == 0 || _i == 5 ? left_alone[_i][0] : "dayan progress 4\n");
    app_finish(&app);
}
END_TEST

START_TEST(what_could_not_be_saved_is_saved_later) {
    struct app app;
    keep("");
    kept.is_read_only = true;
    start(&app);
    finish_lesson(&app, "rods");
    keep("dayan progress 4\ndone gcd\n");
    send_keys(&app, "o");
    ASSERT_HAS(words_shown(&app), "2 of 33 done|\n");
    ASSERT_HAS(kept.text, "done gcd");
    ASSERT_HAS(kept.text, "done rods");
    app_finish(&app);
}
END_TEST

START_TEST(a_lesson_is_done_when_answered_and_seen_when_shown_but_not_by_backing_in) {
    struct app app;
    keep("dayan progress 4\ncontinue rods\n");
    app_init(&app, (struct settings){.store = revise_kept});
    open_location(&app, place_in_course(&app.progress), false);
    send_keys(&app, "←");
    ck_assert_str_eq(where_is(&app), "remainders 1 end");
    ck_assert_int_eq(tick_of(&app.progress, lessons), TICK_NONE);

    show_to_close(&app, "gcd");
    ASSERT_HAS(words_shown(&app), "A lesson is ticked once");
    ck_assert_int_eq(tick_of(&app.progress, lesson_named("gcd")), TICK_SEEN);
    finish_lesson(&app, "gcd");
    ASSERT_LACKS(words_shown(&app), "A lesson is ticked once");
    show_to_close(&app, "gcd");
    ck_assert_int_eq(tick_of(&app.progress, lesson_named("gcd")), TICK_DONE);
    app_finish(&app);
}
END_TEST

START_TEST(looking_is_not_moving_and_answering_is) {
    struct app app;
    keep("");
    start(&app);
    open_named_lesson(&app, "first-board");
    send_keys(&app, "3⏎→");
    const char *worked = where_is(&app);
    open_named_lesson(&app, "sunzi");
    send_keys(&app, "→→→");
    const char *looked = where_is(&app);
    ck_assert_str_eq(where_continue_leads(), worked);

    open_named_lesson(&app, "first-board");
    ck_assert_str_eq(where_is(&app), worked);
    ASSERT_HAS(view_notice(&app).text, "You left off here.");
    open_named_lesson(&app, "first-board");
    ck_assert_str_eq(where_is(&app), "first-board 1 story");
    ck_assert_str_eq(where_continue_leads(), worked);

    open_named_lesson(&app, "sunzi");
    ck_assert_str_eq(where_is(&app), looked);
    answer_up_to(&app, ON_STORY_QUESTION);
    send_keys(&app, "⇥");
    ck_assert_str_eq(where_continue_leads(), where_is(&app));
    app_finish(&app);
}
END_TEST

START_TEST(the_place_follows_back_and_on_to_the_next_lesson) {
    struct app app;
    keep("");
    start_and_continue(&app);
    send_keys(&app, "→→←");
    ck_assert_str_eq(where_continue_leads(), "remainders 1 story-1");
    answer_to_close(&app);
    send_keys(&app, "→");
    ck_assert_str_eq(where_continue_leads(), "rods 1 story");
    app_finish(&app);
}
END_TEST

START_TEST(an_older_window_keeps_and_continues_the_newest_work) {
    struct app old;
    struct app new;
    keep("");
    start_and_continue(&old);
    start_and_continue(&new);
    finish_lesson(&new, "gcd");
    open_named_lesson(&new, "first-board");
    send_keys(&new, "3⏎");
    send_keys(&old, "→");
    ck_assert_str_eq(where_continue_leads(), where_is(&new));
    app_do(&old, (struct command){ACTION_CONTINUE, FORWARD});
    ck_assert_str_eq(where_is(&old), where_is(&new));
    ck_assert_int_eq(tick_of(&old.progress, lesson_named("gcd")), TICK_DONE);

    app_do(&new, (struct command){ACTION_OPEN, PANEL_LESSONS});
    send_keys(&new, "xforget⏎");
    send_keys(&old, "→");
    ASSERT_LACKS(kept.text, "done");
    app_finish(&old);
    app_finish(&new);
}
END_TEST

START_TEST(a_typed_word_forgets_it_all_and_a_key_brings_it_back) {
    struct app app;
    keep(VERSION_2);
    start(&app);
    send_keys(&app, "?ox Forget ⏎");
    ck_assert_str_eq(kept.text, "dayan progress 4\n");
    ASSERT_HAS(words_shown(&app), "Your progress is forgotten. Press x now to bring it back.");
    send_keys(&app, "x");
    ck_assert_str_eq(kept.text, replaced(VERSION_2, "progress 2", "progress 4"));
    send_keys(&app, "xforget⏎⎋q");
    ck_assert(app.quit);
    ck_assert_str_eq(kept.text, "dayan progress 4\n");
    app_finish(&app);
}
END_TEST

static const char *const stray_keys[] = {"ox⏎",       "oxx⏎",         "oxy⏎",
                                         "oxforget⎋", "oxforget it⏎", "oxforgetting⏎",
                                         "ox⇟⇟ ⏎",    "oxforget⎋x⏎",  "x=2mod3,x=3mod5⏎"};

START_TEST(stray_keys_forget_nothing) {
    struct app app;
    keep(VERSION_1);
    start(&app);
    send_keys(&app, stray_keys[_i]);
    ck_assert_int_eq(app.panel, PANEL_LESSONS);
    ck_assert_str_eq(kept.text, VERSION_1);
    app_finish(&app);
}
END_TEST

START_TEST(a_full_record_drops_the_oldest_work_that_is_not_the_course) {
    struct buffer text = {0};
    buffer_add(&text, "dayan progress 4\ndone rods\nrecord sunzi 1 10r\n");
    for (int i = 0; text.length < LONGEST_FACTS; i++)
        buffer_add(&text, pool_format(pool, "record text-%d 1 10r 11r 12r\n", i));
    struct app app;
    keep(pool_adopt(pool, &text));
    start(&app);
    send_keys(&app, "→");
    ck_assert(strlen(kept.text) <= LONGEST_FACTS && strlen(kept.text) > LONGEST_FACTS - 100);
    REQUIRE(strstr(kept.text, "\ndone rods\nrecord sunzi 1 10r\n") &&
                !strstr(kept.text, "text-0 ") && strstr(kept.text, "text-9 ") &&
                strstr(kept.text, "\nplace text-"),
            "%.200s", kept.text);
    app_finish(&app);

    keep(pool_format(pool, "dayan progress 4\n%s", repeated("done rods\n", LONGEST_STORED / 10)));
    start(&app);
    ASSERT_HAS(buffer_text(&app.progress.trouble), "damaged");
    app_finish(&app);
}
END_TEST

START_TEST(a_saved_file_adds_to_the_progress_and_changes_no_outcome) {
    static const char file[] =
        "dayan progress 4\ndone gcd\nrecord a 1 10r 11r\nwatched a 1 5\nwatched a 2 30\n";
    struct progress progress;
    keep("dayan progress 4\ndone rods\nrecord a 1 10m\nwatched a 1 9\nwatched a 2 4\n");
    progress_init(&progress, revise_kept);
    struct buffer facts = {0};
    facts_read(&facts, file, strlen(file));
    ck_assert(progress_import(&progress, &facts));
    facts_read(&facts, "3 7", 3);
    ck_assert(!progress_import(&progress, &facts));
    buffer_finish(&facts);
    progress_save(&progress);
    ck_assert_str_eq(kept.text, "dayan progress 4\ndone rods\ndone gcd\nrecord a 1 10m 10r 11r\n"
                                "watched a 1 9\nwatched a 2 30\n");
    progress_finish(&progress);
}
END_TEST

START_TEST(any_place_at_all_opens_somewhere_in_its_lesson) {
    static const char *const names[] = {"sunzi", "bricks", "remainders", "three", "yarrow"};
    static const char *const scenes[] = {"working", "working", "working", "story",
                                         "ending",  "end",     "search",  "x"};
    static const long bounds[] = {3, 3, 128, 15, 3, 4, 4, 3, 3, 4};
    for (int round = 0; round < 200; round++) {
        const char *name = names[random_below(COUNT_OF(names))];
        const char *stop = scenes[random_below(COUNT_OF(scenes))];
        for (size_t i = 0; i < COUNT_OF(bounds); i++)
            stop = random_below(50) ? pool_format(pool, "%s-%ld", stop, random_below(bounds[i]))
                                    : pool_format(pool, "%s-99999999999999999999", stop);
        const char *text = pool_format(pool, "dayan progress 4\ncontinue %s\nplace %s %ld %s\n",
                                       name, name, random_below(5) ? 1 : random_below(4), stop);
        struct app app;
        keep(text);
        start_and_continue(&app);
        REQUIRE(app.document->lesson == lesson_named(name) && has_scene(&app, app.here.scene), "%s",
                text);
        for (const char *keys = "→←←→"; *keys;) {
            REQUIRE(*words_shown(&app), "%s", text);
            app_do(&app, command_for_key(app_context(&app), next_key(&keys)));
        }
        app_finish(&app);
        pool_clear(pool);
    }
}
END_TEST

static enum rank rank_of_offer(const struct app *app, const char *word) {
    const struct offers_view offers = view_offers(pool, app);
    for (size_t i = 0; i < offers.count; i++) {
        if (strcmp(offers.all[i].word, word) == 0)
            return offers.all[i].rank;
    }
    return RANK_HIDDEN;
}

START_TEST(the_example_offers_the_course_and_an_aside_the_way_back) {
    struct app app;
    keep(_i ? "dayan progress 1\nplace gcd 1 story 1\n" : "");
    start(&app);
    ASSERT_HAS(words_shown(&app), _i ? "r to continue lesson 9" : "o for lesson 1");
    ck_assert_int_eq(rank_of_offer(&app, "continue"), _i ? RANK_IMPORTANT : RANK_HIDDEN);
    ck_assert_int_eq(rank_of_offer(&app, "go back"), RANK_HIDDEN);
    send_keys(&app, "⇟⇟⇟⇟⇟⇟⇟");
    ck_assert_str_eq(where_is(&app), _i ? "gcd 1 story-1" : "remainders 1 story");
    open_text(&app, document_of("3 7"));
    ck_assert_int_eq(rank_of_offer(&app, "go back"), RANK_IMPORTANT);
    ck_assert(view_mode(&app).invitation == ACTION_GO_BACK);
    ck_assert_uint_eq(view_mode(&app).invitation_lesson, _i ? 9 : 1);
    app_finish(&app);
}
END_TEST

void add_progress_tests(TCase *tests) {
    tcase_add_test(tests, the_first_version_opens_whole_and_is_written_as_the_latest);
    tcase_add_loop_test(tests, each_sort_of_old_place_opens_where_it_did, 0, COUNT_OF(old_places));
    tcase_add_test(tests, the_second_version_opens_whole);
    tcase_add_loop_test(tests, marks_blank_lines_and_line_ends_lose_no_tick, 0,
                        COUNT_OF(as_people_save_it));
    tcase_add_loop_test(tests,
                        newer_spoilt_or_unwritable_progress_is_left_alone_and_that_is_said_at_once,
                        0, COUNT_OF(left_alone));
    tcase_add_test(tests, what_could_not_be_saved_is_saved_later);
    tcase_add_test(tests, a_lesson_is_done_when_answered_and_seen_when_shown_but_not_by_backing_in);
    tcase_add_test(tests, looking_is_not_moving_and_answering_is);
    tcase_add_test(tests, the_place_follows_back_and_on_to_the_next_lesson);
    tcase_add_test(tests, an_older_window_keeps_and_continues_the_newest_work);
    tcase_add_test(tests, a_typed_word_forgets_it_all_and_a_key_brings_it_back);
    tcase_add_loop_test(tests, stray_keys_forget_nothing, 0, COUNT_OF(stray_keys));
    tcase_add_test(tests, a_full_record_drops_the_oldest_work_that_is_not_the_course);
    tcase_add_test(tests, a_saved_file_adds_to_the_progress_and_changes_no_outcome);
    tcase_add_test(tests, any_place_at_all_opens_somewhere_in_its_lesson);
    tcase_add_loop_test(tests, the_example_offers_the_course_and_an_aside_the_way_back, 0, 2);
}
