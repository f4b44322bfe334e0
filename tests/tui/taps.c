#include "driver.h"

#include "text/unicode.h"

/* Taps the first character of some text on the screen; or with a leading >, of its last use. */
static void tap_on(struct window *window, const char *text) {
    const char *screen = screen_of(window);
    const bool wants_last = *text == '>';
    text += wants_last;
    const char *found = strstr(screen, text);
    REQUIRE(found, "no %s in:\n%.3000s", text, screen);
    while (wants_last && strstr(found + 1, text))
        found = strstr(found + 1, text);
    const char *above = pool_copy(pool, screen, (size_t)(found - screen));
    const char *row = strrchr(above, '\n') ? strrchr(above, '\n') + 1 : above;
    window_tap(window, text_width(row), (int)occurrences(above, "\n"));
}

#define TWO "x = 2 mod 3, x = 3 mod 5"

static const char *const taps[][4] = {
    {"168 295", "→→", "take", "move 3 of 6"},
    {"168 295", "f", "↑ change", "169x"},
    {"168 295", "u", "┬", "295 − 168 = 127"},
    {"168 295", "u", "┴", "take 295?"},
    {"168 295", "→→", "add", "move 1 of 6"},
    {"168 295", "→→", "┬", "move 3 of 6"},
    {"168 295", "→→", "past", "move 3 of 6"},
    {"168 295", "→→", "←", "move 1 of 6"},
    {"168 295", "→→", "→ step", "move 3 of 6"},
    {"168 295", "→→", "step", "move 3 of 6"},
    {"168 295", "→→", "why", "Why it works"},
    {"168 295", "→→", "○", "move 3 of 6"},
    {"168 295", "→→", ">○", "move 6 of 6"},
    {"168 295", "→p", ">○", "move 6 of 6"},
    {"168 295", "o", "sunzi", "A heap of things"},
    {"# T\n> S\n3 7", "", "quit", NULL},
    {TWO, "→", "5 sum", "Step 5"},
    {TWO, "→", "○ 2", "Step 2"},
    {TWO, "e", "5 sum", "product = ?"},
};

START_TEST(a_tap_does_what_is_drawn_there) {
    struct window window;
    start_app(&window, taps[_i][0], 80, 24);
    press(&window, taps[_i][1]);
    tap_on(&window, taps[_i][2]);
    ck_assert(!is_playing(window.app) && window.app->quit == !taps[_i][3]);
    if (taps[_i][3])
        ASSERT_HAS(screen_of(&window), taps[_i][3]);
    stop_app(&window);
}
END_TEST

void add_tap_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_tap_does_what_is_drawn_there, 0, COUNT_OF(taps));
}
