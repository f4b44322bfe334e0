/* Asks terminfo before curses starts. Apart, because term.h claims names such as `lines`. */
#ifndef DAYAN_UI_TERMINAL_PROBE_H
#define DAYAN_UI_TERMINAL_PROBE_H

#include "ui/decoder.h"

/* False for an unknown or unset TERM, and for a dumb terminal. */
bool terminal_can_place_cursor(void);
/* What this terminal sends for the keys that we use, once curses has started. */
void learn_keys(struct known_key keys[MOST_KNOWN_KEYS]);

#endif
