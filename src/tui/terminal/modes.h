/* Takes the terminal over, and gives it back as it was: also after a crash. */
#pragma once

#include "tui/frame_limiter.h"

/* Call once curses has started. Status replies that are owed by `limiter` are awaited before the
 * terminal is given back, or they would be typed into the shell. */
void modes_set_up(int keyboard, struct frame_limiter *limiter);
void take_terminal(void);
/* These two do nothing unless the terminal is taken. The second is safe in a signal handler. */
void give_terminal_back(void);
void rescue_terminal(void);

void report_taps(bool on);
void request_status(void);
/* In milliseconds. */
int64_t time_now(void);
