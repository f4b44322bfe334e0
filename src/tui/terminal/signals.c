#include "tui/terminal/signals.h"

#include "base/memory.h"
#include "tui/terminal/modes.h"

#include <errno.h>
#include <termios.h>

static volatile sig_atomic_t fatal_signal, must_suspend, must_resume, must_resize;
static const int handled_signals[] = {SIGINT,  SIGTERM,  SIGHUP,    SIGQUIT, SIGTSTP,
                                      SIGCONT, SIGWINCH, SIGPIPE,   SIGALRM, SIGUSR1,
                                      SIGUSR2, SIGXCPU,  SIGVTALRM, SIGPROF};
static const int crashes[] = {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};
static struct sigaction actions_before[COUNT_OF(crashes)]; /* a sanitizer has its own */

static void give_back_crashes(void) {
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &actions_before[i], NULL);
}

static void crash(int number) {
    give_back_crashes();
    rescue_terminal();
    raise(number);
}

static void record_signal(int number) {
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

/* Whoever started us meant it: with SIGTSTP ignored, there may be no shell to continue us. */
static bool is_left_ignored(int number) {
    struct sigaction action;
    return number != SIGCONT && number != SIGWINCH && sigaction(number, NULL, &action) == 0 &&
           action.sa_handler == SIG_IGN;
}

static void handle_all(void (*handler)(int)) {
    for (size_t i = 0; i < COUNT_OF(handled_signals); i++) {
        if (!is_left_ignored(handled_signals[i]))
            handle_signal(handled_signals[i], handler);
    }
}

void take_signals(sigset_t *original) {
    sigset_t blocked;
    sigemptyset(&blocked);
    for (size_t i = 0; i < COUNT_OF(handled_signals); i++)
        sigaddset(&blocked, handled_signals[i]);
    handle_all(record_signal);
    sigprocmask(SIG_BLOCK, &blocked, original);
    const struct sigaction on_crash = {.sa_handler = crash, .sa_mask = blocked};
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &on_crash, &actions_before[i]);
}

void give_back_signals(const sigset_t *original) {
    give_back_crashes();
    handle_all(SIG_DFL);
    sigprocmask(SIG_SETMASK, original, NULL);
    if (fatal_signal)
        raise(fatal_signal);
}

struct signals collect_signals(void) {
    const struct signals signals = {fatal_signal, must_suspend, must_resume, must_resize};
    must_suspend = must_resume = must_resize = false;
    return signals;
}

void stop_process(const sigset_t *original) {
    sigset_t blocked;
    handle_signal(SIGTSTP, SIG_DFL);
    sigprocmask(SIG_SETMASK, original, &blocked);
    raise(SIGTSTP);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
    handle_signal(SIGTSTP, record_signal);
}

/* In the background, tcdrain stops us until we are continued. */
bool await_foreground(int keyboard, const sigset_t *original) {
    sigset_t blocked;
    sigprocmask(SIG_SETMASK, original, &blocked);
    while (!fatal_signal && tcdrain(keyboard) != 0 && errno == EINTR)
        continue;
    if (fatal_signal)
        sigaddset(&blocked, SIGTTOU); /* or tidying up would stop us again */
    sigprocmask(SIG_SETMASK, &blocked, NULL);
    return !fatal_signal;
}
