/* "What if": changing a problem's numbers. */
#include "state/driver.h"

#include "oracle.h"
#include "view/header.h"
#include "view/offers.h"
#include "view/working/what_if.h"

/* With the picked number in brackets. */
static const char *line_of(const struct app *app, int width) {
    const struct what_if_view view = view_what_if(pool, app, width);
    const char *line = "";
    for (const struct what_if_piece *one = view.pieces; one < view.pieces + view.count; one++)
        line = pool_format(pool, one->is_picked ? "%s%s[%s]" : "%s%s%s", line, one->before,
                           one->digits);
    return view.count ? pool_format(pool, "%s%s", line, view.after) : "";
}

static const char *status_of(const struct app *app) {
    return view_header(pool, app, DETAIL_ALL).status;
}

#define SUNZI "x = 2 mod 3, x = 3 mod 5, x = 2 mod 7"

static const char *const changes[][3] = {
    {"168 295", "↑↑", ""},
    {"168 295", "f↑↑", "[170]x ≡ 1 (mod 295)"},
    {"168 295", "ff↓↓f↑", "168x ≡ −1 (mod [296])"},
    {"168 295", "ffff↓", "[167]x ≡ 1 (mod 295)"},
    {"1 2", "f↓↓ff↓↓", "−1x ≡ 1 (mod [1])"},
    {SUNZI, "f↑ff↑", "x ≡ 3 (mod 3), x ≡ [4] (mod 5), x ≡ 2 (mod 7)"},
    {"2x = 1 mod 3, x = 3 mod 5", "f↓↓", "[0]x ≡ 1 (mod 3), x ≡ 3 (mod 5)"},
    {"3t = 1 mod 7, t < 100, the largest solution", "f↑",
     "[4]t ≡ 1 (mod 7), 1 ≤ t ≤ 99, the largest solution"},
    {"2a - 2b = 9 in positive integers", "f↓↓f↑f↓", "1a − 3b = [8], in positive integers"},
    {"gcd(84, 35, 1)", "fff↓", "gcd(84, 35, [0])"},
    {"# Title\n> A story.\n3 7", "f↑", "[4]x ≡ 1 (mod 7)"},
};

START_TEST(any_number_of_any_kind_of_problem_steps_by_one) {
    struct app app;
    open_app(&app, changes[_i][0]);
    send_keys(&app, changes[_i][1]);
    ck_assert_str_eq(line_of(&app, 99), changes[_i][2]);
    app_finish(&app);
}
END_TEST

START_TEST(the_answer_follows_each_change) {
    struct puzzle puzzle = random_puzzle(1);
    struct app app;
    open_app(&app, puzzle.text);
    send_keys(&app, "⇲f");
    long *const numbers[] = {&puzzle.rows->a, &puzzle.rows->c, &puzzle.rows->b};
    for (int round = 0; round < 30; round++) {
        const long by = 2 * random_below(2) - 1;
        long period;
        *numbers[round % 3] += round % 3 == 2 && puzzle.rows->b + by == 0 ? 0 : by;
        send_keys(&app, by > 0 ? "↑f" : "↓f");
        mpz_srcptr answer = working_answer(&app.working, DAYAN_SMALLEST_POSITIVE);
        ck_assert_int_eq(answer ? mpz_get_si(answer) : 0, search(puzzle.rows, 1, &period));
        ck_assert(working_at_end(&app.working, DAYAN_FORWARD));
    }
    app_finish(&app);
}
END_TEST

static const char *const stops[][3] = {
    {"168 295", "f↑", "move 0 of 8"},
    {"168 295", "⇲f↑", "move 8 of 8"},
    {"168 295", "→→f↑", "move 2 of 8"},
    {"4 9", "↓f↓↓↓↑↑↑", "move 2 of 5"},
    {"1 9", "f↑", "move 2 of 2"},
    {SUNZI, "↓↓f↑", "step 2 of 6"},
    {SUNZI, "⇲ffff↑", "step 0 of 6"},
    {"::open textbook\n17 43", "→f↑", "textbook ·\u00A01 of 11"},
};

START_TEST(a_change_keeps_the_kind_of_stop) {
    struct app app;
    open_app(&app, stops[_i][0]);
    send_keys(&app, stops[_i][1]);
    ck_assert_str_eq(status_of(&app), stops[_i][2]);
    app_finish(&app);
}
END_TEST

START_TEST(one_back_returns_and_nothing_was_stored) {
    static const char *const ways[] = {"←", "⇞", "b", "⎋", "→→b", "⇱←"};
    struct app app;
    keep("");
    start(&app);
    send_keys(&app, "→→→");
    const char *place = where_is(&app);
    const char *facts = pool_format(pool, "%s", app.progress.facts.bytes);
    send_keys(&app, "f↑↑↑f↓f↑");
    ck_assert_str_eq(app.progress.facts.bytes, facts);
    send_keys(&app, ways[_i]);
    ck_assert_str_eq(where_is(&app), place);
    ck_assert_uint_eq(app.trail.depth, 0);
    app_finish(&app);
}
END_TEST

START_TEST(the_line_says_how_it_ends_and_keeps_to_its_room) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, "f");
    ck_assert_str_eq(view_what_if(pool, &app, 99).outcome.full, "6 moves, ending on 1");
    send_keys(&app, "↑");
    ck_assert_str_eq(view_what_if(pool, &app, 99).outcome.full, "8 moves, ending on 1: x = 199");
    send_keys(&app, "↑");
    ck_assert_str_eq(view_what_if(pool, &app, 99).outcome.full,
                     "9 moves, ending on 5: no solution");
    send_keys(&app, "a");
    ck_assert_str_eq(view_what_if(pool, &app, 99).outcome.full,
                     "6 divisions, ending on 5: no solution");
    send_keys(&app, "f↑↑↑↑");
    ck_assert_str_eq(view_what_if(pool, &app, 99).outcome.full, "6 divisions, ending on 5: x = 33");
    send_keys(&app, "n" SUNZI "⏎ffff↑");
    ck_assert_str_eq(line_of(&app, 20), "… 3 (mod [6]),  …");
    ck_assert_str_eq(view_what_if(pool, &app, 99).outcome.full, "no solution");
    ck_assert_uint_eq(app.table_row, 1);
    app_finish(&app);
}
END_TEST

START_TEST(a_change_that_cannot_be_made_says_why) {
    static const char *const refusals[][3] = {{"5 1", "fff↓", "cannot be 0"},
                                              {"2 9*(10^9999+(10^9999-1)/9)", "fff↑", "limits"}};
    struct app app;
    open_app(&app, refusals[_i][0]);
    send_keys(&app, refusals[_i][1]);
    ASSERT_HAS(buffer_text(&app.notice), refusals[_i][2]);
    app_finish(&app);
}
END_TEST

START_TEST(a_touch_screen_is_told_of_buttons) {
    struct app app;
    open_app(&app, "3 7");
    app.settings.is_touched = true;
    ASSERT_HAS(words_shown(&app), "Tap “Next” for the first move.");
    send_keys(&app, "⇲");
    ASSERT_HAS(words_shown(&app), "Tap “What if?” to change a number.");
    app_finish(&app);
}
END_TEST

START_TEST(a_key_that_is_taken_is_not_offered_twice) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, "f");
    const struct offers_view offers = view_offers(pool, &app);
    for (size_t i = 0; i < offers.count; i++) {
        for (size_t j = 0; j < i; j++)
            ck_assert_str_ne(offers.all[i].forward.key, offers.all[j].forward.key);
    }
    app_finish(&app);
}
END_TEST

void add_what_if_tests(TCase *tests) {
    tcase_add_loop_test(tests, any_number_of_any_kind_of_problem_steps_by_one, 0,
                        COUNT_OF(changes));
    tcase_add_loop_test(tests, the_answer_follows_each_change, 0, 20);
    tcase_add_loop_test(tests, a_change_keeps_the_kind_of_stop, 0, COUNT_OF(stops));
    tcase_add_loop_test(tests, one_back_returns_and_nothing_was_stored, 0, 6);
    tcase_add_test(tests, the_line_says_how_it_ends_and_keeps_to_its_room);
    tcase_add_loop_test(tests, a_change_that_cannot_be_made_says_why, 0, 2);
    tcase_add_test(tests, a_touch_screen_is_told_of_buttons);
    tcase_add_test(tests, a_key_that_is_taken_is_not_offered_twice);
}
