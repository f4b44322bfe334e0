#include "ui/terminal/probe.h"

#include <curses.h>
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
