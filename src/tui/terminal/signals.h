/* Signals are blocked except while waiting for a key, and their handlers only set flags. After a
 * crash there is no going on, so that handler rescues the terminal itself. */
#pragma once

#include <signal.h>
#include <stdbool.h>

struct signals {
    int fatal; /* its number, or 0 */
    bool must_suspend, must_resume, must_resize;
};

/* Call before newterm, which then leaves out its own handlers: they are not safe in a signal.
 * Gives the mask to wait with. */
void take_signals(sigset_t *original);
/* If a fatal signal came, the process now dies of it. */
void give_back_signals(const sigset_t *original);
/* What has come since the last call. A fatal signal stays. */
struct signals collect_signals(void);
/* Stops as Ctrl-Z would, and returns when continued. */
void stop_process(const sigset_t *original);
/* Waits until the terminal is ours, where a signal can still end us. False if one has come. */
bool await_foreground(int keyboard, const sigset_t *original);
