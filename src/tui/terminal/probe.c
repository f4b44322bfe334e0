#include "tui/terminal/probe.h"

#include "base/memory.h"
#include "state/keys.h"

#include <curses.h>
#include <string.h>
#include <strings.h>
#include <term.h>
#include <unistd.h>

enum terminfo_state { TERMINFO_MISSING, TERMINFO_TOO_POOR, TERMINFO_USABLE };

static enum terminfo_state state_of(const char *type) {
    int error; /* given somewhere to put it, setupterm neither prints nor exits */
    if (setupterm(type, STDOUT_FILENO, &error) != OK)
        return TERMINFO_MISSING;
    const bool can_place_cursor = cursor_address != NULL;
    del_curterm(cur_term);
    return can_place_cursor ? TERMINFO_USABLE : TERMINFO_TOO_POOR;
}

/* These all follow xterm, and are often newer than the system's terminfo. */
static bool follows_xterm(const char *type) {
    static const char *const families[] = {"xterm",  "wezterm",     "kitty", "ghostty", "alacritty",
                                           "foot",   "contour",     "rio",   "st-",     "iterm",
                                           "mintty", "ms-terminal", "vte",   "gnome",   "konsole",
                                           "putty",  "tmux"};
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (strncasecmp(type, families[i], strlen(families[i])) == 0)
            return true;
    }
    return false;
}

const char *usable_terminal_type(struct pool *pool) {
    const char *type = getenv("TERM");
    if (!type || !*type)
        return NULL;
    const bool is_xterm = follows_xterm(type);
    const char *const nearest[] = {type, is_xterm ? "xterm-256color" : type,
                                   is_xterm ? "xterm" : type,
                                   pool_copy(pool, type, strcspn(type, "-."))};
    for (size_t i = 0; i < COUNT_OF(nearest); i++) {
        const enum terminfo_state state = state_of(nearest[i]);
        if (state != TERMINFO_MISSING)
            return state == TERMINFO_USABLE ? nearest[i] : NULL;
    }
    return NULL;
}

void learn_keys(struct known_key keys[MOST_KNOWN_KEYS]) {
    const struct known_key known[MOST_KNOWN_KEYS] = {
        {key_left, PRESS_LEFT},     {key_right, PRESS_RIGHT},     {key_up, PRESS_UP},
        {key_down, PRESS_DOWN},     {key_home, PRESS_HOME},       {key_end, PRESS_END},
        {key_ppage, PRESS_PAGE_UP}, {key_npage, PRESS_PAGE_DOWN}, {key_dc, PRESS_DELETE},
        {key_enter, PRESS_ENTER}};
    memcpy(keys, known, sizeof known);
}

bool has_meta_mode(void) {
    return meta_on != NULL;
}

static char closing[256];

static int add_closing_byte(int byte) {
    const size_t length = strlen(closing);
    if (length + 1 < sizeof closing)
        closing[length] = (char)byte;
    return byte;
}

const char *closing_codes(void) {
    const char *const codes[] = {exit_attribute_mode, orig_pair,    clear_screen,
                                 cursor_normal,       keypad_local, exit_ca_mode};
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        if (codes[i])
            tputs(codes[i], 1, add_closing_byte);
    }
    return closing;
}
