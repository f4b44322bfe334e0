#include "driver.h"

#include "text/ascii.h"

#define THREE "N = 7 mod 9, N = 13 mod 23, N = 1 mod 2"
#define LESSON "# One\nA story.\n3 7\n# Two\n4 9"

static const struct {
    const char *problem;
    int width, height;
    const char *keys, *shown, *hidden;
} scenes[] = {
    {"168 295", 80, 24, "", "Press → for the first move", "72"},
    {"168 295", 80, 24, "w→→→→→", "41b = 1 + 4a", "72"},
    {"168 295", 80, 24, "⇲", "168 × 72 = 12096 = 41 × 295 + 1", "Press"},
    {"168 295", 80, 24, "⇲w", "x = 72 + 295c", "7 hops"},
    {"168 295", 80, 24, "⇲w\033\033.", "7 hops", "Why it works"},
    {"168 295", 40, 12, "⇲w", "a = 10b + c", "┌"},
    {"168 295", 80, 24, "g4\n\t\t", "within move 3 of 4", "Go to"},
    {"168 295", 80, 24, "g7\n", "There is no such move", "move 7"},
    {"168 295", 80, 24, "t", "tiānyuán (天元)", "chénglǜ"},
    {"168 295", 80, 23, "", "┃", "█"},
    {"168 295", 160, 50, "", "██████", "┃"},
    {"168 295", 20, 5, "→", "Too small", "168"},
    {"168 295", 80, 24, "n3q←\n", "not set equal", "168"},
    {"168 295", 80, 24, "n3 5 7\n\033n", "3 5 7\n       ^", "168"},
    {"168 295", 80, 24, "n3 5 7\n\177\177⇲\1775\n", "3x ≡ 1 (mod 5)", "168"},
    {"168 295", 80, 24, "n99 1\027\0274 9\n", "4x ≡ 1 (mod 9)", "99"},
    {"168 295", 80, 24, "o↓↓\n⇟⇟", "5x ≡ 1 (mod 21)", "168"},
    {"168 295", 80, 24, "?→→→→", "move 1 of 6", "Keys"},
    {"168 295", 80, 24, "↓↓e", "Your turn", " of "},
    {"168 295", 80, 24, "↓↓e3\n#", "lower right", "= 4"},
    {"168 295", 80, 24, "⇲e", "How many times", "72"},
    {"168 295", 80, 24, "e⇲↓\033", "move 0 of 6", "72"},
    {"2 3", 80, 24, "e1\n1\n1\n1\n1\n2\n2\n+", "practice · level 2", "Finished"},
    {"3 10^200", 80, 24, "", "201 digits", "┃"},
    {"3 10^50", 80, 24, "v", "100000000000000000000000000000000000000000000000000\n", "…"},
    {THREE, 80, 24, "↓↓", "N ≡ 1 (mod 2)         207\n", "151"},
    {THREE, 80, 24, "g4\n→→→⇲", "18 × 9 = 162", "151"},
    {THREE, 80, 24, "⇲", "151 = 6 × 23 + 13", "Press →"},
    {THREE, 80, 24, "e", "product = ?", "414"},
    {THREE, 80, 24, "e414\n#", "product", "46"},
    {"x = 1 mod 4, x = 3 mod 6", 80, 24, "e", "Type yes or no", "fixed"},
    {"4x = 2 mod 10", 120, 40, "⇲", "That is the aim.", "It is the upper"},
    {"6x = 2 mod 10", 120, 40, "⇲", "It is the upper", "That is the aim"},
    {"::open brief\nx = 1 mod 4, x = 3 mod 6", 80, 24, "→",
     "Row 2 keeps its remainder, 3. On a dial of 3, that is the same", "Row 1 keeps"},
    {"::ask 3\n3 7", 80, 24,
     "⌫\u200B\xC2\x9B"
     "3⏎",
     "Right: 3.", "Type one"},
    {"168 295", 80, 24, "e⌫⌦1⏎", "lower right become", "Type one"},
    {"168 295", 80, 24, "n3x = 1 mod 0⏎⎋n7⏎", "3x ≡ 1 (mod 7)", "168"},
    {"168 295", 80, 24, "n) 3 5 7⏎⎋n!", "▸ ) 3 5 7!", "Not read"},
    {"168 295", 80, 24, "nabc⏎⌫", "▸ ab\n", "Not read"},
    {"> One two.\n>\n> Three.\n>\n> Which?\n::ask 3\n3 7", 24, 9, "4⏎", "Which?\n ▸\n", "One two"},
    {"168 295", 80, 24, "？", "Keys", "move 0"},
    {"168 295", 80, 24, "ｌ\u3000ｎ？３", "▸ ？３", "Keys"},
    {"168 295", 40, 12, "dd", "⣿⣿⣿⡇ 168", "┼"},
    {"168 295", 40, 12, "d⎋", "┼", "aim"},
    {"168 295", 120, 30, "ddw⎋", "Boards so far", "Why it works"},
    {THREE, 60, 16, "d", "want", "≡ 7 (mod 9)"},
    {THREE, 60, 16, "dd", "≡ 7 (mod 9)", "want"},
    {LESSON, 80, 24, "】ｌ", "2/2 · Two · 4x ≡ 1 (mod 9)", "move 0"},
    {LESSON, 80, 24, "", "A story.", "┌"},
    {LESSON, 80, 24, "→⇲→→", "2/2 · Two · 4x ≡ 1 (mod 9)", "Answer"},
    {LESSON, 80, 24, "→⇲→→←", "x = 5 + 7k", "Two"},
};

START_TEST(keys_lead_to_the_expected_screen) {
    const char *screen =
        screen_after_keys(scenes[_i].problem, scenes[_i].width, scenes[_i].height, scenes[_i].keys);
    ASSERT_HAS(screen, scenes[_i].shown);
    ASSERT_LACKS(screen, scenes[_i].hidden);
}
END_TEST

START_TEST(a_long_table_follows_the_work_and_scrolls) {
    struct buffer text = {0};
    for (int modulus = 101; modulus <= 140; modulus++)
        buffer_add(&text, pool_format(pool, "x = 5 mod %d\n", modulus));
    const char *problem = pool_adopt(pool, &text);
    ASSERT_LACKS(screen_after_keys(problem, 80, 24, ""), "mod 140");
    ASSERT_HAS(screen_after_keys(problem, 80, 24, ">>>>>"), "mod 140");
    ASSERT_HAS(screen_after_keys(problem, 80, 24, "↓"), "▸40  x ≡ 5 (mod 140)");
}
END_TEST

START_TEST(play_runs_to_the_end_and_stops) {
    struct window window;
    start_app(&window, "168 295", 80, 24);
    window_set_time(&window, 7000);
    ck_assert_int_eq(app_next_time(window.app), NEVER);
    press(&window, "p");
    ck_assert_int_eq(app_next_time(window.app), 8500);
    press(&window, "+");
    ck_assert_int_eq(app_next_time(window.app), 8000);
    window_set_time(&window, 7999);
    ASSERT_HAS(screen_of(&window), "move 0 of 6");
    while (is_playing(window.app))
        window_set_time(&window, app_next_time(window.app));
    ck_assert_int_eq(window.app->now, 7000 + 6 * 1000);
    press(&window, "p←");
    ck_assert(!is_playing(window.app));
    stop_app(&window);
}
END_TEST

/* What stands between the board and the footer. */
static const char *sentences_on(const struct window *window) {
    const char *below = strstr(screen_of(window), "┘");
    return pool_copy(pool, below, (size_t)(strstr(below, "←→") - below));
}

START_TEST(play_shows_what_the_forward_key_would) {
    struct window played;
    struct window pressed;
    start_app(&played, "168 295", 40, 12);
    start_app(&pressed, "168 295", 40, 12);
    for (press(&played, "p"); is_playing(played.app);) {
        window_set_time(&played, app_next_time(played.app));
        press(&pressed, "→");
        ck_assert_str_eq(sentences_on(&played), sentences_on(&pressed));
    }
    stop_app(&played);
    stop_app(&pressed);
}
END_TEST

START_TEST(the_board_and_its_sentence_show_at_every_usable_size) {
    struct window window;
    start_app(&window, "168 295", 80, 24);
    press(&window, "↓↓↓\t\t");
    for (window.size.width = 30; window.size.width <= 210; window.size.width += 3) {
        for (window.size.height = 11; window.size.height <= 62; window.size.height++) {
            catch_up(&window);
            const char *screen = screen_of(&window);
            ASSERT_HAS(screen, "┘");
            ASSERT_HAS(screen, "127 divided by 41");
            pool_clear(pool);
        }
    }
    stop_app(&window);
}
END_TEST

START_TEST(no_key_has_two_meanings_in_one_place) {
    static const unsigned places[] = {ON_STORY,
                                      ON_BOARD,
                                      ON_TABLE,
                                      ON_SCORE,
                                      ON_TEXT,
                                      ON_LESSONS,
                                      ON_PROMPT,
                                      ON_QUESTION | ON_BLANK_FIELD,
                                      ON_QUESTION | ON_FILLED_FIELD,
                                      ON_STORY_QUESTION | ON_BLANK_FIELD,
                                      ON_STORY_QUESTION | ON_FILLED_FIELD};
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        for (const unsigned *place = places; place < places + COUNT_OF(places); place++) {
            for (int i = 0; binding->contexts & *place && i < 2 * MOST_KEYS; i++) {
                const int32_t key = binding->keys[i / MOST_KEYS][i % MOST_KEYS];
                const struct command got = command_for_key(*place, key);
                const struct command wanted =
                    binding_command(binding, (dayan_direction)(i / MOST_KEYS));
                REQUIRE(!key || (got.action == wanted.action && got.value == wanted.value),
                        "%s is taken twice", name_of_key(pool, key));
                REQUIRE(*place < ON_PROMPT || key < 'a' || key > 'z', "%c cannot be typed", key);
            }
        }
    }
}
END_TEST

START_TEST(the_help_and_the_man_page_list_every_key) {
    static const char *const ways_to_help[][2] = {
        {"3 7", "?"},     {THREE, "?"},         {LESSON, "?"},
        {"3 7", "e?"},    {"3 7", "u?"},        {"3 7", "f?"},
        {"1 7", "e1\n?"}, {"1 7\n1 9", "e]]?"}, {"::ring 5\n::ask 1\n3 7", "?"}};
    struct buffer help = {0};
    for (size_t i = 0; i < COUNT_OF(ways_to_help); i++)
        buffer_add(&help, screen_after_keys(ways_to_help[i][0], 80, 50, ways_to_help[i][1]));
    const char *manual = file_text(PROJECT_ROOT "/docs/dayan.1");
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        if (binding->help)
            ASSERT_HAS(help.bytes, binding->help);
        ASSERT_HAS(manual, pool_format(pool, "\n.B \"%s\"\n",
                                       text_ascii(pool, binding_label(pool, binding))));
    }
    buffer_finish(&help);
}
END_TEST

void add_screen_tests(TCase *tests) {
    tcase_add_loop_test(tests, keys_lead_to_the_expected_screen, 0, COUNT_OF(scenes));
    tcase_add_test(tests, a_long_table_follows_the_work_and_scrolls);
    tcase_add_test(tests, play_runs_to_the_end_and_stops);
    tcase_add_test(tests, play_shows_what_the_forward_key_would);
    tcase_add_test(tests, the_board_and_its_sentence_show_at_every_usable_size);
    tcase_add_test(tests, no_key_has_two_meanings_in_one_place);
    tcase_add_test(tests, the_help_and_the_man_page_list_every_key);
}
