/* Asks terminfo. It is a file apart, because term.h claims names such as `lines`. */
#pragma once

#include "base/pool.h"
#include "tui/sequence.h"

/* The terminfo entry for TERM, or a near one if it has none. NULL if there is no such entry, or if
 * it cannot place the cursor. */
const char *usable_terminal_type(struct pool *pool);

/* Once curses has started: */
void learn_keys(struct known_key keys[MOST_KNOWN_KEYS]);
/* Whether Alt may set a key's eighth bit. */
bool has_meta_mode(void);
/* The codes that clear the screen and leave it, for when curses cannot be asked to. */
const char *closing_codes(void);
