#include "ui/terminal/probe.h"

#include <curses.h>
#include <string.h>
#include <term.h>
#include <unistd.h>

bool terminal_can_place_cursor(void) {
    int error; /* given somewhere to put it, setupterm neither prints nor exits */
    if (setupterm(NULL, STDOUT_FILENO, &error) != OK)
        return false;
    const bool can = cursor_address != NULL;
    del_curterm(cur_term);
    return can;
}

void learn_keys(struct known_key keys[MOST_KNOWN_KEYS]) {
    const struct known_key known[MOST_KNOWN_KEYS] = {
        {key_left, PRESS_LEFT},     {key_right, PRESS_RIGHT},     {key_up, PRESS_UP},
        {key_down, PRESS_DOWN},     {key_home, PRESS_HOME},       {key_end, PRESS_END},
        {key_ppage, PRESS_PAGE_UP}, {key_npage, PRESS_PAGE_DOWN}, {key_dc, PRESS_DELETE},
        {key_enter, PRESS_ENTER}};
    memcpy(keys, known, sizeof known);
}
