/* Bytes as terminals send them. A | stands for 60 ms of silence, a ‖ for 400, and a ` for a zero
 * byte. */
#include "driver.h"

#include "tui/decoder.h"

static void let_time_pass(struct decoder *decoder, struct window *window, int64_t milliseconds) {
    const int64_t end = window->app->now + milliseconds;
    for (int64_t due; (due = decoder_next_time(decoder)) != NEVER && due <= end;) {
        window_set_time(window, due);
        decoder_expire(decoder, window);
    }
    window_set_time(window, end);
}

static const char *screen_after(const char *bytes) {
    struct window window;
    struct decoder decoder = {.escape_delay = 100, .known_keys = {{"\033C", PRESS_RIGHT}}};
    start_app(&window, "168 295\n3 7", 80, 24);
    for (bytes = replaced(bytes, "‖", "|||||||"); *bytes; bytes++) {
        if (*bytes == '|')
            let_time_pass(&decoder, &window, 60);
        else
            decoder_feed(&decoder, &window, *bytes == '`' ? "" : bytes, 1);
    }
    let_time_pass(&decoder, &window, 5000);
    const char *screen = window.app->quit
                             ? pool_format(pool, "quit, %d replies", decoder.status_replies)
                             : screen_of(&window);
    stop_app(&window);
    return screen;
}

static const char *const cases[][2] = {
    {"\033[C\033OC\033[6~\033C", "move 4 of 6"},
    {"\033[F\033[A\033OD\033[5~\b", "move 2 of 6"},
    {"\033[4~\033[1~\033[B", "move 1 of 6"},
    {"]\033|[|6|~", "2/2 · 3x ≡ 1 (mod 7)                                               move 1"},
    {"]\033[‖6~", "2/2 · 3x ≡ 1 (mod 7)                                               move 1"},
    {"]\033‖[6~", "2/2 · 3x ≡ 1 (mod 7)                                               move 1"},
    {"]\033‖[", "1/2 · 168x"},
    {"n\033‖n3\033‖", "move 0 of 6"},
    {"n\033\033‖", "move 0 of 6"},
    {"n\033Owx\033Ok\033Oq\033OX\033Om\033Os mod \033Oq\033Oq\033OM", "7x ≡ −4 (mod 11)"},
    {"n\033Oj\033Ol\033On\033Oo\033Op\033Oy", "▸ *,./09\n"},
    {"n3\033x\033é\033[1;2A\033[[A\033[15~\033[23$ 7", "▸ 3 7\n"},
    {"n3\033[1;11111111111111111111111111111111111111111111q 7", "▸ 3 7\n"},
    {"n\033[3\033[C7", "▸ 7\n"},
    {"n\033[‖‖‖7", "▸ 7\n"},
    {"n3\xE2|\x89\xA1", "▸ 3≡\n"},
    {"\033[200~qs\033[C\033[20|1~!", "▸ qs!\n"},
    {"\033[200~\033[1m3\177\t1\xE2\x80\xAC"
     "7\a\033[201~\r",
     "3x ≡ 1 (mod 17)"},
    {"e\033[200~\n\b1\n\033[201~\r", "lower right become"},
    {"e\033[200~3\n4\033[201~", "▸ 3 4\n"},
    {"\033|[200~3 |7\033[201~\r", "3x ≡ 1 (mod 7)"},
    {"\033[200~3 7", "▸ 3 7\n"},
    {"\033[<0;60;5M\033[<0;60;5m\033[<0;30;5M\033[<2;60;5M", "move 2 of 6"},
    {"\033[<65;1;1M\033[<65;1;1M\033[<64;1;1M", "move 1 of 6"},
    {"\033[M a%\033[<0;1M\033[<0;99999999999999999999;1M", "move 1 of 6"},
    {"\033[M a%\033[M a%", "move 2 of 6"},
    {"n3 7\033b\033[0n1", "▸ 3 17\n"},
    {"na bc  de f\033b\033b\033\177\033f!\033d", "▸ a de!\n"},
    {"\033[0nqn\033[0n\033[C", "quit, 2 replies"},
    {"n\033\033[0nq", "quit, 1 replies"},
    {"n\033|\033[0|n\033[0nq", "quit, 2 replies"},
    {"?\033\033\033[0n\033[C", "move 1 of 6"},
    {"n\033\033[<65;1;1M", "move 1 of 6"},
    {"n\033\033[M a%", "move 1 of 6"},
    {"n\033\033[?62;4cl", "move 1 of 6"},
    {"n\033\033[7;1Rl", "move 1 of 6"},
    {"n\033\033]11;rgb:0/0/0\al", "move 1 of 6"},
    {"e\033\033[200~3 7\033[201~", "New problem"},
    {"n3\033\033[A\033\033[15~\033\033OP7", "▸ 37\n"},
    {"]\033‖[\033[C", "1/2 · 168x ≡ 1 (mod 295)                                           move 1"},
    {"\033[200~3\033[0n 7\033[201~\rq", "quit, 1 replies"},
    {"n3\033]11;rgb:ee/ee/ee\033\\ \033]lqué\a7", "▸ 3 7\n"},
    {"n3\033P>xterm(379)\033\\\033_Gq\033\\\033^q\033\\\033Xq\033\\ 7", "▸ 3 7\n"},
    {"n3\033]‖11;q‖q\a\033]|q\a7", "▸ 37\n"},
    {"n3\033]||x\033P‖y\033_‖‖‖7", "▸ 3xy7\n"},
    {"n3\033]11;q‖‖‖7", "▸ 37\n"},
    {"n3 7\033]1;\r", "3x ≡ 1 (mod 7)"},
    {"n3 7\033[\r", "3x ≡ 1 (mod 7)"},
    {"n3\033[?2026;2$y\033[>1;2c\033[I7", "▸ 37\n"},
    {"na b c\033Od\033Od1\033Oc2\033[3^", "▸ a 1b2\n"},
    {"\033[M `%l\033[M a`l\033[M#``l", "move 3 of 6"},
    {"n3\033]l a b\a7", "▸ 37\n"},
    {"\033‖OC", "move 1 of 6"},
    {"\033‖l", "move 1 of 6"},
    {"n3`\033`7", "▸ 37\n"},
    {"n\xE2\x89"
     "3\xF0\033[D\x80\xC3\xA9\xF0\x9F\x98\x80",
     "▸ \uFFFD3\uFFFDé😀\uFFFD\n"},
};

START_TEST(bytes_become_the_keys_that_were_pressed) {
    ASSERT_HAS(screen_after(cases[_i][0]), cases[_i][1]);
}
END_TEST

static const struct {
    const char *bytes;
    bool has_acted, wants_redraw;
} effects[] = {{"l", true, false},
               {"\f", true, true},
               {"\033[200~3\033[201~", true, false},
               {"\033[<0;9;9M", true, false},
               {"\033[0n", false, false},
               {"\033[<0;9;9m", false, false},
               {"\033]11;?\a", false, false}};

static void feed(struct decoder *decoder, struct window *window, const char *bytes) {
    decoder_feed(decoder, window, bytes, strlen(bytes));
}

START_TEST(only_what_the_user_does_calls_for_a_frame) {
    struct window window;
    struct decoder decoder = {0};
    start_app(&window, "3 7", 80, 24);
    feed(&decoder, &window, effects[_i].bytes);
    ck_assert_int_eq(decoder.has_acted, effects[_i].has_acted);
    ck_assert_int_eq(decoder.wants_redraw, effects[_i].wants_redraw);
    stop_app(&window);
}
END_TEST

/* The terminal also asks for expiry when something else has woken it. */
static const struct {
    const char *first;
    int silence;
    const char *second, *shown;
} silences[] = {
    {"n3\033", 99, "[D7", "▸ 73\n"},
    {"n3\033", 100, "l", "move 1 of 6"},
    {"n3\033[", 999, "D7", "▸ 73\n"},
    {"n3\033[", 1000, "D7", "▸ 3D7\n"},
    {"n3\033]", 100, "q\a7", "▸ 37\n"},
    {"n3\033]", 101, "q\a7", "▸ 3q7\n"},
    {"\033[200~3", 2999, " 7\033[201~\r", "3x ≡ 1 (mod 7)"},
    {"\033[200~3", 3000, "7", "▸ 37\n"},
};

START_TEST(the_rest_of_a_sequence_is_awaited_for_just_so_long) {
    struct window window;
    struct decoder decoder = {.escape_delay = 100};
    start_app(&window, "168 295", 80, 24);
    feed(&decoder, &window, silences[_i].first);
    window_set_time(&window, silences[_i].silence);
    decoder_expire(&decoder, &window);
    feed(&decoder, &window, silences[_i].second);
    ASSERT_HAS(screen_of(&window), silences[_i].shown);
    stop_app(&window);
}
END_TEST

START_TEST(a_bracket_is_a_key_again_one_second_after_an_escape) {
    struct window window;
    struct decoder decoder = {.escape_delay = 100};
    start_app(&window, "168 295\n3 7", 80, 24);
    feed(&decoder, &window, "]\033");
    let_time_pass(&decoder, &window, 100 + 1000);
    feed(&decoder, &window, "[");
    ASSERT_HAS(screen_of(&window), "1/2 · 168x");
    stop_app(&window);
}
END_TEST

START_TEST(a_paste_takes_only_the_bytes_that_have_come) {
    struct window window;
    struct decoder decoder = {0};
    start_app(&window, "168 295", 80, 24);
    decoder_feed(&decoder, &window, "\033[200~3 7 and what an earlier read left",
                 strlen("\033[200~3 7"));
    feed(&decoder, &window, "\033[201~");
    ASSERT_HAS(screen_of(&window), "▸ 3 7\n");
    stop_app(&window);
}
END_TEST

START_TEST(a_paste_just_over_the_limit_is_refused_and_not_cut_short) {
    struct window window;
    struct decoder decoder = {0};
    const char *kilobyte = repeated("7", 1024);
    start_app(&window, "168 295", 80, 24);
    feed(&decoder, &window, "\033[200~");
    for (int i = 0; i < LARGEST_FILE / 1024; i++)
        feed(&decoder, &window, kilobyte);
    feed(&decoder, &window, "777777"); /* as long as the sequence that ends a paste */
    feed(&decoder, &window, "\033[201~");
    ASSERT_HAS(screen_of(&window), "Not pasted.");
    stop_app(&window);
}
END_TEST

START_TEST(a_long_draft_shows_what_is_round_the_cursor) {
    struct window window;
    start_app(&window, "3 7", 30, 12);
    const char *text = pool_format(pool, "%s3x = 1 mod 0\nnext\n%s", repeated("words\n", 2000),
                                   repeated("more\n", 2000));
    window_paste(&window, text, strlen(text));
    press(&window, "⏎");
    ASSERT_HAS(screen_of(&window), "words\n   3x = 1 mod 0\n              ^");
    const char *huge = repeated(repeated("7", 1024), LARGEST_FILE / 1024);
    window_paste(&window, huge, strlen(huge));
    ASSERT_HAS(screen_of(&window), "^\n Not pasted.");
    press(&window, "⇱");
    ASSERT_HAS(screen_of(&window), "words\n   words\n   words\n");
    stop_app(&window);
}
END_TEST

void add_decoder_tests(TCase *tests) {
    tcase_add_loop_test(tests, only_what_the_user_does_calls_for_a_frame, 0, COUNT_OF(effects));
    tcase_add_loop_test(tests, the_rest_of_a_sequence_is_awaited_for_just_so_long, 0,
                        COUNT_OF(silences));
    tcase_add_test(tests, a_bracket_is_a_key_again_one_second_after_an_escape);
    tcase_add_test(tests, a_paste_takes_only_the_bytes_that_have_come);
    tcase_add_test(tests, a_paste_just_over_the_limit_is_refused_and_not_cut_short);
    tcase_add_test(tests, a_long_draft_shows_what_is_round_the_cursor);
    tcase_add_loop_test(tests, bytes_become_the_keys_that_were_pressed, 0, COUNT_OF(cases));
}
