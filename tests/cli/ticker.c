/* The line that says how far a long export has got. */
#include "driver.h"

#include "cli/ticker.h"

#include <unistd.h>

/* What a terminal gets from an export that has written 2 MB, and is at its third problem of ten. */
static const char *ticks_of(FILE *output, bool is_slow) {
    const struct terminal terminal = open_terminal();
    const int errors = dup(STDERR_FILENO);
    dup2(terminal.device, STDERR_FILENO);
    struct job job = {.file = output, .current = 2, .end = 10};
    struct ticker ticker;
    fseek(output, 2000000, SEEK_SET);
    ticker_init(&ticker, &job);
    if (is_slow)
        ticker.due = 0;
    for (int call = 0; call < 100; call++)
        job_goes_on(&job);
    ticker_finish(&ticker);
    dup2(errors, STDERR_FILENO);
    close(errors);
    fclose(output);
    return close_terminal(terminal);
}

START_TEST(only_a_slow_export_to_a_file_says_how_far_it_has_got) {
    ck_assert_str_eq(ticks_of(tmpfile(), true), "\rdayan: problem 3 of 10, 2 MB written, done\r\n");
    ck_assert_str_eq(ticks_of(tmpfile(), false), "");
    ck_assert_str_eq(ticks_of(fopen("/dev/null", "w"), true), "");
}
END_TEST

void add_ticker_tests(TCase *tests) {
    tcase_add_test(tests, only_a_slow_export_to_a_file_says_how_far_it_has_got);
}
