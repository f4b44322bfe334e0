/* Motion is only how a state is drawn. */
#include "driver.h"

enum { SECOND = 1000 };

static const struct {
    const char *problem, *keys;
    int width, height;
} scenes[] = {
    {"168 295", "", 80, 24},     {"168 295", "⇥⇥d", 160, 45},
    {"20 9", "", 60, 16},        {"6x = 9 mod 21", "d", 40, 12},
    {"3^40 2^50", "⇥⇥", 80, 24}, {"x = 2 mod 3, x = 3 mod 5", "", 80, 24},
};

static void start_scene(struct window *window, int scene, bool is_still) {
    start_app(window, scenes[scene].problem, scenes[scene].width, scenes[scene].height);
    press(window, scenes[scene].keys);
    window->app->preferences.motion = is_still ? CHOICE_OFF : CHOICE_ON;
}

START_TEST(every_motion_ends_on_the_still_screen_within_a_second) {
    struct window moving;
    struct window still;
    int different_frames = 0;
    start_scene(&moving, _i, false);
    start_scene(&still, _i, true);
    for (int key = 0; key < 12; key++) {
        const int64_t began = moving.app->now;
        press(&moving, "→");
        press(&still, "→");
        ck_assert_int_eq(app_next_time(still.app), NEVER);
        ck_assert_str_eq(remarks_of(&moving), remarks_of(&still));
        const char *wanted = styled_screen_of(&still);
        for (int frame = 0; app_next_time(moving.app) != NEVER; frame++) {
            ck_assert_int_le(app_next_time(moving.app) - moving.app->now, SECOND / 60);
            different_frames += frame % 6 == 0 && strcmp(styled_screen_of(&moving), wanted) != 0;
            window_set_time(&moving, app_next_time(moving.app));
        }
        ck_assert_int_lt(moving.app->now - began, SECOND);
        REQUIRE(strcmp(styled_screen_of(&moving), wanted) == 0, "after key %d:\n%.3000s", key,
                screen_of(&moving));
    }
    ck_assert_int_gt(different_frames, 5);
    stop_app(&moving);
    stop_app(&still);
}
END_TEST

START_TEST(a_key_during_motion_does_what_it_would_do_without) {
    for (size_t i = 0; i < 2 * binding_count; i++) {
        const struct binding *binding = &bindings[i / 2];
        struct window apps[2];
        const char *screens[2];
        for (int is_still = 0; is_still < 2 && binding->action != ACTION_MOTION; is_still++) {
            struct window *window = &apps[is_still];
            use_language(languages);
            start_scene(window, _i, is_still);
            press(window, "→→");
            window_set_time(window, 300);
            window_press(window, binding->keys[i % 2][0]);
            /* The key may start a motion of its own. */
            if (window->app->motion.start == window->app->now)
                window_set_time(window, 300 + SECOND);
            screens[is_still] = styled_screen_of(window);
            stop_app(window);
            REQUIRE(!is_still || strcmp(screens[0], screens[1]) == 0, "%s differs:\n%.3000s",
                    binding->word, screens[0]);
        }
        pool_clear(pool);
    }
}
END_TEST

static bool has_number(const char *text, long number) {
    for (const char *at = text; *(at += strcspn(at, "0123456789"));
         at += strspn(at, "0123456789")) {
        if (strtol(at, NULL, 10) == number)
            return true;
    }
    return false;
}

/* The right column's two cells, in the rows of a screen that is all board. */
static void right_cells(const char *screen, const char *cells[2]) {
    struct buffer text[2] = {{0}, {0}};
    int row = 0;
    for (screen = strstr(screen, "┐");
         !strstr(pool_copy(pool, screen, strcspn(screen, "\n")), "┘");) {
        screen = strchr(screen, '\n') + 1;
        const char *line = pool_copy(pool, screen, strcspn(screen, "\n"));
        row += strstr(line, "┼") != NULL;
        const char *post = strstr(line, "│");
        const char *middle = post ? strstr(post + 1, "│") : NULL;
        if (middle)
            buffer_add_bytes(&text[row], middle, (size_t)(strstr(middle + 1, "│") - middle));
    }
    cells[0] = pool_adopt(pool, &text[0]);
    cells[1] = pool_adopt(pool, &text[1]);
}

/* The moves of 168 and 295, one subtraction each: the row that changes, from what, by what. */
static const long subtractions[][3] = {{1, 295, 168}, {0, 168, 127}, {1, 127, 41},
                                       {1, 86, 41},   {1, 45, 41},   {0, 41, 4}};

START_TEST(both_numbers_of_a_subtraction_stay_in_sight) {
    static const int sizes[][2] = {{80, 24}, {60, 16}, {40, 12}, {44, 24}};
    struct window window;
    start_app(&window, "168 295", sizes[_i][0], sizes[_i][1]);
    press(&window, "⇥m");
    for (size_t move = 0; move < COUNT_OF(subtractions); move++) {
        const long row = subtractions[move][0];
        const long from = subtractions[move][1];
        const long taken = subtractions[move][2];
        while (app_next_time(window.app) == NEVER)
            press(&window, "→");
        for (; app_next_time(window.app) != NEVER;
             window_set_time(&window, app_next_time(window.app))) {
            const char *cells[2];
            right_cells(screen_of(&window), cells);
            REQUIRE(has_number(cells[!row], taken) &&
                        (has_number(cells[row], from) || has_number(cells[row], from - taken)),
                    "a number is hidden:\n%s", screen_of(&window));
            pool_clear(pool);
        }
    }
    stop_app(&window);
}
END_TEST

static const struct {
    const char *keys;
    bool moves;
} starts[] = {{"→", true},    {"↓", true},   {"↓↓↓", false}, {"⇥⇥↓↓↓", true},
              {"→→←", false}, {"⇲", false},  {"⇲→", false},  {"g3⏎", false},
              {"m→", false},  {"mm→", true}, {"⇲↓", false}};

START_TEST(only_one_move_forward_is_shown_in_motion) {
    struct window window;
    start_scene(&window, 0, false);
    press(&window, starts[_i].keys);
    ck_assert_int_eq(app_next_time(window.app) != NEVER, starts[_i].moves);
    stop_app(&window);
}
END_TEST

START_TEST(fast_play_shortens_the_motion_to_fit) {
    struct window window;
    start_scene(&window, 0, false);
    press(&window, "p+++");
    window_set_time(&window, 200);
    window_set_time(&window, 280);
    ck_assert_double_eq(motion_progress(window.app), 0.5);
    stop_app(&window);
}
END_TEST

void add_motion_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_motion_ends_on_the_still_screen_within_a_second, 0,
                        COUNT_OF(scenes));
    tcase_add_test(tests, a_key_during_motion_does_what_it_would_do_without);
    tcase_add_loop_test(tests, only_one_move_forward_is_shown_in_motion, 0, COUNT_OF(starts));
    tcase_add_loop_test(tests, both_numbers_of_a_subtraction_stay_in_sight, 0, 4);
    tcase_add_test(tests, fast_play_shortens_the_motion_to_fit);
}
