/* The file that keeps progress, whatever its text. */
#include "driver.h"

#include "cli/progress_file.h"

#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

struct revision {
    const char *text;  /* to write, or NULL */
    const char *found; /* NULL if the store gave nothing */
    const char *detail;
    bool was_locked, has_worked;
};

static bool is_locked(void) {
    const int folder = open("dayan", O_RDONLY);
    if (folder < 0)
        return false;
    const bool is_free = flock(folder, LOCK_EX | LOCK_NB) == 0;
    close(folder);
    return !is_free;
}

static const char *revise(void *context, const char *kept, size_t length) {
    struct revision *revision = context;
    revision->found = pool_copy(pool, kept, length);
    revision->was_locked = is_locked();
    return revision->text;
}

static struct revision store(const char *text) {
    struct revision revision = {.text = text};
    struct buffer detail = {0};
    revision.has_worked = revise_progress_file(revise, &revision, &detail);
    revision.detail = pool_adopt(pool, &detail);
    return revision;
}

/* The file is then dayan/progress. */
static void keep_state_here(void) {
    setenv("XDG_STATE_HOME", path_of("."), 1);
}

START_TEST(the_file_is_under_the_state_folder_or_else_under_home) {
    setenv("XDG_STATE_HOME", path_of("a/b"), 1);
    ck_assert(store("one").has_worked);
    ck_assert_str_eq(file_text("a/b/dayan/progress"), "one");

    setenv("XDG_STATE_HOME", "a/b", 1);
    ck_assert(store("two").has_worked);
    ck_assert_str_eq(file_text(".local/state/dayan/progress"), "two");

    unsetenv("XDG_STATE_HOME");
    ck_assert_pstr_eq(store(NULL).found, "two");
    setenv("HOME", ".", 1);
    ck_assert(!store("three").has_worked);
    unsetenv("HOME");
    ck_assert(!store("three").has_worked);
}
END_TEST

/* The second round has no standard input, so that a file's descriptor may be 0. */
START_TEST(each_revision_sees_the_last_and_holds_the_lock_meanwhile) {
    const int input = dup(STDIN_FILENO);
    if (_i)
        close(STDIN_FILENO);
    keep_state_here();
    const struct revision look = store(NULL);
    ck_assert(look.has_worked && !*look.found && access("dayan", F_OK) != 0);

    const char *const texts[] = {"", "a long one", "", "short", NULL};
    for (size_t i = 1; i < COUNT_OF(texts); i++) {
        const struct revision revision = store(texts[i]);
        ck_assert_pstr_eq(revision.found, texts[i - 1]);
        ck_assert(revision.has_worked && !is_locked());
        ck_assert(revision.was_locked || i == 1); /* at first there is no folder to lock */
    }
    ck_assert_str_eq(file_text("dayan/progress"), "short");
    dup2(input, STDIN_FILENO);
    close(input);
}
END_TEST

static volatile sig_atomic_t other_window; /* its descriptor of the folder, or -1 once closed */

static void close_other_window(int signal_number) {
    (void)signal_number;
    close(other_window);
    other_window = -1;
}

/* The alarm comes long before the store gives up, however slow the machine. */
START_TEST(a_save_waits_for_another_windows_lock_but_not_for_ever) {
    keep_state_here();
    store("one");
    other_window = open("dayan", O_RDONLY);
    ck_assert_int_eq(flock(other_window, LOCK_EX), 0);
    ck_assert(store("two").has_worked);
    ck_assert_str_eq(file_text("dayan/progress"), "two");

    signal(SIGALRM, close_other_window);
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = 10000}, NULL);
    ck_assert(store("three").has_worked && other_window == -1);
}
END_TEST

START_TEST(what_is_no_plain_file_is_neither_read_nor_replaced) {
    keep_state_here();
    ck_assert_int_eq(mkdir("dayan", S_IRWXU), 0);
    ck_assert_int_eq(_i ? mkfifo("dayan/progress", S_IRWXU) : symlink("progress", "dayan/progress"),
                     0);
    const struct revision revision = store("one");
    ck_assert(!revision.has_worked && !revision.found);
}
END_TEST

START_TEST(a_write_that_is_cut_short_leaves_the_old_text_and_no_draft) {
    keep_state_here();
    store("old");
    struct rlimit limit;
    ck_assert_int_eq(getrlimit(RLIMIT_FSIZE, &limit), 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, limit.rlim_max});
    const bool has_worked = store("longer").has_worked;
    setrlimit(RLIMIT_FSIZE, &limit);
    ck_assert(!has_worked);
    ck_assert_str_eq(file_text("dayan/progress"), "old");
    glob_t drafts;
    ck_assert_int_eq(glob("dayan/progress?*", 0, NULL, &drafts), GLOB_NOMATCH);
    globfree(&drafts);
}
END_TEST

START_TEST(a_link_is_written_through_even_to_a_file_that_is_not_there_yet) {
    keep_state_here();
    ck_assert(mkdir("dayan", S_IRWXU) == 0 && symlink("../synced", "dayan/progress") == 0);
    ck_assert(store("one").has_worked && chmod("synced", 0640) == 0 && store("two").has_worked);
    struct stat status;
    ck_assert(lstat("dayan/progress", &status) == 0 && S_ISLNK(status.st_mode));
    ck_assert(stat("synced", &status) == 0 && (status.st_mode & 0777) == 0640);
    ck_assert_str_eq(file_text("synced"), "two");
}
END_TEST

START_TEST(a_read_only_file_is_read_and_left_alone) {
    keep_state_here();
    ck_assert(store("one").has_worked && chmod("dayan/progress", 0444) == 0);
    const struct revision revision = store("two");
    ck_assert(!revision.has_worked && strcmp(revision.found, "one") == 0);
    ASSERT_HAS(revision.detail, "/dayan/progress: Permission denied)");
    ck_assert_str_eq(file_text("dayan/progress"), "one");
}
END_TEST

void add_progress_file_tests(TCase *tests) {
    add_folder_fixture(tests);
    tcase_add_test(tests, the_file_is_under_the_state_folder_or_else_under_home);
    tcase_add_loop_test(tests, each_revision_sees_the_last_and_holds_the_lock_meanwhile, 0, 2);
    tcase_add_test(tests, a_save_waits_for_another_windows_lock_but_not_for_ever);
    tcase_add_loop_test(tests, what_is_no_plain_file_is_neither_read_nor_replaced, 0, 2);
    tcase_add_test(tests, a_write_that_is_cut_short_leaves_the_old_text_and_no_draft);
    tcase_add_test(tests, a_link_is_written_through_even_to_a_file_that_is_not_there_yet);
    tcase_add_test(tests, a_read_only_file_is_read_and_left_alone);
}
