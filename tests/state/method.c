/* Changing method, and practising in either. */
#include "state/driver.h"

#include "lessons/lessons.h"
#include "location/kept.h"
#include "view/working/working.h"

#define SYSTEM "x = 3 mod 7, x = 4 mod 9, x = 5 mod 11"

START_TEST(a_change_of_method_keeps_the_division_and_changing_back_keeps_the_line) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, "↓↓a");
    ASSERT_HAS(words_shown(&app), "168 = 1 × 127 + 41");
    send_keys(&app, "→a");
    ASSERT_NUMBER(dayan_board_cell(working_board(&app.working), DAYAN_LOWER, DAYAN_RIGHT), "4");
    ck_assert_int_eq(dayan_board_pace(working_board(&app.working)), DAYAN_PACE_MIXED);
    ck_assert_int_eq(app.preferences.method, METHOD_UNSET);
    send_keys(&app, "a→→→→");
    const char *line = words_shown(&app);
    send_keys(&app, "a");
    ASSERT_HAS(words_shown(&app), "the upper left");
    send_keys(&app, "a");
    ck_assert_str_eq(words_shown(&app), line);
    send_keys(&app, "n17 43⏎");
    ck_assert(app.working.is_textbook);
    send_keys(&app, "←");
    ck_assert_str_eq(words_shown(&app), line);
    app_finish(&app);
}
END_TEST

START_TEST(a_change_in_practice_keeps_the_question_and_the_marks) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, "e1⏎127⏎1⏎&");
    ASSERT_HAS(words_shown(&app), "Divide 168 by 127.");
    ck_assert_int_eq(view_working(&app).stage, STAGE_LINES);
    send_keys(&app, "1⏎&");
    ASSERT_HAS(words_shown(&app), "What does the upper right become?");
    send_keys(&app, "&");
    answer_up_to(&app, ON_SCORE);
    ASSERT_HAS(words_shown(&app), "14 of 14 right");
    send_keys(&app, "a");
    ASSERT_HAS(words_shown(&app), "How many times will you take");
    send_keys(&app, "&");
    ck_assert_int_eq(mode_of(&app), MODE_SCORE);
    app_finish(&app);
}
END_TEST

START_TEST(lines_that_were_watched_count_as_shown) {
    struct app app;
    open_app(&app, "17 43");
    send_keys(&app, "a→→→→→e");
    ASSERT_HAS(words_shown(&app), "8 has been replaced");
    answer_up_to(&app, ON_SCORE);
    ASSERT_HAS(words_shown(&app),
               "4 of 11 right at the first try, with no hint. The rest: 7 shown");
    app_finish(&app);
}
END_TEST

START_TEST(each_problem_of_a_sheet_is_scored_in_the_method_that_it_was_worked_in) {
    struct app app;
    open_app(&app, "3 7");
    open_worksheet(&app, 2, 1);
    answer_up_to(&app, ON_SCORE);
    send_keys(&app, "→&");
    answer_to_close(&app);
    for (int turn = 0; turn < 2; turn++, send_keys(&app, "a"))
        ck_assert_uint_eq(occurrences(words_shown(&app), "✓"), 2);
    app_finish(&app);
}
END_TEST

START_TEST(what_is_only_for_qins_way_says_so_and_changes_nothing) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, (const char *[]){"aw", "ad", "a⇥"}[_i]);
    ASSERT_HAS(buffer_text(&app.notice), "Press a");
    ck_assert(!app.preferences.why && !app.preferences.picture && !app.preferences.has_pace);
    app_finish(&app);
}
END_TEST

START_TEST(the_lesson_opens_in_the_textbooks_way_and_leaves_the_others_alone) {
    struct app app;
    open_app(&app, "3 7");
    open_named_lesson(&app, "textbook");
    answer_up_to(&app, ON_BOARD);
    send_keys(&app, "aa");
    answer_up_to(&app, ON_QUESTION);
    ck_assert_int_eq(view_working(&app).stage, STAGE_LINES);
    answer_to_close(&app);
    ck_assert_int_eq(tick_of(&app.progress, lesson_named("textbook")), TICK_DONE);
    open_named_lesson(&app, "exercises");
    ck_assert(!app.working.is_textbook);
    app_finish(&app);
}
END_TEST

/* The second row needs the inverse of 5 modulo 9, and the third that of 8 modulo 11. */
START_TEST(a_small_inverse_may_just_be_given) {
    struct app app;
    open_app(&app, SYSTEM);
    send_keys(&app, _i ? "ae" : "e");
    send_keys(&app, "693⏎99⏎77⏎63⏎1⏎5⏎8⏎");
    ASSERT_HAS(words_shown(&app), _i ? "if you know y₂" : "if you know u");
    send_keys(&app, "2⏎");
    ASSERT_HAS(words_shown(&app), "the inverse of 5 modulo 9 is 2");
    send_keys(&app, "1⏎");
    ASSERT_LACKS(words_shown(&app), "if you know");
    send_keys(&app, "7⏎");
    ck_assert_int_eq(app.attempt.verdict, VERDICT_WRONG);
    answer_up_to(&app, ON_SCORE);
    ck_assert_uint_eq(app.score.outcomes[OUTCOME_RIGHT], app.score.total - 1);
    ck_assert_uint_eq(app.score.unanswered, 0);
    /* Only the third row's divisions were worked: 11 by 8, 8 by 3, 3 by 2, and Qin's 2 by 1. */
    ck_assert_uint_eq(app.score.asked[TOPIC_TIMES], _i ? 3 : 4);
    app_finish(&app);
}
END_TEST

START_TEST(a_large_or_lone_inverse_must_be_worked) {
    struct app app;
    open_app(&app, _i ? "x = 1 mod 101, x = 1 mod 5" : "5 101");
    send_keys(&app, _i ? "e505⏎5⏎101⏎5⏎1⏎81⏎" : "e81⏎");
    ASSERT_HAS(words_shown(&app), "Too many");
    app_finish(&app);
}
END_TEST

static const char *const of_each_kind[] = {"17 43",
                                           "17x = 5 mod 43",
                                           "6n = 9 mod 15",
                                           "gcd(252, 198)",
                                           "252s + 198t = gcd(252, 198)",
                                           "172x + 20y = 1000",
                                           "12x + 7y = 100, in positive integers",
                                           "Find all solutions of 6x = 9 mod 15",
                                           "3x = 1 mod 7, 10 < x < 100, the number of solutions",
                                           "3x = 1 mod 7, the solution closest to 500",
                                           "3x = 1 mod 7, the 9th solution",
                                           SYSTEM ", 1000 < x < 3000",
                                           SYSTEM};

/* What a student would notice of a problem. */
static const char *sort_of(const struct working *working) {
    const struct problem *problem = &working->problem;
    const bool is_lone = problem->count == 1;
    mpz_srcptr gcd = dayan_congruence_figure(working->given[0], DAYAN_GCD);
    return pool_format(pool, "%s %zu %d %d %d %d %c", working->kind->title, problem->count,
                       (int)problem->asked, problem->second_unknown && problem->range.least,
                       is_one(gcd), is_lone && equal(problem->congruences->c, gcd),
                       is_lone ? (char)problem->unknown : '-');
}

START_TEST(another_like_it_is_of_the_same_kind) {
    struct app app;
    open_app(&app, of_each_kind[_i]);
    const char *sort = sort_of(&app.working);
    send_keys(&app, _i % 2 ? "ae" : "e");
    for (int round = 0; round < 25; round++) {
        const char *name = pool_format(pool, "%s", app.here.source->name);
        answer_up_to(&app, ON_SCORE);
        send_keys(&app, round == 20 && !app.here.source->worksheet.count ? "+" : "→");
        ck_assert_str_ne(app.here.source->name, name);
        ck_assert_str_eq(sort_of(&app.working), sort);
        ck_assert(mode_of(&app) == MODE_ASKING && app.working.is_textbook == (_i % 2 == 1));
        ck_assert_uint_eq(app.document->doubts, 0);
    }
    app_finish(&app);
}
END_TEST

START_TEST(in_the_mixture_a_system_is_followed_by_a_system) {
    struct app app;
    open_app(&app, "3 7");
    open_location(
        &app,
        (struct location){.source = source_of_worksheet((struct worksheet){1, 6, (uint64_t)_i})},
        true);
    const size_t count = app.working.problem.count;
    for (int round = 0; round < 6; round++) {
        answer_up_to(&app, ON_SCORE);
        send_keys(&app, "→");
        ck_assert_uint_eq(app.working.problem.count, count);
    }
    app_finish(&app);
}
END_TEST

void add_method_tests(TCase *tests) {
    tcase_add_test(tests, a_change_of_method_keeps_the_division_and_changing_back_keeps_the_line);
    tcase_add_test(tests, a_change_in_practice_keeps_the_question_and_the_marks);
    tcase_add_test(tests, lines_that_were_watched_count_as_shown);
    tcase_add_test(tests, each_problem_of_a_sheet_is_scored_in_the_method_that_it_was_worked_in);
    tcase_add_loop_test(tests, what_is_only_for_qins_way_says_so_and_changes_nothing, 0, 3);
    tcase_add_test(tests, the_lesson_opens_in_the_textbooks_way_and_leaves_the_others_alone);
    tcase_add_loop_test(tests, a_small_inverse_may_just_be_given, 0, 2);
    tcase_add_loop_test(tests, a_large_or_lone_inverse_must_be_worked, 0, 2);
    tcase_add_loop_test(tests, another_like_it_is_of_the_same_kind, 0, COUNT_OF(of_each_kind));
    tcase_add_loop_test(tests, in_the_mixture_a_system_is_followed_by_a_system, 0, 8);
}
