/* Runs the Check suites side by side, each in a worker process, with one worker to a core. */
#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

struct tally {
    int passed, failed;
};

static void need(bool ok, const char *what) {
    if (!ok) {
        perror(what);
        exit(EXIT_FAILURE);
    }
}

static struct tally run_in_turn(const struct suite *suites, size_t count, enum print_output mode) {
    Suite *suite = suite_create("dayan");
    for (size_t i = 0; i < count; i++) {
        TCase *tests = tcase_create(suites[i].name);
        add_fixture(tests);
        tcase_set_timeout(tests, 300); /* to end a hang, not to time anything */
        suites[i].add(tests);
        suite_add_tcase(suite, tests);
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, mode);
    const int failed = srunner_ntests_failed(runner);
    const struct tally tally = {srunner_ntests_run(runner) - failed, failed};
    if (failed && mode == CK_SILENT)
        srunner_print(runner, CK_NORMAL);
    srunner_free(runner);
    return tally;
}

static void start_worker(const struct suite *suite, int tallies) {
    const pid_t worker = fork();
    need(worker >= 0, "fork");
    if (worker > 0)
        return;
    /* The failures go out in one write, so that those of two workers do not mix. */
    static char failures[1 << 20];
    setvbuf(stdout, failures, _IOFBF, sizeof failures);
    const struct tally tally = run_in_turn(suite, 1, CK_SILENT);
    need(write(tallies, &tally, sizeof tally) == sizeof tally, "write");
    exit(EXIT_SUCCESS);
}

/* A worker that ends well has written a tally. Any other counts as a failure. */
static void await_worker(int tallies, struct tally *total) {
    struct tally tally = {.failed = 1};
    int status = 0;
    need(wait(&status) > 0, "wait");
    if (status == 0)
        need(read(tallies, &tally, sizeof tally) == sizeof tally, "read");
    else
        fprintf(stderr, "A worker that ran a suite ended badly, with wait status %d\n", status);
    total->passed += tally.passed;
    total->failed += tally.failed;
}

static struct tally run_side_by_side(const struct suite *suites, size_t count) {
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    struct tally total = {0};
    int tallies[2];
    need(pipe(tallies) == 0, "pipe");
    long running = 0;
    for (size_t i = 0; i < count; i++) {
        start_worker(&suites[i], tallies[1]);
        if (++running >= cores) {
            await_worker(tallies[0], &total);
            running--;
        }
    }
    for (; running > 0; running--)
        await_worker(tallies[0], &total);
    return total;
}

/* These settings of Check's choose, debug or log the tests, which takes a single runner. */
static bool needs_one_runner(void) {
    static const char *const settings[] = {"CK_RUN_CASE",          "CK_FORK",
                                           "CK_VERBOSITY",         "CK_LOG_FILE_NAME",
                                           "CK_TAP_LOG_FILE_NAME", "CK_XML_LOG_FILE_NAME"};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        if (getenv(settings[i]))
            return true;
    }
    return false;
}

int run_suites(const char *title, const struct suite *suites, size_t count) {
    const struct tally total =
        needs_one_runner() ? run_in_turn(suites, count, CK_ENV) : run_side_by_side(suites, count);
    printf("%s: %d passed, %d failed\n", title, total.passed, total.failed);
    return total.passed > 0 && total.failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
