/* Making the moves by hand. */
#include "state/driver.h"

#include "location/kept.h"
#include "state/motion.h"
#include "view/working/board.h"

static const char *cells_of(const struct app *app) {
    const struct board_view board = view_board(pool, app, (struct cell_room){99, 99});
    const struct cell_view *left = board.columns[0].cells;
    const struct cell_view *right = board.columns[1].cells;
    return pool_format(pool, "%s %s / %s %s", left[0].final_digits, right[0].final_digits,
                       left[1].final_digits, right[1].final_digits);
}

static const char *amount_taken(const struct app *app) {
    const char *amount = view_board(pool, app, (struct cell_room){99, 99}).columns[1].amount.full;
    return amount ? amount : "";
}

/* Against plain sums on the four numbers, whatever row and count are chosen. */
START_TEST(a_row_is_taken_as_often_as_chosen_and_each_move_is_undone_whole) {
    long cells[2][2] = {{1, 1 + random_below(400 + _i)}, {0, 1 + random_below(400 + _i)}};
    const char *before[1000];
    const char *amounts[1000] = {""};
    size_t moves = 0;
    struct app app;
    open_app(&app, pool_format(pool, "%ld %ld", cells[0][1], cells[1][1]));
    send_keys(&app, "u");
    while (app_context(&app) & ON_ROWS) {
        const long row = random_below(2);
        const long times = 1 + random_below(4);
        before[moves] = cells_of(&app);
        amounts[moves] = app.attempt.took_larger ? amounts[moves] : amount_taken(&app);
        send_keys(&app, pool_format(pool, "%ld%s", times, row ? "↑" : "↓"));
        if (cells[!row][1] > times * cells[row][1]) {
            cells[!row][1] -= times * cells[row][1];
            cells[!row][0] += times * cells[row][0];
            moves++;
        }
        ck_assert_str_eq(cells_of(&app), pool_format(pool, "%ld %ld / %ld %ld", cells[0][0],
                                                     cells[0][1], cells[1][0], cells[1][1]));
    }
    ck_assert_int_eq(cells[1][1] % cells[0][1], 0);
    while (moves-- > 0) {
        send_keys(&app, "←");
        ck_assert_str_eq(cells_of(&app), before[moves]);
        ck_assert_str_eq(amount_taken(&app), amounts[moves]);
    }
    app_finish(&app);
}
END_TEST

START_TEST(the_larger_row_cannot_be_taken_and_the_board_says_why) {
    struct app app;
    open_app(&app, "168 295");
    app.preferences.motion = CHOICE_ON;
    send_keys(&app, "u↑");
    ck_assert_str_eq(cells_of(&app), "1 168 / 0 295");
    ck_assert_str_eq(amount_taken(&app), "take 295?");
    ASSERT_HAS(words_shown(&app), "168 − 295 = −127");
    ck_assert(motion_progress(&app) == 1);
    send_keys(&app, "⇥⇥");
    ck_assert_str_eq(amount_taken(&app), "");
    ASSERT_HAS(words_shown(&app), "168 is less than 295, so take the upper row from the lower.");
    send_keys(&app, "↓");
    ck_assert_str_eq(amount_taken(&app), "take 168");
    ck_assert(motion_progress(&app) < 1);
    app_finish(&app);
}
END_TEST

START_TEST(a_count_waits_for_its_row_and_may_be_of_any_size) {
    struct app app;
    open_app(&app, "2 10^30+1");
    send_keys(&app, "u100000000000000000000⏎");
    ASSERT_HAS(words_shown(&app), "Now pick the row");
    send_keys(&app, "↓↓");
    ck_assert_str_eq(cells_of(&app), "1 2 / 100000000000000000001 999999999799999999999999999999");
    send_keys(&app, "←←x↓");
    ck_assert_str_eq(cells_of(&app), "1 2 / 0 1000000000000000000000000000001");
    ASSERT_HAS(words_shown(&app), "Type one whole number");
    app_finish(&app);
}
END_TEST

static const char *const scores[][2] = {
    {"u↓↑↓↓↓10↑72⏎", "5 of 5 right at the first try"},
    {"u↑↓↑3↓10↑72⏎", "4 of 5 right at the first try, with no hint. The rest: 1 wrong."},
    {"u↓→3↓10↑72⏎", "The rest: 1 shown."},
    {"u↓↑⎋e3⏎4⏎7⏎10⏎1⏎72⏎72⏎", "9 of 9 right"},
};

START_TEST(a_division_by_hand_is_one_answer_in_the_score) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, scores[_i][0]);
    ASSERT_HAS(words_shown(&app), scores[_i][1]);
    app_finish(&app);
}
END_TEST

START_TEST(the_hand_goes_on_to_the_next_problem_and_into_a_system) {
    struct app app;
    open_app(&app, "3 7");
    send_keys(&app, "u2↓2↑5⏎→");
    ck_assert(app_context(&app) & ON_ROWS);
    send_keys(&app, "⎋nx = 2 mod 3, x = 3 mod 5⏎u15⏎5⏎3⏎2⏎3⏎");
    ck_assert_str_eq(cells_of(&app), "1 2 / 0 3");
    send_keys(&app, "↓↑");
    ck_assert_str_eq(cells_of(&app), "2 1 / 1 1");
    send_keys(&app, "⎋au");
    ck_assert_str_eq(app.notice_label, "Method.");
    ck_assert_int_eq(mode_of(&app), MODE_WATCHING);
    app_finish(&app);
}
END_TEST

START_TEST(back_leads_from_a_table_into_the_board_that_was_moved) {
    struct app app;
    open_app(&app, "x = 2 mod 3, x = 3 mod 5");
    send_keys(&app, "u15⏎5⏎3⏎2⏎3⏎↓↑");
    while (working_board(&app.working))
        send_keys(&app, "→");
    while (!working_board(&app.working))
        send_keys(&app, "←");
    ck_assert(dayan_board_at_end(working_board(&app.working), DAYAN_FORWARD));
    send_keys(&app, "←");
    ck_assert(app_context(&app) & ON_ROWS);
    app_finish(&app);
}
END_TEST

/* Every later release reads this the same way. */
static const char VERSION_4[] = "dayan progress 4\n"
                                "record text-fb109c9ce2943c2e 1 10m 10r 10b 20r 20b 30r 30b\n"
                                "place text-fb109c9ce2943c2e 1 working-0-3-0-0-0-3-2-1\n";

START_TEST(a_board_in_hand_is_kept_with_its_marks) {
    struct app app;
    keep(VERSION_4);
    start(&app);
    open_location(&app, kept_place(&app.progress, source_of_example()), false);
    ck_assert_str_eq(cells_of(&app), "2 41 / 5 45");
    send_keys(&app, "←");
    ck_assert_str_eq(cells_of(&app), "2 41 / 3 86");
    send_keys(&app, "2↓10↑72⏎");
    ASSERT_HAS(words_shown(&app), "3 of 4 for moving by hand");
    app_finish(&app);
}
END_TEST

void add_hand_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_row_is_taken_as_often_as_chosen_and_each_move_is_undone_whole, 0,
                        20);
    tcase_add_test(tests, the_larger_row_cannot_be_taken_and_the_board_says_why);
    tcase_add_test(tests, a_count_waits_for_its_row_and_may_be_of_any_size);
    tcase_add_loop_test(tests, a_division_by_hand_is_one_answer_in_the_score, 0, COUNT_OF(scores));
    tcase_add_test(tests, the_hand_goes_on_to_the_next_problem_and_into_a_system);
    tcase_add_test(tests, back_leads_from_a_table_into_the_board_that_was_moved);
    tcase_add_test(tests, a_board_in_hand_is_kept_with_its_marks);
}
