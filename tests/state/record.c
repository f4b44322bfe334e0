/* First outcomes, and the scores and closes that are counted from them. */
#include "driver.h"

#include "lessons/lessons.h"
#include "location/kept.h"
#include "location/score.h"
#include "view/view.h"

/* 3x ≡ 1 (mod 7) has seven entries: 2 1 2, 2 1 5, and the answer, 5. */
#define REST "1⏎2⏎2⏎1⏎5⏎5⏎"
#define OF_7 " of 7 right at the first try, with no hint."

static const char *const scores[][2] = {
    {"e2⏎" REST, "7" OF_7 " You got"},
    {"e⎋⇲⇱e2⏎" REST, "0" OF_7 " The rest: 7 shown."},
    {"↓⇱e2⏎" REST, "4" OF_7 " The rest: 3 shown."},
    {"↓e2⏎1⏎5⏎5⏎", "4" OF_7 " The rest: 3 shown."},
    {"→⇱e2⏎" REST, "7" OF_7},
    {"e2⏎9⏎←2⏎" REST, "6" OF_7 " The rest: 1 wrong."},
    {"e9⏎⎋e2⏎" REST, "6" OF_7 " The rest: 1 wrong."},
    {"e9⏎→" REST, "6" OF_7 " The rest: 1 wrong."},
    {"e2⏎←→" REST, "7" OF_7},
    {"e2⏎←9⏎⇥2⏎" REST, "7" OF_7},
    {"e→←2⏎" REST, "6" OF_7 " The rest: 1 shown."},
    {"e⇥⎋e2⏎" REST, "6" OF_7 " The rest: 1 with a hint."},
    {"e⇥→" REST, "6" OF_7 " The rest: 1 shown."},
    {"elots⏎2⏎" REST, "7" OF_7},
    {"e1⏎4⏎1⏎1⏎1⏎2⏎2⏎1⏎5⏎5⏎", "7" OF_7},
    {"e→→→→→→→x⏎", "0" OF_7},
    {"e2⏎" REST "oxforget⏎⎋", "0" OF_7},
    {"e2⏎" REST "oxforget⏎x⎋", "7" OF_7},
    {"e→→→→→→→xforget⏎2⏎" REST, "7" OF_7},
};

START_TEST(the_first_outcome_stands_and_what_was_on_screen_is_shown) {
    struct app app;
    open_app(&app, "3 7");
    send_keys(&app, scores[_i][0]);
    ASSERT_HAS(words_shown(&app), scores[_i][1]);
    app_finish(&app);
}
END_TEST

START_TEST(an_outcome_outlasts_the_window_and_is_not_drawn_into_its_question) {
    struct app app;
    keep("");
    start(&app);
    send_keys(&app, "n3 7⏎e");
    const char *fresh = words_shown(&app);
    send_keys(&app, "9⏎⇥");
    app_finish(&app);
    start(&app);
    send_keys(&app, "n3 7⏎e");
    ck_assert_str_eq(words_shown(&app), fresh);
    answer_up_to(&app, ON_SCORE);
    ASSERT_HAS(words_shown(&app), "6" OF_7 " The rest: 1 wrong.");
    app_finish(&app);
}
END_TEST

START_TEST(what_was_watched_of_a_system_is_shown_and_the_rest_is_not) {
    struct app app;
    open_app(&app, "x = 2 mod 3, x = 3 mod 5");
    send_keys(&app, "→→→⇱e");
    answer_up_to(&app, ON_SCORE);
    ASSERT_HAS(words_shown(&app), "The rest: 3 shown."); /* the product and two cofactors */
    app_finish(&app);
}
END_TEST

START_TEST(the_closing_check_counts_every_question_and_its_list_is_kept_and_opens) {
    struct app app;
    keep("");
    start(&app);
    open_named_lesson(&app, "check");
    send_keys(&app, "7⏎→1⏎2⏎→⇥1⏎→→→2⏎→9⏎1⏎");
    answer_up_to(&app, ON_SCORE);
    ASSERT_HAS(words_shown(&app), "3 of 6 for the earlier questions");
    answer_to_close(&app);
    app_finish(&app);

    start(&app);
    send_keys(&app, "r");
    ASSERT_HAS(words_shown(&app), "10 of 13 right at the first try, with no hint. The rest: 1 with "
                                  "a hint, 1 wrong, 1 shown.");
    ASSERT_HAS(words_shown(&app), "at the first try:|\nA first board\nSunzi's unknown");
    ck_assert_uint_eq(occurrences(words_shown(&app), "\n"), 2);
    send_keys(&app, "↓⏎");
    ck_assert_str_eq(where_is(&app), "sunzi 1 story");
    send_keys(&app, "←");
    ck_assert_str_eq(where_is(&app), "check 1 end");
    send_keys(&app, "xforget⏎");
    answer_to_close(&app);
    ASSERT_HAS(words_shown(&app), "13 of 13 right at the first try, with no hint. A new part");
    app_finish(&app);
}
END_TEST

START_TEST(a_worksheet_ends_in_one_list_of_how_each_problem_went) {
    struct app app;
    keep("");
    start(&app);
    open_worksheet(&app, 3, 1);
    answer_up_to(&app, ON_SCORE);
    send_keys(&app, "→]0⏎→");
    answer_up_to(&app, ON_SCORE);
    ASSERT_HAS(words_shown(&app), "Press → for your results.");
    send_keys(&app, "⏎");
    const char *results = words_shown(&app);
    ASSERT_HAS(results, "Results: level 1, seed 7|13 of 21 right at the first try, with no hint. "
                        "The rest: 1 wrong, 7 not tried.|\n");
    ASSERT_HAS(results, " ✓: 7 of 7 right\n");
    ASSERT_HAS(results, "): not tried\n");
    ASSERT_HAS(results, "): 6 of 7 right, 1 wrong");
    ck_assert(view_mode(&app).is_last_stop);
    send_keys(&app, "→→⇟");
    ck_assert_str_eq(words_shown(&app), results);

    send_keys(&app, "↓⏎");
    ck_assert_uint_eq(app.here.problem, 1);
    answer_up_to(&app, ON_SCORE);
    send_keys(&app, "⇲");
    ASSERT_HAS(words_shown(&app), "20 of 21");
    app_finish(&app);
}
END_TEST

START_TEST(moving_about_a_worksheet_gives_no_answer_away) {
    static const char *const ways[] = {"]←", "]]]←←←", "]]]←", "]]]⏎←"};
    struct app app;
    open_app(&app, "3 7");
    struct source *source = source_of_worksheet((struct worksheet){3, 1, 7});
    open_location(&app, (struct location){source, .problem = _i == 1}, true);
    send_keys(&app, ways[_i]);
    ck_assert(app_context(&app) & ON_QUESTION);
    send_keys(&app, "]]]");
    ck_assert_uint_eq(occurrences(words_shown(&app), ": not tried"), 3);
    app_finish(&app);
}
END_TEST

START_TEST(q_in_a_blank_field_quits_a_sheet_but_not_a_lone_problem) {
    for (size_t count = 1; count <= 2; count++) {
        struct app app;
        open_app(&app, "3 7");
        open_worksheet(&app, count, 1);
        send_keys(&app, "q");
        ck_assert_int_eq(app.quit, count == 2);
        app_finish(&app);
    }
}
END_TEST

START_TEST(a_practised_file_has_results_and_a_long_one_lists_only_what_was_tried) {
    struct app app;
    open_app(&app, repeated("3 7\n", 150));
    send_keys(&app, pool_format(pool, "e%s2⏎%s", repeated("]", 120), repeated("]", 30)));
    ASSERT_HAS(words_shown(&app), "Results|1 of 707 right");
    ASSERT_HAS(words_shown(&app), "not listed or counted: 49.");
    send_keys(&app, pool_format(pool, "%s⏎", repeated("↓", 100)));
    ck_assert_uint_eq(app.here.problem, 120);
    app_finish(&app);
}
END_TEST

static uint64_t key_of_last_question(const char *story) {
    struct working working = working_of(pool_format(pool, "%s\n3 7", story), DAYAN_PACE_MIXED);
    const struct story told = working.problem.story;
    const uint64_t key =
        story_question_key((struct record){.is_of_lesson = true}, 0, told, told.count - 1);
    working_finish(&working);
    return key;
}

START_TEST(a_lessons_question_keeps_its_key_when_it_is_reworded_or_another_is_added) {
    const uint64_t key = key_of_last_question("> a\n::ask 7");
    ck_assert_uint_eq(key, 102109601600); /* released */
    ck_assert_uint_eq(key_of_last_question("> new\n::ask 8\n::page\n> b\n::ask 7"), key);
    ck_assert_uint_ne(key_of_last_question("> a\n::ask 8"), key);
    ck_assert_uint_ne(key_of_last_question("> a\n::ask 7\n> b\n::ask 7"), key);
}
END_TEST

/* Twins go by their order, so one that is added must come after the others. */
START_TEST(the_course_has_only_these_twin_questions) {
    struct buffer twins = {0};
    for (const struct lesson *lesson = lessons; lesson < lessons + lesson_count; lesson++) {
        struct document document;
        lesson_open(lesson, &document);
        for (size_t index = 0; index < 2 * document.count; index++) {
            struct problem problem;
            document_problem(&document, index / 2, &problem);
            const struct story story = index % 2 ? problem.ending : problem.story;
            for (size_t i = 0; i < story.count; i++) {
                if (story.passages[i].type == PASSAGE_ASK &&
                    story_question_key((struct record){.is_of_lesson = true}, 0, story, i) / 10 %
                        10)
                    buffer_add_item(&twins, " ", lesson->name);
            }
            problem_finish(&problem);
        }
        document_finish(&document);
    }
    ck_assert_str_eq(pool_adopt(pool, &twins), "first-board shared-factors shared-factors rsa rsa");
}
END_TEST

/* A line for each tick, and for each question that has ended, worked out afresh from the text. */
static void add_settled(struct buffer *settled, const char *line) {
    char source[64];
    char problem[16];
    int length = 0;
    if (strncmp(line, "done ", 5) == 0 || strncmp(line, "seen ", 5) == 0)
        buffer_add(settled, pool_format(pool, "|%s\n", line));
    if (sscanf(line, "record %63s %15s%n", source, problem, &length) != 2)
        return;
    for (char *end = strchr(line + length, ' '); end; end = strchr(end, ' ')) {
        const unsigned long long question = strtoull(end, &end, 10);
        const char *subject = pool_format(pool, "|%s %s %llu ", source, problem, question);
        const bool was_hinted = strstr(pool_copy(pool, line, (size_t)(end - line)),
                                       pool_format(pool, " %lluh", question));
        if (*end != 'h' && !strstr(buffer_text(settled), subject))
            buffer_add(settled, pool_format(pool, "%s%c%d\n", subject, *end, was_hinted));
    }
}

static void assert_all_stand(const char *before, const char *after) {
    struct buffer settled[2] = {0};
    const char *texts[] = {before, after};
    for (size_t i = 0; i < 2; i++) {
        for (const char *at = texts[i]; *at; at = strchr(at, '\n') + 1)
            add_settled(&settled[i], pool_copy(pool, at, strcspn(at, "\n")));
    }
    const char *now = pool_adopt(pool, &settled[1]);
    for (const char *at = pool_adopt(pool, &settled[0]); *at; at = strchr(at, '\n') + 1) {
        const char *line = pool_copy(pool, at, strcspn(at, "\n") + 1);
        REQUIRE(strstr(now, line), "lost %s", line);
    }
}

static void press_anything(struct app *app) {
    static const char *const runs[] = {"→", "→", "←", "1⏎", "⎋", "⇥", "n3 7⏎", "x⏎", "o↓⏎", "r"};
    const long roll = random_below(10);
    const struct binding *binding = &bindings[random_below((long)binding_count)];
    const struct command command =
        command_for_key(app_context(app), binding->keys[random_below(2)][0]);
    if (roll < 4 && !app->panel)
        answer_or_go_on(app);
    else if (roll < 8)
        send_keys(app, runs[random_below(COUNT_OF(runs))]);
    else if (command.action != ACTION_SAVE)
        app_do(app, command);
    keep_progress(app);
}

/* Two windows take turns, and one is now and then started again. */
START_TEST(no_keys_lower_a_tick_or_change_a_first_outcome) {
    struct app apps[2];
    struct source *sheet = source_of_worksheet((struct worksheet){3, 1, 7});
    struct score scores_before[3] = {0};
    keep("dayan progress 2\ndone rods\n");
    start(&apps[0]);
    start(&apps[1]);
    for (int round = 0; round < 120; round++) {
        struct app *app = &apps[random_below(2)];
        const char *before = kept.text;
        if (round % 8 == 0) {
            app_finish(app);
            start(app);
            open_worksheet(app, 3, 1);
        }
        for (int i = 0; i < 20; i++)
            press_anything(app);
        assert_all_stand(before, kept.text);
        for (size_t problem = 0; problem < 3; problem++) {
            const struct score score = score_of_working(
                &app->progress, &(struct location){sheet, problem, .scene = SCENE_WORKING},
                METHOD_QIN);
            for (enum outcome outcome = 0; outcome < OUTCOME_UNTRIED; outcome++)
                ck_assert_uint_ge(score.outcomes[outcome],
                                  scores_before[problem].outcomes[outcome]);
            scores_before[problem] = score;
        }
    }
    ck_assert(occurrences(kept.text, "done ") > 1 && occurrences(kept.text, "m ") > 5);
    ck_assert_uint_eq(scores_before[0].outcomes[OUTCOME_UNTRIED], 0);
    source_destroy(sheet);
    app_finish(&apps[0]);
    app_finish(&apps[1]);
}
END_TEST

void add_record_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_first_outcome_stands_and_what_was_on_screen_is_shown, 0,
                        COUNT_OF(scores));
    tcase_add_test(tests, an_outcome_outlasts_the_window_and_is_not_drawn_into_its_question);
    tcase_add_test(tests, what_was_watched_of_a_system_is_shown_and_the_rest_is_not);
    tcase_add_test(tests, the_closing_check_counts_every_question_and_its_list_is_kept_and_opens);
    tcase_add_test(tests, a_worksheet_ends_in_one_list_of_how_each_problem_went);
    tcase_add_loop_test(tests, moving_about_a_worksheet_gives_no_answer_away, 0, 4);
    tcase_add_test(tests, q_in_a_blank_field_quits_a_sheet_but_not_a_lone_problem);
    tcase_add_test(tests, a_practised_file_has_results_and_a_long_one_lists_only_what_was_tried);
    tcase_add_test(tests, a_lessons_question_keeps_its_key_when_it_is_reworded_or_another_is_added);
    tcase_add_test(tests, the_course_has_only_these_twin_questions);
    tcase_add_test(tests, no_keys_lower_a_tick_or_change_a_first_outcome);
}
