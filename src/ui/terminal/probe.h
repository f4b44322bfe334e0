/* Asks terminfo before curses starts. Apart, because term.h claims names such as `lines`. */
#ifndef DAYAN_UI_TERMINAL_PROBE_H
#define DAYAN_UI_TERMINAL_PROBE_H

#include <stdbool.h>

/* False for an unknown or unset TERM, and for a dumb terminal. */
bool terminal_can_place_cursor(void);

#endif
