#include "tui/terminal/modes.h"

#include "tui/terminal/probe.h"

#include <curses.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#define TAPS_ON "\033[?1000h\033[?1006h"
#define TAPS_OFF "\033[?1006l\033[?1000l"
#define PASTE_BRACKETS_ON "\033[?2004h"
#define PASTE_BRACKETS_OFF "\033[?2004l"
/* Unless told to send Esc first, xterm makes â of Alt-B. The first code saves its setting. */
#define ALT_AS_ESCAPE "\033[?1036s\033[?1036h"
#define ALT_AS_BEFORE "\033[?1036r"

/* There is one terminal, and a signal handler must be able to find it. */
static struct {
    int keyboard;
    struct frame_limiter *limiter;
    struct termios shell_modes;
    const char *closing_codes;
    bool has_meta_key, reports_taps;
    volatile sig_atomic_t is_taken;
} terminal;

static void send_codes(const char *codes) {
    for (ssize_t sent = 0; *codes && sent >= 0; codes += sent > 0 ? sent : 0)
        sent = write(STDOUT_FILENO, codes, strlen(codes));
}

int64_t time_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void report_taps(bool on) {
    if (on != terminal.reports_taps)
        send_codes(on ? TAPS_ON : TAPS_OFF);
    terminal.reports_taps = on;
}

void request_status(void) {
    send_codes("\033[5n");
    limiter_count_request(terminal.limiter, time_now());
}

void modes_set_up(int keyboard, struct frame_limiter *limiter) {
    terminal.keyboard = keyboard;
    terminal.limiter = limiter;
    terminal.closing_codes = closing_codes();
    terminal.has_meta_key = has_meta_mode();
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    keypad(stdscr, true);
    idcok(stdscr, false); /* looking for characters to shift costs more than it saves */
    struct termios modes;
    if (tcgetattr(keyboard, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON; /* or a stray Ctrl-S would freeze the lesson */
        modes.c_lflag |= NOFLSH;          /* or Ctrl-C and Ctrl-Z would throw status replies away */
        tcsetattr(keyboard, TCSANOW, &modes);
        def_prog_mode();
    }
    /* Until it has been ended once, ncurses writes at every cursor move, not once a frame. */
    endwin();
    tcgetattr(keyboard, &terminal.shell_modes);
}

void take_terminal(void) {
    const bool was_taken = terminal.is_taken;
    terminal.is_taken = true;
    reset_prog_mode();
    refresh();
    send_codes(PASTE_BRACKETS_ON);
    if (terminal.has_meta_key && !was_taken)
        send_codes(ALT_AS_ESCAPE);
}

/* The start of the first reply may have been read already. */
static void await_status_replies(void) {
    struct pollfd waiting = {.fd = terminal.keyboard, .events = POLLIN};
    char last = '0';
    for (int64_t left; (left = limiter_time_left(terminal.limiter, time_now())) > 0;) {
        char byte;
        if (poll(&waiting, 1, (int)left) <= 0 || read(terminal.keyboard, &byte, 1) != 1)
            return;
        if (last == '0' && byte == 'n')
            limiter_count_reply(terminal.limiter, time_now());
        last = byte;
    }
}

/* Ends the modes that curses does not know of. False if the terminal was not taken. */
static bool end_own_modes(void) {
    if (!terminal.is_taken)
        return false;
    terminal.is_taken = false;
    report_taps(false);
    send_codes(PASTE_BRACKETS_OFF);
    if (terminal.has_meta_key)
        send_codes(ALT_AS_BEFORE);
    await_status_replies();
    return true;
}

/* With no alternate screen to leave, the prompt would land on what was drawn. */
void give_terminal_back(void) {
    if (!end_own_modes())
        return;
    erase();
    refresh();
    endwin();
}

void rescue_terminal(void) {
    if (!end_own_modes())
        return;
    send_codes(terminal.closing_codes);
    tcsetattr(terminal.keyboard, TCSANOW, &terminal.shell_modes);
}
