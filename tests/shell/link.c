/* A terminal at the end of a slow link, for tests/shell/terminal.
 *
 *     link DELAY LOST SCRIPT COMMAND...
 *
 * It answers each request for a status report after DELAY milliseconds, but for the LOST that
 * follow the first. In the script, a character is typed, and ? waits for the next request,
 * making a move again whenever the screen falls silent. It prints the number of requests, and of
 * bytes that a shell would have been left. */
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { MOST_REQUESTS = 4096, TICK = 5, SILENCE = 200, LONGEST_RUN = 60000 };

struct link {
    int terminal;
    long delay, lost;
    long due[MOST_REQUESTS];
    long requests, answered, heard_at;
    size_t matched;
};

static long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

static void need(bool ok, const char *what) {
    if (!ok) {
        fprintf(stderr, "link: %s failed\n", what);
        exit(EXIT_FAILURE);
    }
}

static void tick(struct link *link) {
    static const char REQUEST[] = "\033[5n";
    char bytes[1 << 14];
    struct pollfd waiting = {.fd = link->terminal, .events = POLLIN};
    const ssize_t length =
        poll(&waiting, 1, TICK) > 0 ? read(link->terminal, bytes, sizeof bytes) : 0;
    for (ssize_t i = 0; i < length; i++) {
        link->heard_at = now();
        link->matched =
            bytes[i] == REQUEST[link->matched] ? link->matched + 1 : bytes[i] == REQUEST[0];
        if (link->matched == strlen(REQUEST)) {
            need(link->requests < MOST_REQUESTS, "counting requests");
            link->due[link->requests++] = now() + link->delay;
            link->matched = 0;
        }
    }
    for (; link->answered < link->requests && link->due[link->answered] <= now();
         link->answered++) {
        if (link->answered == 0 || link->answered > link->lost)
            need(write(link->terminal, "\033[0n", 4) == 4, "answering");
    }
}

static void type(struct link *link, const char *keys, size_t count) {
    need(write(link->terminal, keys, count) == (ssize_t)count, "typing");
    link->heard_at = now();
}

static void await_request(struct link *link) {
    for (const long requests = link->requests; link->requests == requests; tick(link)) {
        if (now() - link->heard_at > SILENCE)
            type(link, "hl", 2);
    }
}

static void follow(struct link *link, const char *script) {
    while (!link->heard_at)
        tick(link);
    for (; *script; script++) {
        if (*script == '?')
            await_request(link);
        else
            type(link, script, 1);
    }
}

/* Without waiting for a whole line, as a shell's editor reads them. */
static int bytes_left(int device) {
    struct termios modes;
    int count = 0;
    need(tcgetattr(device, &modes) == 0, "reading the modes");
    modes.c_lflag &= ~(tcflag_t)ICANON;
    need(tcsetattr(device, TCSANOW, &modes) == 0, "setting the modes");
    poll(&(struct pollfd){.fd = device, .events = POLLIN}, 1, SILENCE);
    need(ioctl(device, FIONREAD, &count) == 0, "counting what is left");
    return count;
}

int main(int argc, char *argv[]) {
    static struct link link;
    need(argc > 4, "reading the arguments");
    alarm(LONGEST_RUN / 1000);
    link.delay = strtol(argv[1], NULL, 10);
    link.lost = strtol(argv[2], NULL, 10);
    link.terminal = posix_openpt(O_RDWR | O_NOCTTY);
    need(link.terminal >= 0 && grantpt(link.terminal) == 0 && unlockpt(link.terminal) == 0,
         "opening a terminal");
    const int device = open(ptsname(link.terminal), O_RDWR | O_NOCTTY);
    ioctl(device, TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = 80});
    const pid_t child = fork();
    if (child == 0) {
        dup2(device, STDIN_FILENO);
        dup2(device, STDOUT_FILENO);
        close(link.terminal);
        execvp(argv[4], argv + 4);
        _exit(EXIT_FAILURE);
    }
    follow(&link, argv[3]);
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0)
        tick(&link);
    need(status == 0, "the command");
    do
        tick(&link);
    while (link.answered < link.requests);
    printf("%ld requests, %d bytes left\n", link.requests, bytes_left(device));
    return 0;
}
