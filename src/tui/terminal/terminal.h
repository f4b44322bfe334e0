/* The only part that touches a real terminal. */
#pragma once

#include "state/app.h"

/* Runs the app on standard output, with keys from `keyboard`, until it quits. Returns false at
 * once if the terminal cannot place its cursor. After a signal it restores the terminal and dies
 * of that signal. */
bool terminal_run(struct app *app, FILE *keyboard, bool ascii);
