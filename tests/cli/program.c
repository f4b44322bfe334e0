/* The whole program with no terminal: what it prints, what it says, and its exit status. */
#include "driver.h"

#include "lessons/lessons.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

/* The output and the errors are parts of the whole; "" means that there are none. */
struct run {
    const char *line;
    enum status status;
    const char *output, *errors;
};

static bool fits(const char *text, const char *part) {
    return *part ? strstr(text, part) != NULL : !*text;
}

static void check_runs(const struct run *runs, size_t count, const char *input) {
    for (const struct run *run = runs; run < runs + count; run++) {
        const struct run_outcome outcome = run_line(run->line, input);
        REQUIRE(outcome.status == run->status && fits(outcome.output, run->output) &&
                    fits(outcome.errors, run->errors),
                "%s: gave status %d, said \"%.500s\" and printed \"%.2000s\"", run->line,
                outcome.status, outcome.errors, outcome.output);
    }
}

START_TEST(the_status_tells_an_answer_from_none_and_from_trouble) {
    static const struct run runs[] = {
        {"", 0, "Solve. 168x ≡ 1 (mod 295)", ""},
        {"--format answer 3 7", 0, "5\n", ""},
        {"--format answer 6 21", 1, "none\n", ""},
        {"--format answer -x ≡ 3 (MOD 7)", 0, "4\n", ""},
        {"-x ≡ 3", 2, "", "a modulus were expected"},
        {"-x mod", 2, "", "\n    -x mod\n"},
        {"3 7 -z -y", 2, "", "unknown option '-z'"},
        {"-- --help", 2, "", "no problem here to solve"},
        {"3x = 1 mod 0", 2, "",
         "dayan: the modulus cannot be 0\n    3x = 1 mod 0\n               ^\n"},
        {"= 3", 2, "", "here\n    = 3\n    ^\n"},
        {"3x = 1 mod", 2, "", "here\n    3x = 1 mod\n              ^\n"},
        {"rice", 2, "", "to open that lesson, use --lesson rice\n"},
        {"input", 2, "", "to read that file, use --file input\n"},
        {"--file .", 2, "", "dayan: .: Is a directory\n"},
        {"--practice", 2, "", "--practice needs a terminal"},
        {"--continue", 2, "", "--continue needs a terminal"},
        {"--continue 3 7", 2, "", "--continue needs a terminal"},
        {"--continue --practice", 2, "", "cannot go with --practice"},
        {"--continue --format text", 2, "", "cannot go with --format"},
        {"--format json --pace subtract 2 10^30+1", 2, "", "problem 1 is past the limit"},
    };
    check_runs(runs, COUNT_OF(runs), "");
    ASSERT_LACKS(run_line("wheat", "").errors, "use --");
    ck_assert_int_ne(access(".local", F_OK), 0);
}
END_TEST

START_TEST(help_and_lists_outrank_any_problem) {
    static const struct run runs[] = {
        {"--version --lesson rice 3 7", 0, "dayan 2.", ""},
        {"-h", 0, "Options:\n  --file FILE          read a list", ""},
        {"--help", 0,
         "  --version            show the version\n\n"
         "METHOD is one of: qin, textbook\n"
         "PACE is one of: mixed, subtract, divide\n"
         "PICTURE is one of: ring, squares, boards\n"
         "MOTION is one of: on, off\n"
         "FORMAT is one of: text, answer, json, markdown, latex, html\n"
         "KEY is one of: with, without\n"
         "LANGUAGE is one of: en, zh",
         ""},
        {"--list-lessons", 0, "\nsunzi           Sunzi's unknown number of things (物不知数)\n",
         ""},
        {"--list-lessons --ascii", 0, "\nsunzi           Sunzi's unknown number of things\n", ""},
    };
    check_runs(runs, COUNT_OF(runs), "");
    ck_assert_uint_eq(occurrences(run_line("--list-lessons", "").output, "\n"), lesson_count);
}
END_TEST

START_TEST(piped_input_is_read_unless_a_problem_is_named) {
    static const struct run runs[] = {
        {"--format answer", 0, "2\n", ""},
        {"--format answer --file -", 0, "2\n", ""},
        {"--format answer 3 7", 0, "5\n", ""},
    };
    check_runs(runs, COUNT_OF(runs), "5 9\n");
    static const struct run faulty[] = {
        {"", 2, "", "dayan: standard input:2: the modulus cannot be 0"},
        {"--file input", 2, "", "dayan: input:2: the modulus cannot be 0"},
        {"--continue", 2, "", "--continue needs a terminal"},
    };
    check_runs(faulty, COUNT_OF(faulty), "5 9\n3x = 1 mod 0\n");
}
END_TEST

START_TEST(a_doubt_stops_the_printing_until_it_is_accepted_and_a_note_does_not) {
    static const struct run runs[] = {
        {"--format answer 7x = 1 mod 3万", 2, "",
         "^\n  It would be solved as: 7x ≡ 1 (mod 3)\ndayan: nothing was solved; add --yes"},
        {"--format answer --yes 7x = 1 mod 3万", 0, "1\n", "^\n  Solved as: 7x ≡ 1 (mod 3)\n"},
        {"--format answer --yes 3 7", 0, "5\n", ""},
        {"--format answer ::zork\n3 7", 0, "5\n", "dayan: line 1: note: this :: line is unknown"},
    };
    check_runs(runs, COUNT_OF(runs), "");
    const char *errors = run_line(runs[0].line, "").errors;
    ck_assert_uint_eq(occurrences(errors, "dayan: "), 2);
}
END_TEST

START_TEST(faults_and_notes_stop_at_twenty_and_say_so) {
    for (size_t count = 19; count <= 21; count++) {
        const char *faults = run_line("", repeated("3x = 1 mod 0\n\n", count)).errors;
        ck_assert_uint_eq(occurrences(faults, "cannot be 0"), count < 20 ? count : 20);
        ck_assert_uint_eq(occurrences(faults, "stopped after 20 errors"), count >= 20);

        const char *text = pool_format(pool, "%s7x = 1 mod 3万", repeated("::zork\n", count));
        const char *notes = run_line("--format answer", text).errors;
        ck_assert_uint_eq(occurrences(notes, ": note: "), count < 20 ? count : 20);
        ck_assert_uint_eq(occurrences(notes, "these are the first"), count > 20);
        ck_assert_uint_eq(occurrences(notes, "the first 20 of 21 notes"), count > 20);
    }
}
END_TEST

START_TEST(a_file_may_have_16_mib_and_no_more) {
    write_file("zeros", "");
    ck_assert_int_eq(truncate("zeros", LARGEST_FILE + _i), 0);
    ASSERT_HAS(run_line("--file zeros", "").errors, _i ? "past the limit of 16 MiB" : "not text");
}
END_TEST

/* The seed's problem is 13x ≡ 1 (mod 41), and 41 is 3 × 13 + 2. */
#define SHEET "--worksheet 1 --level 1 --seed 1 "

START_TEST(only_a_worksheet_for_people_divides_unasked) {
    static const struct run runs[] = {
        {SHEET, 0, "|   0 |  41 |  |   3 |   2 |", ""},
        {SHEET "--pace mixed", 0, "|   0 |  41 |  |   1 |  28 |", ""},
        {SHEET "--format json", 0, "\"lower_right\": \"28\"", ""},
        {"13 41", 0, "lower right 28", ""},
    };
    check_runs(runs, COUNT_OF(runs), "");
}
END_TEST

START_TEST(a_fresh_seed_is_told_and_makes_the_same_sheet_again) {
    static const char TOLD[] = "dayan: the seed of this worksheet is ";
    const struct run_outcome first = run_line("--worksheet 3 --format json", "");
    ck_assert_int_eq(strncmp(first.errors, TOLD, strlen(TOLD)), 0);
    const int seed = (int)strtol(first.errors + strlen(TOLD), NULL, 10);
    const char *again = pool_format(pool, "--worksheet 3 --format json --seed %d", seed);
    REQUIRE(strcmp(run_line(again, "").output, first.output) == 0, "%s differs", again);

    static const struct run on_the_sheet[] = {
        {"--worksheet 1", 0, "To make this sheet again, use level 2 and seed ", ""},
        {"--worksheet 1 --format markdown", 0, "To make this sheet again", ""},
    };
    check_runs(on_the_sheet, COUNT_OF(on_the_sheet), "");
}
END_TEST

START_TEST(signs_and_words_keep_to_what_the_terminal_can_show) {
    static const struct run runs[] = {
        {"LANG=xx_XX.utf8 1 7", 0, "x ≡ 1", ""},
        {"LANG=xx_XX.ISO-8859-1 1 7", 0, "Solve. x = 1", ""},
        {"LC_CTYPE=C 1 7", 0, "Solve. x = 1", ""},
        {"TERM=linux 1 7", 0, "Solve. x = 1", ""},
        {"TERM=vt100 1 7", 0, "Solve. x = 1", ""},
        {"TERM=vte-256color 1 7", 0, "x ≡ 1", ""},
        {"TERM=xterm 1 7", 0, "x ≡ 1", ""},
        {"--ascii 1 7", 0, "Solve. x = 1", ""},
        {"LC_ALL=C --format markdown 1 7", 0, "x ≡ 1", ""},
        {"--pace 2³", 2, "", "'2³'"},
        {"--pace 2³ --ascii", 2, "", "'2^3'"},
        {"LC_ALL=C --pace 2³", 2, "", "'2^3'"},
        {"LANG=zh_CN.UTF-8 1 7", 0, "答案", ""},
        {"--fast --language zh", 2, "", "这个选项"},
        {"LC_ALL=C --language zh 1 7", 0, "Answer", "so this is English"},
        {"LC_ALL=C --language zh --format text 1 7", 0, "Answer", "so this is English"},
        {"LC_ALL=C --language zh --format html 1 7", 0, "答案", ""},
    };
    check_runs(runs, COUNT_OF(runs), "");
}
END_TEST

START_TEST(a_failed_write_is_trouble_but_a_closed_pipe_goes_unmentioned) {
    const char *line = _i ? "--help" : "3 7";
    const int read_only = open("/dev/null", O_RDONLY);
    const struct run_outcome failed = run_between(line, read_only, read_only, NULL);
    ck_assert_int_eq(failed.status, STATUS_TROUBLE);
    ASSERT_HAS(failed.errors, "cannot write the output: ");

    int ends[2];
    signal(SIGPIPE, SIG_IGN);
    ck_assert(pipe(ends) == 0 && close(ends[0]) == 0);
    const struct run_outcome closed = run_between(line, read_only, ends[1], NULL);
    ck_assert_int_eq(closed.status, STATUS_TROUBLE);
    ck_assert_str_eq(closed.errors, "");
    close(ends[1]);
    close(read_only);
}
END_TEST

void add_program_tests(TCase *tests) {
    add_folder_fixture(tests);
    tcase_add_test(tests, the_status_tells_an_answer_from_none_and_from_trouble);
    tcase_add_test(tests, help_and_lists_outrank_any_problem);
    tcase_add_test(tests, piped_input_is_read_unless_a_problem_is_named);
    tcase_add_test(tests, a_doubt_stops_the_printing_until_it_is_accepted_and_a_note_does_not);
    tcase_add_test(tests, faults_and_notes_stop_at_twenty_and_say_so);
    tcase_add_loop_test(tests, a_file_may_have_16_mib_and_no_more, 0, 2);
    tcase_add_test(tests, only_a_worksheet_for_people_divides_unasked);
    tcase_add_test(tests, a_fresh_seed_is_told_and_makes_the_same_sheet_again);
    tcase_add_test(tests, signs_and_words_keep_to_what_the_terminal_can_show);
    tcase_add_loop_test(tests, a_failed_write_is_trouble_but_a_closed_pipe_goes_unmentioned, 0, 2);
}
