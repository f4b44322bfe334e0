/* The stops that the forward key visits in a working. */
#include "driver.h"

#include "view/view.h"

#define COPRIME "x = 2 mod 3, x = 3 mod 5, x = 2 mod 7"
#define SHARING "x = 1 mod 4, x = 3 mod 6"

/* The step, or s for the statement; then b for a board, ? for a question, * for a whole step. */
static const char *stop_name(const struct app *app) {
    const struct working *working = &app->working;
    const int step = dayan_stage_step(dayan_table_stage(working->table));
    const char *mode = working_is_folded(working) ? "*" : "";
    return pool_format(pool, "%s%s%s",
                       !working->table ? ""
                       : step < 0      ? "s"
                                       : pool_format(pool, "%d", step),
                       working_board(working) ? "b" : "", mode_of(app) == MODE_ASKING ? "?" : mode);
}

static const char *walk(struct app *app, const char *key) {
    struct buffer stops = {0};
    for (unsigned arrival = 0; arrival != app->arrival.count; send_keys(app, key)) {
        arrival = app->arrival.count;
        buffer_splice(&stops, strcmp(key, "←") == 0 ? 0 : stops.length, 0,
                      pool_format(pool, "%s ", stop_name(app)), strlen(stop_name(app)) + 1);
    }
    return pool_adopt(pool, &stops);
}

/* A problem, keys, and the stops from there on. */
static const char *const routes[][3] = {
    {COPRIME, "", "s 1 2 2 2 3 3 3 4b 4b 4b 4 4 4 5 5 5 5 6 6 "},
    {"::open brief\n" COPRIME, "", "s 1* 2* 3* 4* 5* 6* "},
    {"::open brief 2 5\n" COPRIME, "", "s 2* 5* 6* "},
    {"::open brief practice 0 6\n" SHARING, "", "s 0? 0? 0? 0* 1* 2* 3* 4* 5* 6? 6* "},
    {"::open brief 6 practice 2\n" SHARING, "", "s 2? 2? 2* 6* "},
    {"::open brief 6 practice 0\n" COPRIME, "", "s 6* "},
    {"::open practice 2\n" SHARING, "", "s 0 0 0 1 2? 2? 2 3 3 4b 4b 4b 4b 4 4 5 5 5 6 6 "},
    {"::open brief 6 practice 0\nx = 1 mod 4, x = 2 mod 6", "", "s 0? 0* "},
    {"::open brief\n7 10", "", "b* "},
    {"::open brief\n7 10", "⏎", "b b b b "},
    {"::open brief\n7 10", "⇱", "b b b b "},
    {"::open brief\n" COPRIME, "→→⏎", "2 2 2 3* 4* 5* 6* "},
    {"::open brief\n" COPRIME, "→→→→⏎", "4b 4b 4b 4 4 4 5* 6* "},
    {"::open brief 6\n" COPRIME, "g4⏎", "4b 4b 4b 4 4 4 6* "},
    {"::open brief\n" COPRIME, "→⏎", "1* 2* 3* 4* 5* 6* "},
    {"::open brief 6 practice 2\n" COPRIME, "→35⏎21⏎15⏎", "2* 6* "},
    {"::open brief 6 practice 2\n" COPRIME, "→⎋", "2 2 2 6* "},
    {"::open brief 6 practice 4\nx = 1 mod 2, x = 1 mod 3", "",
     "s 4b? 4b? 4b? 4b? 4b? 4b? 4b? 4* 6* "},
    {"x = 1 mod 2, x = 1 mod 3", "g4⏎", "4 4b 4b 4b 4 5 5 5 6 6 "},
};

START_TEST(forward_visits_the_stops_that_the_problem_opens_with) {
    struct app app;
    open_app(&app, routes[_i][0]);
    send_keys(&app, routes[_i][1]);
    ck_assert_str_eq(walk(&app, "→"), routes[_i][2]);
    if (!*routes[_i][1])
        ck_assert_str_eq(walk(&app, "←"), routes[_i][2]);
    app_finish(&app);
}
END_TEST

START_TEST(play_does_not_stop_for_the_students_step) {
    struct app app;
    open_app(&app, "::open brief practice 2\n" COPRIME);
    send_keys(&app, "p");
    for (int64_t due; (due = app_next_time(&app)) != NEVER;)
        app_set_time(&app, due);
    ck_assert_str_eq(stop_name(&app), "6*");
    app_finish(&app);
}
END_TEST

START_TEST(a_folded_working_does_not_open_from_its_ending) {
    struct app app;
    open_app(&app, "::open brief\n7 10\n::ending\n> Done.");
    send_keys(&app, "→");
    app_do(&app, (struct command){ACTION_UNFOLD, FORWARD});
    ck_assert_int_eq(view_screen(&app), SCREEN_STORY);
    app_finish(&app);
}
END_TEST

void add_route_tests(TCase *tests) {
    tcase_add_loop_test(tests, forward_visits_the_stops_that_the_problem_opens_with, 0,
                        COUNT_OF(routes));
    tcase_add_test(tests, play_does_not_stop_for_the_students_step);
    tcase_add_test(tests, a_folded_working_does_not_open_from_its_ending);
}
