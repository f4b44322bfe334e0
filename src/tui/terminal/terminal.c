#include "tui/terminal/terminal.h"

#include "state/clock.h"
#include "state/motion.h"
#include "tui/controls.h"
#include "tui/decoder.h"
#include "tui/draw/screen.h"
#include "tui/terminal/paint.h"
#include "tui/terminal/probe.h"
#include "tui/terminal/signals.h"

#include <curses.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum {
    ESCAPE_DELAY = 100,
    LARGEST_WINDOW = 1000,
    MOST_EMPTY_READS = 10,
    MOST_FRAMES_IN_FLIGHT = 4,
    RECEIPT_PATIENCE = 1000,
    FIRST_RECEIPT_PATIENCE = 100,
};

struct terminal {
    struct app *app;
    struct window window;
    int keyboard;
    sigset_t while_waiting;
    struct decoder decoder;
    struct canvas shown;
    bool is_entered, reports_taps;
    int requests; /* for a receipt */
    int empty_reads;
};

static void send_codes(const char *codes) {
    fputs(codes, stdout);
    fflush(stdout);
}

static void report_taps(struct terminal *terminal, bool on) {
    if (on != terminal->reports_taps)
        send_codes(on ? "\033[?1000h\033[?1006h" : "\033[?1006l\033[?1000l");
    terminal->reports_taps = on;
}

/* A terminal answers this once it has shown all that came before. */
static void request_receipt(struct terminal *terminal) {
    send_codes("\033[5n");
    terminal->requests++;
}

static int64_t now_in_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Sleeps until a key, a signal or the deadline, which may be NEVER. */
static int wait_for_key(const struct terminal *terminal, int64_t deadline) {
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(terminal->keyboard, &readable);
    const int64_t now = now_in_milliseconds();
    const int64_t left = deadline > now ? deadline - now : 0;
    const struct timespec timeout = {(time_t)(left / 1000), (long)(left % 1000) * 1000000};
    return pselect(terminal->keyboard + 1, &readable, NULL, NULL,
                   deadline == NEVER ? NULL : &timeout, &terminal->while_waiting);
}

/* Takes every waiting key before the next frame, so a held key leaves no backlog. Ready with
 * nothing to read may be Ctrl-Z clearing the queue; over and over, it is a hang-up. */
static void read_keys(struct terminal *terminal) {
    char bytes[1 << 14];
    int waiting = 0;
    terminal->empty_reads++;
    while (ioctl(terminal->keyboard, FIONREAD, &waiting) == 0 && waiting > 0) {
        const ssize_t length = read(terminal->keyboard, bytes, sizeof bytes);
        if (length <= 0)
            break;
        terminal->empty_reads = 0;
        decoder_feed(&terminal->decoder, &terminal->window, bytes, (size_t)length);
    }
}

static void repaint_all(struct terminal *terminal) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(smaller(size.ws_row, LARGEST_WINDOW), smaller(size.ws_col, LARGEST_WINDOW));
    window_resize(&terminal->window,
                  (struct window_size){COLS, LINES, terminal->window.size.ascii});
    clearok(curscr, true);
    canvas_finish(&terminal->shown);
    terminal->shown = (struct canvas){0};
}

static void set_up(struct terminal *terminal) {
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    keypad(stdscr, true);
    meta(stdscr, true);
    idcok(stdscr, false); /* looking for characters to shift costs more than it saves */
    /* Otherwise a stray Ctrl-S would freeze the lesson. */
    struct termios modes;
    if (tcgetattr(terminal->keyboard, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        tcsetattr(terminal->keyboard, TCSANOW, &modes);
        def_prog_mode();
    }
    const char *delay = getenv("ESCDELAY");
    terminal->decoder.escape_delay = delay ? larger(0, (int)strtol(delay, NULL, 10)) : ESCAPE_DELAY;
    learn_keys(terminal->decoder.known_keys);
    paint_set_up();
    /* Until it has been ended once, ncurses writes at every cursor move, not once a frame. */
    endwin();
}

static void enter(struct terminal *terminal) {
    reset_prog_mode();
    refresh();
    send_codes("\033[?2004h"); /* pastes come between brackets */
    repaint_all(terminal);
    terminal->is_entered = true;
}

/* Receipts still on their way would be typed into the shell. */
static void await_receipts(struct terminal *terminal) {
    const struct decoder *decoder = &terminal->decoder;
    const int64_t deadline =
        now_in_milliseconds() + (decoder->receipts ? RECEIPT_PATIENCE : FIRST_RECEIPT_PATIENCE);
    char byte;
    while (decoder->receipts < terminal->requests && wait_for_key(terminal, deadline) > 0 &&
           read(terminal->keyboard, &byte, 1) == 1)
        decoder_feed(&terminal->decoder, &terminal->window, &byte, 1);
    terminal->requests = decoder->receipts;
}

static void leave(struct terminal *terminal) {
    if (!terminal->is_entered)
        return;
    report_taps(terminal, false);
    await_receipts(terminal);
    send_codes("\033[?2004l");
    endwin();
    terminal->is_entered = false;
}

/* False after a fatal one. A job that is killed while stopped must not touch the terminal. */
static bool answer_signals(struct terminal *terminal) {
    struct signals signals = collect_signals();
    if (signals.must_suspend && !signals.fatal) {
        leave(terminal);
        stop_process(&terminal->while_waiting);
        signals = collect_signals();
        signals.must_resume = true;
    }
    if (signals.fatal)
        return false;
    if (signals.must_resume)
        enter(terminal);
    if (signals.must_resize || terminal->decoder.wants_redraw)
        repaint_all(terminal);
    terminal->decoder.wants_redraw = false;
    return true;
}

/* On a slow link, frames of a motion are dropped until the terminal has caught up. One that has
 * never sent a receipt is asked for no more, and gets every frame. */
static void show_frame(struct terminal *terminal) {
    const int receipts = terminal->decoder.receipts;
    const double progress = motion_progress(terminal->app);
    const bool is_between = progress > 0 && progress < 1;
    if (terminal->decoder.is_pasting ||
        (is_between && terminal->requests - receipts >= MOST_FRAMES_IN_FLIGHT))
        return;
    report_taps(terminal, terminal->app->settings.takes_taps);
    struct canvas canvas;
    draw_screen(&canvas, &terminal->window);
    paint(canvas, &terminal->shown);
    if (receipts ? is_between : terminal->requests == 0)
        request_receipt(terminal);
}

static int64_t earlier(int64_t a, int64_t b) {
    return a == NEVER || (b != NEVER && b < a) ? b : a;
}

static void run(struct terminal *terminal) {
    struct app *app = terminal->app;
    struct decoder *decoder = &terminal->decoder;
    bool is_stale = true;
    while (answer_signals(terminal) && !app->quit && terminal->empty_reads < MOST_EMPTY_READS) {
        if (is_stale || !terminal->shown.cells)
            show_frame(terminal);
        const int64_t due = earlier(app_next_time(app), decoder_next_time(decoder));
        const int ready = wait_for_key(terminal, due);
        if (ready < 0 && errno != EINTR)
            break;
        const size_t events = decoder->events;
        window_set_time(&terminal->window, now_in_milliseconds());
        if (ready > 0)
            read_keys(terminal);
        decoder_expire(decoder, &terminal->window);
        is_stale = decoder->events != events || (due != NEVER && app->now >= due);
    }
}

bool terminal_run(struct app *app, FILE *keyboard, bool ascii) {
    struct terminal terminal = {.app = app, .keyboard = fileno(keyboard)};
    take_signals(&terminal.while_waiting);
    struct pool pool = {0};
    const char *type = usable_terminal_type(&pool);
    SCREEN *screen = type ? newterm(type, stdout, keyboard) : NULL;
    pool_clear(&pool);
    const bool is_usable = screen != NULL;
    if (is_usable) {
        window_init(&terminal.window, app, (struct window_size){COLS, LINES, ascii});
        set_up(&terminal);
        enter(&terminal);
        run(&terminal);
        app->quit = true;
        leave(&terminal);
        delscreen(screen);
        window_finish(&terminal.window);
    }
    canvas_finish(&terminal.shown);
    buffer_finish(&terminal.decoder.pasted);
    give_back_signals(&terminal.while_waiting);
    return is_usable;
}
