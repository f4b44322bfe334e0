#include "tui/terminal/terminal.h"

#include "state/commands/clock.h"
#include "state/motion.h"
#include "tui/controls.h"
#include "tui/decoder.h"
#include "tui/draw/screen.h"
#include "tui/terminal/modes.h"
#include "tui/terminal/paint.h"
#include "tui/terminal/probe.h"
#include "tui/terminal/signals.h"

#include <curses.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <unistd.h>

enum { ESCAPE_DELAY = 100, LARGEST_WINDOW = 1000, MOST_EMPTY_READS = 10 };

struct terminal {
    struct app *app;
    struct window window;
    int keyboard;
    sigset_t while_waiting;
    struct decoder decoder;
    struct frame_limiter limiter;
    struct canvas shown;
    int empty_reads;
};

/* Sleeps until a key, a signal or the deadline, which may be NEVER. */
static int wait_for_key(const struct terminal *terminal, int64_t deadline) {
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(terminal->keyboard, &readable);
    const int64_t now = time_now();
    const int64_t left = deadline > now ? deadline - now : 0;
    const struct timespec timeout = {(time_t)(left / 1000), (long)(left % 1000) * 1000000};
    return pselect(terminal->keyboard + 1, &readable, NULL, NULL,
                   deadline == NEVER ? NULL : &timeout, &terminal->while_waiting);
}

/* Takes every waiting key before the next frame, so a held key leaves no backlog. A keyboard that
 * is ready with nothing to read, over and over, has hung up. */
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
    const char *delay = getenv("ESCDELAY");
    terminal->decoder.escape_delay = delay ? larger(0, (int)strtol(delay, NULL, 10)) : ESCAPE_DELAY;
    learn_keys(terminal->decoder.known_keys);
    paint_set_up();
    modes_set_up(terminal->keyboard, &terminal->limiter);
}

/* False after a fatal signal. A job that is killed while stopped must not touch the terminal. */
static bool answer_signals(struct terminal *terminal) {
    struct signals signals = collect_signals();
    if (signals.must_suspend && !signals.fatal) {
        give_terminal_back();
        stop_process(&terminal->while_waiting);
        signals = collect_signals();
        signals.must_resume = true;
    }
    if ((signals.fatal || signals.must_resume) &&
        !await_foreground(terminal->keyboard, &terminal->while_waiting))
        return false;
    if (signals.must_resume)
        take_terminal();
    if (signals.must_resume || signals.must_resize || terminal->decoder.wants_redraw)
        repaint_all(terminal);
    terminal->decoder.wants_redraw = false;
    return true;
}

/* The first and last frames of a motion are never dropped. */
static void show_frame(struct terminal *terminal) {
    const double progress = motion_progress(terminal->app);
    const bool is_between = progress > 0 && progress < 1;
    if (terminal->decoder.is_pasting ||
        (is_between && !limiter_allows_frame(&terminal->limiter, time_now())))
        return;
    if (progress < 1 && !terminal->limiter.has_asked)
        request_status();
    report_taps(terminal->app->preferences.takes_taps);
    struct canvas canvas;
    draw_screen(&canvas, &terminal->window);
    paint(canvas, &terminal->shown);
    if (is_between && terminal->limiter.has_heard)
        request_status();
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
        if (keep_progress(app)) /* after the frame, so that no key waits for the disk */
            show_frame(terminal);
        const int64_t due = earlier(app_next_time(app), decoder_next_time(decoder));
        const int ready = wait_for_key(terminal, due);
        if (ready < 0 && errno != EINTR)
            break;
        window_set_time(&terminal->window, time_now());
        if (ready > 0)
            read_keys(terminal);
        decoder_expire(decoder, &terminal->window);
        for (; decoder->status_replies > 0; decoder->status_replies--)
            limiter_count_reply(&terminal->limiter, app->now);
        is_stale = decoder->has_acted || (due != NEVER && app->now >= due);
        decoder->has_acted = false;
    }
    keep_progress(app); /* a fatal signal ends the program before its caller could */
}

bool terminal_run(struct app *app, FILE *keyboard, bool ascii) {
    struct terminal terminal = {.app = app, .keyboard = fileno(keyboard)};
    take_signals(&terminal.while_waiting);
    struct pool pool = {0};
    const bool is_ours = await_foreground(terminal.keyboard, &terminal.while_waiting);
    const char *type = is_ours ? usable_terminal_type(&pool) : NULL;
    SCREEN *screen = type ? newterm(type, stdout, keyboard) : NULL;
    pool_clear(&pool);
    const bool is_usable = screen != NULL;
    if (is_usable) {
        window_init(&terminal.window, app, (struct window_size){COLS, LINES, ascii});
        set_up(&terminal);
        take_terminal();
        repaint_all(&terminal);
        run(&terminal);
        give_terminal_back();
        delscreen(screen);
        window_finish(&terminal.window);
    }
    canvas_finish(&terminal.shown);
    buffer_finish(&terminal.decoder.pasted);
    give_back_signals(&terminal.while_waiting);
    return is_usable;
}
