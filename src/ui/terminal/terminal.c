#include "ui/terminal/terminal.h"

#include "base/memory.h"
#include "ui/clock.h"
#include "ui/terminal/keyboard.h"
#include "ui/terminal/paint.h"
#include "ui/terminal/probe.h"

#include <curses.h>
#include <errno.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { ESCAPE_DELAY = 25, PASTE_PATIENCE = 2000, LARGEST_WINDOW = 1000, MOST_EMPTY_READS = 10 };

/* Handlers only set these. The signals are blocked except while waiting for a key. */
static volatile sig_atomic_t fatal_signal, must_suspend, must_resume, must_resize;
static const int handled_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};

static void note_signal(int number) {
    if (number == SIGTSTP)
        must_suspend = true;
    else if (number == SIGCONT)
        must_resume = true;
    else if (number == SIGWINCH)
        must_resize = true;
    else
        fatal_signal = number;
}

static void handle_signal(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

/* Before newterm, which then leaves out its own handlers: they are not safe in a signal. */
static void take_signals(sigset_t *while_waiting) {
    sigset_t blocked;
    sigemptyset(&blocked);
    for (size_t i = 0; i < COUNT_OF(handled_signals); i++) {
        sigaddset(&blocked, handled_signals[i]);
        handle_signal(handled_signals[i], note_signal);
    }
    sigprocmask(SIG_BLOCK, &blocked, while_waiting);
}

static void give_back_signals(const sigset_t *original) {
    for (size_t i = 0; i < COUNT_OF(handled_signals); i++)
        handle_signal(handled_signals[i], SIG_DFL);
    sigprocmask(SIG_SETMASK, original, NULL);
}

static void bracket_pastes(bool on) {
    fputs(on ? "\033[?2004h" : "\033[?2004l", stdout);
    fflush(stdout);
}

static void follow_size(struct app *app) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row < LARGEST_WINDOW ? size.ws_row : LARGEST_WINDOW,
                    size.ws_col < LARGEST_WINDOW ? size.ws_col : LARGEST_WINDOW);
    getmaxyx(stdscr, app->height, app->width);
    clearok(curscr, true);
}

static void enter(FILE *keyboard) {
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    idcok(stdscr, false); /* looking for characters to shift costs more than it saves */
    /* Otherwise a stray Ctrl-S would freeze the lesson. */
    struct termios modes;
    if (tcgetattr(fileno(keyboard), &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        tcsetattr(fileno(keyboard), TCSANOW, &modes);
        def_prog_mode();
    }
    if (!getenv("ESCDELAY"))
        set_escdelay(ESCAPE_DELAY);
    keyboard_set_up();
    paint_set_up();
    /* Until it has been ended once, ncurses writes at every cursor move, not once a frame. */
    endwin();
    refresh();
    bracket_pastes(true);
}

static void leave(void) {
    bracket_pastes(false);
    endwin();
}

static void suspend(const sigset_t *while_waiting) {
    sigset_t blocked;
    leave();
    handle_signal(SIGTSTP, SIG_DFL);
    sigprocmask(SIG_SETMASK, while_waiting, &blocked);
    raise(SIGTSTP);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
    handle_signal(SIGTSTP, note_signal);
    must_resume = true;
}

static int64_t now_in_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Sleeps until a key, a signal or the deadline, which may be NEVER. */
static int wait_for_key(int descriptor, int64_t deadline, const sigset_t *while_waiting) {
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(descriptor, &readable);
    const int64_t now = now_in_milliseconds();
    const int64_t left = deadline > now ? deadline - now : 0;
    const struct timespec timeout = {(time_t)(left / 1000), (long)(left % 1000) * 1000000};
    return pselect(descriptor + 1, &readable, NULL, NULL, deadline == NEVER ? NULL : &timeout,
                   while_waiting);
}

static void answer_signals(struct app *app, const sigset_t *while_waiting) {
    if (must_suspend)
        suspend(while_waiting);
    if (must_resume && !fatal_signal) {
        reset_prog_mode();
        refresh();
        bracket_pastes(true);
    }
    if (must_resume || must_resize)
        follow_size(app);
    must_suspend = must_resume = must_resize = false;
}

static void run(struct app *app, int descriptor, const sigset_t *while_waiting) {
    struct keyboard keyboard = {0};
    follow_size(app);
    for (int empty_reads = 0; !app->quit && !fatal_signal && empty_reads < MOST_EMPTY_READS;) {
        if (!keyboard.is_pasting)
            paint(app);
        const int ready = wait_for_key(descriptor,
                                       keyboard.is_pasting ? now_in_milliseconds() + PASTE_PATIENCE
                                                           : app_next_time(app),
                                       while_waiting);
        if (ready < 0 && errno != EINTR)
            break;
        answer_signals(app, while_waiting);
        app_set_time(app, now_in_milliseconds());

        /* Every waiting key is taken before the next frame, so a held key leaves no backlog.
         * Ready with nothing to read may be Ctrl-Z clearing the queue; over and over, a hang-up. */
        if (ready > 0)
            empty_reads = keyboard_drain(&keyboard, app) ? 0 : empty_reads + 1;
        if (ready == 0 && keyboard.is_pasting)
            keyboard_end_paste(&keyboard, app);
    }
    buffer_finish(&keyboard.pasted);
}

bool terminal_run(struct app *app, FILE *keyboard) {
    sigset_t original;
    take_signals(&original);
    SCREEN *screen = terminal_can_place_cursor() ? newterm(NULL, stdout, keyboard) : NULL;
    const bool is_usable = screen != NULL;
    if (is_usable) {
        enter(keyboard);
        run(app, fileno(keyboard), &original);
        leave();
        delscreen(screen);
    }
    give_back_signals(&original);
    if (fatal_signal)
        raise(fatal_signal);
    return is_usable;
}
