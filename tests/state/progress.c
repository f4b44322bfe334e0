/* The kept place and the ticks, with a store in memory. */
#include "driver.h"

#include "lessons/lessons.h"
#include "state/bookmark.h"
#include "state/course.h"
#include "view/header.h"
#include "view/offers.h"
#include "view/panels/lessons.h"
#include "view/working/sentences.h"

static char kept[4096];
static bool is_writable;

static bool revise_kept(reviser *revise, void *context) {
    const char *revised = revise(context, kept);
    if (revised && is_writable)
        snprintf(kept, sizeof kept, "%s", revised);
    return !revised || is_writable;
}

static void keep(const char *text) {
    is_writable = true;
    snprintf(kept, sizeof kept, "%s", text);
}

static void start(struct app *app, bool continues) {
    app_init(
        app, document_of("168 295"),
        (struct settings){
            .picture = NO_PICTURE, .greets = true, .continues = continues, .store = revise_kept});
    recall_progress(app);
}

static void finish_lesson(struct app *app, const char *name) {
    open_lesson(app, lesson_named(name));
    while (app->scene != SCENE_LESSON_END)
        send_keys(app, "→");
}

/* The row to continue, the lessons that are ticked, and any remark. */
static const char *list_of_lessons(const struct app *app) {
    const struct lessons_view view = view_lessons(pool, app);
    struct buffer text = {0};
    for (size_t i = 0; i < view.count; i++) {
        if (view.all[i].is_done || !*view.all[i].name)
            buffer_add_item(&text, "; ", *view.all[i].name ? view.all[i].name : view.all[i].title);
    }
    if (view.remark)
        buffer_add_item(&text, "; ", view.remark);
    return pool_adopt(pool, &text);
}

/* Version 1: every later release reads this the same way. */
static const char VERSION_1[] = "dayan progress 1\n"
                                "place three 1 working 6 1 0 0 1\n"
                                "done remainders\n"
                                "done sunzi\n";

START_TEST(the_first_version_is_read_and_written) {
    struct app app;
    keep(VERSION_1);
    start(&app, true);
    ck_assert_str_eq(list_of_lessons(&app),
                     "Continue lesson 14: Three congruences: your turn; remainders; sunzi");
    ck_assert_str_eq(app.document.lesson->name, "three");
    ck_assert_str_eq(progress_text(pool, &app.course.progress), VERSION_1);
    keep("dayan progress 1\nplace example 1 working 0 0 3 2 0\n");
    app_finish(&app);
    start(&app, true);
    ASSERT_NUMBER(dayan_board_cell(working_board(&app.working), DAYAN_LOWER, DAYAN_RIGHT), "45");
    app_finish(&app);
}
END_TEST

START_TEST(every_stop_of_the_course_can_be_come_back_to) {
    struct app app;
    keep("");
    start(&app, true);
    for (send_keys(&app, "→");
         lesson_number(app.document.lesson) < lesson_count || app.scene != SCENE_LESSON_END;
         send_keys(&app, "→")) {
        struct app later;
        start(&later, true);
        const struct bookmark here = bookmark_of(&app);
        const struct bookmark there = bookmark_of(&later);
        REQUIRE(is_same_bookmark(&here, &there) &&
                    later.practice_step_number == app.practice_step_number,
                "not back at %s", kept);
        app_finish(&later);
    }
    ck_assert_uint_eq(occurrences(kept, "done "), lesson_count);
    app_finish(&app);
}
END_TEST

START_TEST(the_example_offers_the_course_and_leads_on_to_it) {
    struct app app;
    keep(_i ? "dayan progress 1\nplace gcd 1 story 1\n" : "");
    start(&app, false);
    const struct sentences_view first = view_sentences(pool, &app, 9, false);
    ASSERT_HAS(first.all[first.count - 1].text, _i ? "r to continue lesson 9" : "o for lesson 1");
    send_keys(&app, "⇟⇟⇟⇟⇟⇟");
    ck_assert_ptr_null(app.document.lesson);
    send_keys(&app, "⇟");
    ck_assert(app.document.lesson == lesson_named(_i ? "gcd" : "remainders") &&
              app.story_page == (size_t)_i);
    app_finish(&app);
}
END_TEST

START_TEST(a_problem_of_ones_own_does_not_lose_the_lesson) {
    static const char *const ways_back[] = {"r", "o⏎", "⇲→", "n4 9⏎⇲→"};
    struct app app;
    keep("");
    is_writable = false;
    start(&app, true);
    send_keys(&app, "→→n3 7⏎");
    ck_assert_ptr_null(app.document.lesson);
    send_keys(&app, ways_back[_i]);
    ck_assert(app.document.lesson == lessons && app.story_page == 2);
    app_finish(&app);
}
END_TEST

START_TEST(a_lesson_is_ticked_at_its_end_and_not_by_backing_into_it) {
    struct app app;
    keep("");
    start(&app, false);
    open_lesson(&app, lesson_named("rods"));
    send_keys(&app, "m←");
    ck_assert(app.document.lesson == lessons && app.scene == SCENE_LESSON_END);
    ASSERT_LACKS(kept, "done");
    finish_lesson(&app, "gcd");
    ck_assert_str_eq(kept, "dayan progress 1\nplace gcd 1 end 0 0 0 0 0\ndone gcd\n");
    app_finish(&app);
}
END_TEST

START_TEST(a_typed_word_forgets_it_all_and_a_key_brings_it_back) {
    struct app app;
    keep(VERSION_1);
    start(&app, true);
    send_keys(&app, "?ox Forget ⏎");
    ck_assert_str_eq(kept, "dayan progress 1\n");
    ck_assert_str_eq(list_of_lessons(&app),
                     "Your place and ticks are forgotten. To undo that, press x now.");
    send_keys(&app, "x");
    ck_assert_str_eq(kept, VERSION_1);
    send_keys(&app, "xforget⏎⎋q");
    ck_assert(app.quit);
    ck_assert_str_eq(kept, "dayan progress 1\n");
    app_finish(&app);
}
END_TEST

static const char *const stray_keys[] = {"ox⏎",       "oxx⏎",         "oxy⏎",
                                         "oxforget⎋", "oxforget it⏎", "oxforgetting⏎",
                                         "ox⇟⇟ ⏎",    "oxforget⎋x⏎",  "x=2mod3,x=3mod5⏎"};

START_TEST(stray_keys_forget_nothing) {
    struct app app;
    keep(VERSION_1);
    start(&app, false);
    send_keys(&app, stray_keys[_i]);
    ck_assert_int_eq(app.panel, PANEL_LESSONS);
    ck_assert_str_eq(kept, VERSION_1);
    app_finish(&app);
}
END_TEST

START_TEST(two_windows_keep_each_others_ticks_and_forgetting) {
    struct app one;
    struct app other;
    keep("");
    start(&one, false);
    start(&other, false);
    finish_lesson(&one, "rods");
    finish_lesson(&other, "gcd");
    send_keys(&one, "o");
    ck_assert_str_eq(list_of_lessons(&one), "Continue lesson 2: Reading rods; rods; gcd");
    send_keys(&one, "xforget⏎");
    send_keys(&other, "→");
    ASSERT_LACKS(kept, "done");
    app_finish(&one);
    app_finish(&other);
}
END_TEST

START_TEST(newer_or_unwritable_progress_is_left_alone_and_that_is_said) {
    static const char *const texts[] = {"dayan progress 2\ndone rods\n",
                                        "dayan progress 1\ndone rods\n"};
    struct app app;
    keep(texts[_i]);
    is_writable = _i == 0;
    start(&app, true);
    finish_lesson(&app, "gcd");
    send_keys(&app, "o");
    ASSERT_HAS(list_of_lessons(&app),
               _i ? "divisor; rods; gcd; Progress cannot be saved" : "divisor; gcd; A newer dayan");
    send_keys(&app, "x");
    ck_assert_str_eq(kept, texts[_i]);
    app_finish(&app);
}
END_TEST

/* False if that progress has been seen before. */
static bool note_as_seen(struct buffer *seen, struct progress progress) {
    const char *text = pool_format(pool, "[%s]", progress_text(pool, &progress));
    const bool is_new = !strstr(buffer_text(seen), text);
    buffer_add(seen, is_new ? text : "");
    return is_new;
}

/* Opening a lesson is slow, so texts that read alike are opened once. */
START_TEST(spoilt_progress_never_stops_the_course) {
    static const char *const words[] = {"place",
                                        "done",
                                        "sunzi",
                                        "rsa",
                                        "bricks",
                                        "remainders",
                                        "working",
                                        "story",
                                        "ending",
                                        "end",
                                        "search",
                                        "0",
                                        "1",
                                        "1",
                                        "2",
                                        "8",
                                        "13",
                                        "-1",
                                        "99999999999999999999",
                                        "\n",
                                        "\xff"};
    struct buffer readings = {0};
    for (int round = 0; round < 2000; round++) {
        struct buffer text = {0};
        buffer_add(&text, round % 10 ? "dayan progress 1\nplace" : "");
        for (int i = 0; i < 10; i++) {
            /* Most rounds keep a lesson, a problem and a scene, so that the numbers are tried. */
            const long sound[] = {2 + random_below(4), 13 + random_below(2),
                                  6 + random_below(round % 2 ? 5 : 1)};
            buffer_add_item(&text, " ",
                            words[i < 3 && round % 5 ? sound[i] : random_below(COUNT_OF(words))]);
        }
        keep(pool_adopt(pool, &text));
        struct progress progress;
        REQUIRE(progress_read(&progress, kept), "%s was taken for a later version", kept);
        if (!note_as_seen(&readings, progress))
            continue;
        struct app app;
        start(&app, true);
        send_keys(&app, "→←←→");
        REQUIRE(app.document.lesson && has_scene(&app, app.scene), "after %s", kept);
        app_finish(&app);
        pool_clear(pool);
    }
    buffer_finish(&readings);
}
END_TEST

START_TEST(a_place_with_no_subtractions_is_after_its_whole_division) {
    struct app app;
    keep("dayan progress 1\nplace example 1 working 0 0 2 0 0\n");
    start(&app, true);
    ck_assert_str_eq(view_header(pool, &app, DETAIL_LEAST).status, "2/6");
    app_finish(&app);
}
END_TEST

START_TEST(starting_in_the_kept_lesson_keeps_the_place_and_another_lesson_takes_it) {
    static const char *const places[][2] = {{"rods", "place rods 1 story 1"},
                                            {"gcd", "place gcd 1 story 0"}};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        struct document document;
        struct app app;
        keep("dayan progress 1\nplace rods 1 story 1\n");
        lesson_open(lesson_named(places[i][0]), &document);
        app_init(&app, document, (struct settings){.picture = NO_PICTURE, .store = revise_kept});
        recall_progress(&app);
        send_keys(&app, "?");
        ASSERT_HAS(kept, places[i][1]);
        app_finish(&app);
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

START_TEST(a_kept_place_is_offered_in_the_footer_and_over_the_first_lesson) {
    struct app app;
    keep(VERSION_1);
    start(&app, false);
    ck_assert_int_eq(rank_of_offer(&app, "continue"), RANK_IMPORTANT);
    send_keys(&app, "o↓⏎");
    ASSERT_HAS(kept, "place remainders 1 story 0");
    app_finish(&app);
}
END_TEST

START_TEST(a_tick_that_could_not_be_saved_is_saved_later) {
    struct app app;
    keep("");
    is_writable = false;
    start(&app, false);
    finish_lesson(&app, "rods");
    is_writable = true;
    send_keys(&app, "o");
    ASSERT_HAS(list_of_lessons(&app), "; rods; Progress cannot be saved");
    send_keys(&app, "⎋←");
    ck_assert_str_eq(list_of_lessons(&app), "Continue lesson 2: Reading rods; rods");
    ASSERT_HAS(kept, "done rods");
    app_finish(&app);
}
END_TEST

void add_progress_tests(TCase *tests) {
    tcase_add_test(tests, the_first_version_is_read_and_written);
    tcase_add_test(tests, every_stop_of_the_course_can_be_come_back_to);
    tcase_add_loop_test(tests, the_example_offers_the_course_and_leads_on_to_it, 0, 2);
    tcase_add_loop_test(tests, a_problem_of_ones_own_does_not_lose_the_lesson, 0, 4);
    tcase_add_test(tests, a_lesson_is_ticked_at_its_end_and_not_by_backing_into_it);
    tcase_add_test(tests, a_typed_word_forgets_it_all_and_a_key_brings_it_back);
    tcase_add_loop_test(tests, stray_keys_forget_nothing, 0, COUNT_OF(stray_keys));
    tcase_add_test(tests, two_windows_keep_each_others_ticks_and_forgetting);
    tcase_add_loop_test(tests, newer_or_unwritable_progress_is_left_alone_and_that_is_said, 0, 2);
    tcase_add_test(tests, spoilt_progress_never_stops_the_course);
    tcase_add_test(tests, a_place_with_no_subtractions_is_after_its_whole_division);
    tcase_add_test(tests, starting_in_the_kept_lesson_keeps_the_place_and_another_lesson_takes_it);
    tcase_add_test(tests, a_kept_place_is_offered_in_the_footer_and_over_the_first_lesson);
    tcase_add_test(tests, a_tick_that_could_not_be_saved_is_saved_later);
}
