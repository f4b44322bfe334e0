/* The stopwatch for tests/bench/run. It reads /proc, so it is for Linux.
 *
 *     measure process RUNS COMMAND...    median milliseconds, with the output thrown away
 *     measure screen COMMAND...          key-to-frame times through a pseudo-terminal
 *     measure lines COMMAND...           a line of one's own, typed after the keys in PASTE
 *     measure motion WxH RATE COMMAND... moves in motion, over a link of RATE bytes a second    */
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MOST_RUNS = 1000, KEY_RUNS = 61, SILENCE = 15, PATIENCE = 5000, IDLE_SECONDS = 3 };
enum { MOTION_SILENCE = 150, FRAME_GAP = 4 };
static const double MOVE_SECONDS = 0.96;

static void need(bool ok, const char *what) {
    if (!ok) {
        fprintf(stderr, "measure: %s failed\n", what);
        exit(EXIT_FAILURE);
    }
}

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int in_order(const void *left, const void *right) {
    const double *a = left;
    const double *b = right;
    return (*a > *b) - (*a < *b);
}

static double median(double *times, size_t count) {
    qsort(times, count, sizeof *times, in_order);
    return times[count / 2];
}

static pid_t start(char *command[], const char *device) {
    const pid_t child = fork();
    need(child >= 0, "fork");
    if (child > 0)
        return child;
    setsid();
    const int descriptor = open(device, O_RDWR);
    dup2(descriptor, STDIN_FILENO);
    dup2(descriptor, STDOUT_FILENO);
    execvp(command[0], command);
    _exit(EXIT_FAILURE);
}

static void finish(pid_t child) {
    int status;
    need(waitpid(child, &status, 0) == child && status == 0, "the command");
}

static void time_process(size_t runs, char *command[]) {
    double times[MOST_RUNS];
    need(runs > 0 && runs <= MOST_RUNS, "reading RUNS");
    for (size_t i = 0; i < runs; i++) {
        const double began = milliseconds();
        finish(start(command, "/dev/null"));
        times[i] = milliseconds() - began;
    }
    printf("%.2f\n", median(times, runs));
}

/* From the key to the last byte before the terminal falls silent. */
static double frame_time(int terminal, const char *keys) {
    struct pollfd waiting = {.fd = terminal, .events = POLLIN};
    char bytes[1 << 16];
    const double began = milliseconds();
    double ended = began;
    need(write(terminal, keys, strlen(keys)) >= 0, "typing");
    need(poll(&waiting, 1, PATIENCE) > 0, "waiting for a frame");
    while (poll(&waiting, 1, SILENCE) > 0 && read(terminal, bytes, sizeof bytes) > 0)
        ended = milliseconds();
    return ended - began;
}

static long status_field(pid_t child, const char *name) {
    char line[256];
    long value = -1;
    snprintf(line, sizeof line, "/proc/%ld/status", (long)child);
    FILE *file = fopen(line, "r");
    need(file != NULL, "reading /proc");
    while (fgets(line, sizeof line, file)) {
        if (strncmp(line, name, strlen(name)) == 0)
            value = strtol(line + strlen(name), NULL, 10);
    }
    fclose(file);
    need(value >= 0, name);
    return value;
}

/* Each key is pressed after a jump to the move numbered in MIDDLE. The keys take turns, so that a
 * busy moment on the machine does not fall on just one. */
static void time_keys(int terminal, const char *view) {
    static const char *const keys[][2] = {{"Right", "\033OC"},
                                          {"Left", "\033OD"},
                                          {"Home", "\033OH"},
                                          {"End", "\033OF"},
                                          {"go-to", NULL}};
    char typed[64];
    snprintf(typed, sizeof typed, "\033OHg%s", getenv("MIDDLE") ? getenv("MIDDLE") : "1");
    enum { KEYS = sizeof keys / sizeof *keys };
    double times[KEYS * KEY_RUNS];
    for (size_t i = 0; i < KEY_RUNS; i++) {
        for (size_t key = 0; key < KEYS; key++) {
            frame_time(terminal, typed);
            times[key * KEY_RUNS + i] = frame_time(terminal, "\r");
            if (keys[key][1])
                times[key * KEY_RUNS + i] = frame_time(terminal, keys[key][1]);
        }
    }
    for (size_t key = 0; key < KEYS; key++)
        printf("%s %s %.2f\n", view, keys[key][0], median(times + key * KEY_RUNS, KEY_RUNS));
    printf("%s all-keys %.2f\n", view, median(times, sizeof times / sizeof *times));
}

static int open_terminal(unsigned short width, unsigned short height) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    need(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0, "opening a terminal");
    ioctl(terminal, TIOCSWINSZ, &(struct winsize){.ws_row = height, .ws_col = width});
    return terminal;
}

static double processor_time(pid_t child) {
    char line[256];
    snprintf(line, sizeof line, "/proc/%ld/schedstat", (long)child);
    FILE *file = fopen(line, "r");
    need(file && fgets(line, sizeof line, file), "reading /proc");
    fclose(file);
    return strtod(line, NULL) / 1e6;
}

struct move {
    double first_frame, length, bytes, frames, slowest_frame, cost;
};

/* Plays the terminal: takes bytes at the link's rate, and answers each request for a receipt. */
static struct move watch_move(int terminal, pid_t child, double rate, const char *keys) {
    static const char REQUEST[] = "\033[5n";
    struct pollfd waiting = {.fd = terminal, .events = POLLIN};
    struct move move = {0};
    char bytes[1 << 12];
    size_t matched = 0;
    double spent = processor_time(child);
    const double began = milliseconds();
    need(write(terminal, keys, strlen(keys)) >= 0, "typing");
    while (poll(&waiting, 1, MOTION_SILENCE) > 0) {
        const ssize_t length = read(terminal, bytes, rate > 0 ? 64 : sizeof bytes);
        need(length > 0, "reading a frame");
        if (rate > 0)
            nanosleep(&(struct timespec){0, (long)(1e9 * (double)length / rate)}, NULL);
        const double now = milliseconds() - began;
        if (move.bytes == 0 || (move.length == move.first_frame && now - move.length < FRAME_GAP))
            move.first_frame = now;
        move.length = now;
        move.bytes += (double)length;
        for (ssize_t i = 0; i < length; i++) {
            matched = bytes[i] == REQUEST[matched] ? matched + 1 : bytes[i] == REQUEST[0];
            if (matched < strlen(REQUEST))
                continue;
            const double cost = processor_time(child) - spent;
            spent += cost;
            move.cost += cost;
            move.slowest_frame =
                move.frames > 0 && cost > move.slowest_frame ? cost : move.slowest_frame;
            move.frames++;
            matched = 0;
            need(write(terminal, "\033[0n", 4) == 4, "answering");
        }
    }
    return move;
}

/* Each of the first moves, there and back, a few times over. */
static void time_motion(char *size, double rate, char *command[]) {
    enum { MOVES = 4, RUNS = 3 * MOVES };
    const unsigned short width = (unsigned short)strtoul(size, &size, 10);
    const int terminal = open_terminal(width, (unsigned short)strtoul(size + 1, NULL, 10));
    const pid_t child = start(command, ptsname(terminal));
    double figures[6][RUNS];
    sleep(1);
    for (size_t run = 0; run < RUNS; run++) {
        if (run % MOVES == 0)
            watch_move(terminal, child, 0, "\033OH");
        const struct move move = watch_move(terminal, child, rate, "\033OC");
        figures[0][run] = move.first_frame;
        figures[1][run] = move.frames / MOVE_SECONDS;
        figures[2][run] = move.slowest_frame;
        figures[3][run] = move.bytes / 1000;
        figures[4][run] = move.length;
        figures[5][run] = move.cost / move.frames;
    }
    printf("first-frame %.2f\nframes %.2f\n", median(figures[0], RUNS), median(figures[1], RUNS));
    printf("mean-frame %.2f\n", median(figures[5], RUNS));
    for (size_t figure = 2; figure < 5; figure++)
        qsort(figures[figure], RUNS, sizeof(double), in_order);
    printf("slowest-frame %.2f\nbytes %.2f\nlength %.2f\n", figures[2][RUNS - 1],
           figures[3][RUNS - 1], figures[4][RUNS - 1]);
    const long switches = status_field(child, "voluntary_ctxt_switches:");
    sleep(1);
    printf("wake-ups %ld\n", status_field(child, "voluntary_ctxt_switches:") - switches);
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
}

static void time_screen(char *command[]) {
    const int terminal = open_terminal(80, 24);
    const pid_t child = start(command, ptsname(terminal));
    sleep(1);
    frame_time(terminal, "");
    time_keys(terminal, "board");
    frame_time(terminal, "w");
    time_keys(terminal, "why");

    const long switches = status_field(child, "voluntary_ctxt_switches:");
    sleep(IDLE_SECONDS);
    printf("idle wake-ups %ld\n", status_field(child, "voluntary_ctxt_switches:") - switches);
    printf("peak MiB %.1f\n", (double)status_field(child, "VmHWM:") / 1024);
    frame_time(terminal, "q");
    finish(child);
}

/* Each line is erased again, so that their number stays the same. */
static void time_lines(char *command[]) {
    const int terminal = open_terminal(80, 24);
    const pid_t child = start(command, ptsname(terminal));
    double times[2][KEY_RUNS];
    sleep(1);
    frame_time(terminal, "y");
    const char *paste = getenv("PASTE");
    frame_time(terminal, paste ? paste : "\r");
    for (size_t i = 0; i < KEY_RUNS; i++) {
        frame_time(terminal, "1 = 72 * 168 - 41 * 29");
        times[0][i] = frame_time(terminal, "5");
        times[1][i] = frame_time(terminal, "\r");
        frame_time(terminal, "\033OA\025\r");
    }
    printf("%.2f %.2f\n", median(times[0], KEY_RUNS), median(times[1], KEY_RUNS));
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
}

int main(int argc, char *argv[]) {
    if (argc > 3 && strcmp(argv[1], "process") == 0)
        time_process(strtoul(argv[2], NULL, 10), argv + 3);
    else if (argc > 2 && strcmp(argv[1], "screen") == 0)
        time_screen(argv + 2);
    else if (argc > 2 && strcmp(argv[1], "lines") == 0)
        time_lines(argv + 2);
    else if (argc > 4 && strcmp(argv[1], "motion") == 0)
        time_motion(argv[2], strtod(argv[3], NULL), argv + 4);
    else
        need(false, "reading the arguments");
    return 0;
}
