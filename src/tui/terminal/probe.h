/* Asks terminfo before curses starts. Apart, because term.h claims names such as `lines`. */
#ifndef DAYAN_TUI_TERMINAL_PROBE_H
#define DAYAN_TUI_TERMINAL_PROBE_H

#include "tui/decoder.h"

/* The terminfo entry for TERM, or a near one if it has none. NULL if there is no such entry, or if
 * it cannot place the cursor. */
const char *usable_terminal_type(struct pool *pool);
/* What this terminal sends for the keys that we use, once curses has started. */
void learn_keys(struct known_key keys[MOST_KNOWN_KEYS]);

#endif
