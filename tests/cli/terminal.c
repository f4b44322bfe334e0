/* The whole program on a pseudo-terminal. Keys go straight to the app, in place of curses. */
#include "driver.h"

#include "state/commands/actions.h"
#include "view/header.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *keys_to_press; /* NULL if the screen cannot be drawn */
static const char *last_screen;   /* its header, its modes and any notice; "" if there was none */

static bool run_screen(struct app *app, FILE *keyboard, bool ascii) {
    if (!keys_to_press || keyboard != stdin)
        return false;
    while (*keys_to_press)
        app_do(app, command_for_key(app_context(app), next_key(&keys_to_press)));
    keep_progress(app);
    const struct header_view header = view_header(pool, app, DETAIL_LEAST);
    const struct mode_view mode = view_mode(app);
    const struct notice_view notice = view_notice(app);
    last_screen =
        pool_format(pool, "%s, %s%s%s%s%s%s%s", header.title, header.status, ascii ? ", ascii" : "",
                    mode.asks_consent ? ", asking" : "", mode.invitation ? ", inviting" : "",
                    mode.is_still ? ", still" : "", mode.takes_taps ? ", taps" : "",
                    notice.text ? pool_format(pool, ": %s %s", notice.label, notice.text) : "");
    return true;
}

/* With no keyboard, standard input is empty. */
static struct run_outcome run_on_terminal(const char *line, const char *keys, bool has_keyboard) {
    const struct terminal terminal = open_terminal();
    const int nothing = open("/dev/null", O_RDONLY);
    keys_to_press = keys;
    last_screen = "";
    struct run_outcome outcome =
        run_between(line, has_keyboard ? terminal.device : nothing, terminal.device, run_screen);
    outcome.output = close_terminal(terminal);
    close(nothing);
    return outcome;
}

static const char *screen_after(const char *line, const char *keys) {
    const struct run_outcome outcome = run_on_terminal(line, keys, true);
    REQUIRE(outcome.status == STATUS_SOLVED && !*outcome.output, "%s: printed, or said %s", line,
            outcome.errors);
    return last_screen;
}

START_TEST(the_screen_opens_as_the_options_say) {
    static const char *const screens[][3] = {
        {"", "", "168x ≡ 1 (mod 295), 0/6, inviting"},
        {"168 295", "", "168x ≡ 1 (mod 295), 0/6"},
        {"--pace divide --motion off --mouse 168 295", "", "168x ≡ 1 (mod 295), 0/4, still, taps"},
        {"6 21", "⇲", "6x ≡ 1 (mod 21), 4/4"},
        {"--practice 3 7", "", "3x ≡ 1 (mod 7), practice"},
        {"--practice --level 1 --seed 1", "", "13x ≡ 1 (mod 41), practice"},
        {"--worksheet 1 --level 1 --seed 1", "", "13x ≡ 1 (mod 41), practice"},
        {"--ascii 3 7", "", "3x ≡ 1 (mod 7), 0/4, ascii"},
        {"TERM=linux 3 7", "z",
         "3x ≡ 1 (mod 7), 0/4, ascii: Language. This locale or terminal can show only English."},
        {"3x = 1 mod 7万", "", "168x ≡ 1 (mod 295), 0/6, asking"},
        {"3x = 1 mod 7万", "⏎", "3x ≡ 1 (mod 7), 0/4"},
        {"--yes 3x = 1 mod 7万", "", "3x ≡ 1 (mod 7), 0/4"},
    };
    for (size_t i = 0; i < COUNT_OF(screens); i++)
        ck_assert_str_eq(screen_after(screens[i][0], screens[i][1]), screens[i][2]);
}
END_TEST

START_TEST(a_format_or_the_lack_of_a_keyboard_prints_instead) {
    ck_assert_str_eq(run_on_terminal("--format answer 3 7", "", true).output, "5\r\n");
    const struct run_outcome outcome = run_on_terminal("x=1mod2,x=0mod2", "", false);
    ASSERT_HAS(outcome.output, "Solve. x ≡ 1 (mod 2)");
    ck_assert_str_eq(outcome.errors, "");
}
END_TEST

START_TEST(a_terminal_that_cannot_draw_is_named_and_gets_the_text) {
    const struct run_outcome outcome = run_on_terminal("TERM=dumb x=1mod2,x=0mod2", NULL, true);
    ck_assert_int_eq(outcome.status, STATUS_NO_SOLUTION);
    ASSERT_HAS(outcome.output, "Solve. x ≡ 1 (mod 2)");
    ASSERT_HAS(outcome.errors, "cannot be drawn with TERM=dumb;");
    ASSERT_HAS(run_on_terminal("3x = 1 mod 7万", NULL, true).errors, "solved as: 3x ≡ 1 (mod 7)");
}
END_TEST

START_TEST(the_next_run_continues_where_this_one_stopped) {
    const char *stopped = screen_after("--lesson example", "⇟⇟⇟⇟⇟");
    ck_assert_str_eq(stopped, "168x ≡ 1 (mod 295), 3/6");
    ck_assert_str_eq(screen_after("--continue", ""), stopped);
}
END_TEST

START_TEST(a_handout_has_the_current_problem_and_overwrites_nothing) {
    write_file("dayan-handout-1.html", "mine");
    const char *saved = path_of("dayan-handout-2.html");
    ASSERT_HAS(screen_after("2 5\n3 7\n4 9", "]s"), pool_format(pool, ": Saved. %s", saved));
    ck_assert_str_eq(file_text("dayan-handout-1.html"), "mine");
    ASSERT_HAS(file_text(saved), "(mod 7)");
    ASSERT_LACKS(file_text(saved), "(mod 5)");
    ASSERT_LACKS(file_text(saved), "(mod 9)");
}
END_TEST

START_TEST(a_handout_that_cannot_be_saved_says_why_and_leaves_nothing) {
    ck_assert(mkdir("gone", S_IRWXU) == 0 && chdir("gone") == 0 && rmdir(path_of("gone")) == 0);
    ASSERT_HAS(screen_after("3 7", "s"),
               ": Not saved. ./dayan-handout-1.html: No such file or directory.");

    struct rlimit limit;
    ck_assert(chdir(path_of("")) == 0 && getrlimit(RLIMIT_FSIZE, &limit) == 0);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4096, limit.rlim_max});
    const char *screen = screen_after("168 295", "s");
    setrlimit(RLIMIT_FSIZE, &limit);
    ASSERT_HAS(screen, ": Not saved. ");
    ck_assert_int_ne(access("dayan-handout-1.html", F_OK), 0);
}
END_TEST

START_TEST(continue_resumes_a_worksheet_a_file_or_a_lesson) {
    static const char *const runs[][3] = {
        {"--worksheet 3 --level 1 --seed 5", "]→", "--worksheet 3 --level 1 --seed 5 --continue"},
        {"--worksheet 3 --level 1", "]]→", "--worksheet 3 --level 1 --continue"},
        {"--file list", "]→→", "--file list --continue"},
        {"--lesson example", "⇟⇟⇟⇟←", "--lesson example --continue"}};
    write_file("list", "3 7\n168 295");
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        const char *stopped = screen_after(runs[i][0], runs[i][1]);
        ck_assert_str_eq(screen_after(runs[i][2], ""), stopped);
        ck_assert_str_ne(screen_after(runs[i][0], ""), stopped);
    }
}
END_TEST

START_TEST(a_sheet_that_is_opened_again_says_that_its_tries_count) {
    ASSERT_LACKS(screen_after("--worksheet 3 --seed 5", "9⏎"), "still count");
    ASSERT_HAS(screen_after("--worksheet 3 --seed 5", ""), "still count. Add --continue");
    ASSERT_LACKS(screen_after("--worksheet 3 --seed 6", ""), "still count");
}
END_TEST

START_TEST(trouble_with_progress_is_said_at_once_and_on_quitting) {
    static const char *const runs[][2] = {
        {"XDG_STATE_HOME=state 3 7",
         "XDG_STATE_HOME is not an absolute path, so progress is kept in /"},
        {"XDG_STATE_HOME=/dev/null 3 7",
         "Progress cannot be saved here. (/dev/null/dayan/progress: "}};
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        const struct run_outcome outcome = run_on_terminal(runs[i][0], "", true);
        ck_assert_int_eq(outcome.status, STATUS_SOLVED);
        ASSERT_HAS(last_screen, runs[i][1]);
        ASSERT_HAS(outcome.errors, runs[i][1]);
        ck_assert_str_eq(run_line(pool_format(pool, "%s --format text", runs[i][0]), "").errors,
                         "");
    }
    ck_assert_int_ne(access(".local", F_OK), 0);
}
END_TEST

START_TEST(a_saved_handout_has_no_key_if_none_was_wanted) {
    screen_after("--key without 168 295", "s");
    ASSERT_HAS(file_text("dayan-handout-1.html"), "295");
    ASSERT_LACKS(file_text("dayan-handout-1.html"), "Move 1");
}
END_TEST

void add_terminal_tests(TCase *tests) {
    add_folder_fixture(tests);
    tcase_add_test(tests, the_screen_opens_as_the_options_say);
    tcase_add_test(tests, a_format_or_the_lack_of_a_keyboard_prints_instead);
    tcase_add_test(tests, a_terminal_that_cannot_draw_is_named_and_gets_the_text);
    tcase_add_test(tests, the_next_run_continues_where_this_one_stopped);
    tcase_add_test(tests, a_handout_has_the_current_problem_and_overwrites_nothing);
    tcase_add_test(tests, a_handout_that_cannot_be_saved_says_why_and_leaves_nothing);
    tcase_add_test(tests, continue_resumes_a_worksheet_a_file_or_a_lesson);
    tcase_add_test(tests, a_sheet_that_is_opened_again_says_that_its_tries_count);
    tcase_add_test(tests, trouble_with_progress_is_said_at_once_and_on_quitting);
    tcase_add_test(tests, a_saved_handout_has_no_key_if_none_was_wanted);
}
