#include "driver.h"

#include <ctype.h>
#include <fcntl.h>
#include <ftw.h>
#include <locale.h>
#include <stdlib.h>
#include <unistd.h>

static char folder[4096];

static void enter_folder(void) {
    const char *temporary = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/dayan-test-XXXXXX", temporary ? temporary : "/tmp");
    ck_assert(mkdtemp(folder) && chdir(folder) == 0 && getcwd(folder, sizeof folder));
    setenv("HOME", folder, 1);
    unsetenv("XDG_STATE_HOME");
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status, (void)type, (void)place;
    return remove(path);
}

static void leave_folder(void) {
    enum { MOST_OPEN = 8 };
    ck_assert(chdir(PROJECT_ROOT) == 0);
    ck_assert(nftw(folder, remove_entry, MOST_OPEN, FTW_DEPTH | FTW_PHYS) == 0);
}

void add_folder_fixture(TCase *tests) {
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
}

const char *path_of(const char *name) {
    return pool_format(pool, "%s/%s", folder, name);
}

void write_file(const char *name, const char *text) {
    FILE *file = fopen(path_of(name), "w");
    REQUIRE(file && fputs(text, file) != EOF && fclose(file) == 0, "cannot write %s", name);
}

struct terminal open_terminal(void) {
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    return (struct terminal){master, open(ptsname(master), O_RDWR | O_NOCTTY | O_NONBLOCK)};
}

/* A mark goes in last, so that the reading knows where to stop. */
const char *close_terminal(struct terminal terminal) {
    struct buffer text = {0};
    ck_assert_int_eq(write(terminal.device, "$", 1), 1);
    for (char byte; read(terminal.master, &byte, 1) == 1 && byte != '$';)
        buffer_add_bytes(&text, &byte, 1);
    close(terminal.device);
    close(terminal.master);
    return pool_adopt(pool, &text);
}

int split_words(const char *line, char *words[MOST_WORDS]) {
    char *copy = memcpy(pool_allocate(pool, strlen(line) + 1, 1), line, strlen(line) + 1);
    int count = 0;
    for (words[0] = strtok(copy, " "); words[count]; words[count] = strtok(NULL, " ")) {
        count++;
        REQUIRE(count < MOST_WORDS, "too many words in %s", line);
    }
    return count;
}

/* Returns the rest of the line. */
static const char *set_environment(const char *line) {
    static const char *const unset[] = {"LANGUAGE", "LC_ALL", "LC_CTYPE", "LC_MESSAGES", "TERM"};
    for (size_t i = 0; i < COUNT_OF(unset); i++)
        unsetenv(unset[i]);
    setenv("LANG", "en_GB.UTF-8", 1);
    while (isupper((unsigned char)*line)) {
        const size_t name = strcspn(line, "=");
        const size_t end = strcspn(line, " ");
        setenv(pool_copy(pool, line, name), pool_copy(pool, line + name + 1, end - name - 1), 1);
        line += end + strspn(line + end, " ");
    }
    setlocale(LC_CTYPE, "C");
    use_language(languages);
    return line;
}

/* Opening the stream afresh empties its buffer. Returns a copy of the descriptor that it had. */
static int redirect(FILE *stream, int to) {
    const int before = dup(fileno(stream));
    REQUIRE(freopen("/dev/null", stream == stdin ? "r" : "w", stream) &&
                dup2(to, fileno(stream)) >= 0,
            "cannot redirect a stream");
    return before;
}

static void restore(FILE *stream, int before) {
    close(redirect(stream, before));
    close(before);
}

struct run_outcome run_between(const char *line, int input, int output, screen_runner *run_screen) {
    char *words[MOST_WORDS];
    const int count = split_words(pool_format(pool, "dayan %s", set_environment(line)), words);
    const int errors = creat(path_of("errors"), S_IRUSR | S_IWUSR);
    const int before[] = {redirect(stdin, input), redirect(stdout, output),
                          redirect(stderr, errors)};
    const enum status status = run_program(count, words, run_screen);
    REQUIRE(fcntl(STDIN_FILENO, F_GETFD) >= 0, "%s: standard input was closed", line);
    restore(stdin, before[0]);
    restore(stdout, before[1]);
    restore(stderr, before[2]);
    setvbuf(stderr, NULL, _IONBF, 0);
    close(errors);
    return (struct run_outcome){status, "", file_text(path_of("errors"))};
}

struct run_outcome run_line(const char *line, const char *input) {
    write_file("input", input);
    const int streams[] = {open(path_of("input"), O_RDONLY),
                           creat(path_of("output"), S_IRUSR | S_IWUSR)};
    struct run_outcome outcome = run_between(line, streams[0], streams[1], NULL);
    close(streams[0]);
    close(streams[1]);
    outcome.output = file_text(path_of("output"));
    return outcome;
}
