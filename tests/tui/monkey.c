/* Random keys, pastes and resizes. Drawing fails the test if it oversteps a pane, and the
 * sanitizers fail it for anything worse. MONKEY_ROUNDS sets a longer run. */
#include "driver.h"

#include "tui/layout/layout.h"

static const char *const pastes[] = {
    "168 295",
    "1 1",
    "0x = 0 mod -1",
    "6x = 9 mod 21",
    "2 10^30+1",
    "3^400 2^700",
    "12345 678901",
    "3θ = 2 mod 7",
    "It is odd.\n7x = 3 mod 10, -50 < x < 10^30",
    "x = 1 mod 4, x = 2 mod 7, x > 99",
    "172x - 20y = 1000",
    "gcd(84, -35)",
    "x = 1 mod 4, x = 2 mod 6",
    "2x = 1 mod 4, x = 1 mod 3",
    "3x = -2 mod 7, x = 5 mod 1, 4x = 2 mod 6, x = 50 mod 10",
    "x = 1 mod 10^60, 7^90x = 3 mod 11^50",
    "1 mod 2, 1 mod 3, 1 mod 4, 1 mod 5, 1 mod 6, 1 mod 7, 1 mod 8, 1 mod 9, 1 mod 10, 1 mod 11, 1 "
    "mod 12",
    "# 物不知数物不知数物不知数物不知数物不知数物不知数 e\xCC\x81\033[2J\n> A story\t\a.\n3 7\n4 "
    "9\n",
    "::ring 7 -3 2 1\n::rods 0 999999999\n> How many?\n::ask 1\n::ring 999999999\n::ask 2\n::open "
    "search practice why\n4x = 1 mod 6\n::ending\n::page\n::ask 0",
    "q\033[201",
    "295 = 168 + 127\nx = 5 + 7k\nM = 物 x 3\n= 9^9^9",
    "\xFF\xFE\xFD",
    "（（３ｘ≡１\r\n\r\n\t",
    "",
};

static int32_t any_key(const struct window *window) {
    for (;;) {
        const struct binding *binding = &bindings[random_below((long)binding_count)];
        const int32_t key = binding->keys[random_below(4) > 0][random_below(MOST_KEYS)];
        if (key && (binding->contexts & app_context(window->app) || random_below(20) == 0))
            return key;
    }
}

static void do_anything(struct window *window) {
    const long roll = random_below(100);
    if (roll < 8) {
        const bool is_small = random_below(3) == 0;
        window->size.width = 1 + (int)random_below(is_small ? 45 : 180);
        window->size.height = 1 + (int)random_below(is_small ? 16 : 60);
        window->size.ascii = random_below(4) == 0;
        catch_up(window);
    } else if (roll < 11) {
        const char *text = pastes[random_below(COUNT_OF(pastes))];
        if (random_below(4))
            editor_clear(&window->app->draft);
        window->app->draft_fault.cause = FAULT_NONE;
        window_paste(window, text, strlen(text));
        (void)screen_of(window);
        press(window, "\n");
    } else if (roll < 15) {
        window_press(window, (int32_t)(1 + random_below(random_below(2) ? 0x7F : 0xD000)));
    } else if (roll < 21) {
        window_tap(window, (int)random_below(window->size.width + 1),
                   (int)random_below(window->size.height + 1));
    } else if (roll < 60 && app_next_time(window->app) != NEVER) {
        window_set_time(window, window->app->now + random_below(700));
    } else if (roll < 80 && app_context(window->app) & (ON_QUESTION | ON_STORY_QUESTION)) {
        press(window, random_below(3) ? "⇟" : pool_format(pool, "%ld⏎", random_below(4)));
    } else {
        window_press(window, roll < 45 ? PRESS_RIGHT : any_key(window));
    }
}

START_TEST(nothing_a_monkey_does_breaks_the_screen) {
    const char *setting = getenv("MONKEY_ROUNDS");
    const long rounds = setting ? strtol(setting, NULL, 10) : 14000;
    struct window window;
    unsigned contexts = 0;
    bool *opened = allocate(binding_count, sizeof *opened);
    unsigned seen_pictures = 0;
    bool has_seen_why = false;
    long moving_frames = 0;
    use_language(&languages[_i]);
    start_app(&window, "168 295\n3 7", 80, 24);
    press(&window, "e]]"); /* to the results, which chance seldom reaches */
    window.app->preferences.motion = CHOICE_ON;
    for (long round = 0; round < rounds; round++) {
        contexts |= app_context(window.app);
        do_anything(&window);
        (void)screen_of(&window);
        window.app->quit = false;
        moving_frames += motion_progress(window.app) < 1;
        if (app_context(window.app) & ON_BOARD &&
            layout_of(view_working(window.app), window.size).shows_picture)
            seen_pictures |= 1U << first_picture(window.app);
        has_seen_why |= view_working(window.app).beside == BESIDE_WHY;
        for (size_t i = 0; i < binding_count; i++)
            opened[i] |= bindings[i].panel == window.app->panel;
        pool_clear(pool);
    }
    ck_assert_uint_eq(seen_pictures, (1U << board_pictures.count) - 1);
    ck_assert(has_seen_why);
    ck_assert_int_gt(moving_frames, rounds / 100);
    ck_assert_uint_eq(contexts, 2 * ON_VARIATION - 1);
    for (size_t i = 0; i < binding_count; i++)
        REQUIRE(opened[i], "the panel of %s was never opened", bindings[i].word);
    free(opened);
    stop_app(&window);
}
END_TEST

void add_monkey_tests(TCase *tests) {
    tcase_add_loop_test(tests, nothing_a_monkey_does_breaks_the_screen, 0, (int)language_count);
}
