/* A whole run: reads the options, and chooses between the screen and printing. */
#pragma once

#include "cli/output.h"

/* Shows the app until it quits. False if the terminal cannot draw it. */
typedef bool screen_runner(struct app *app, FILE *keyboard, bool ascii);

enum status run_program(int argc, char *argv[], screen_runner *run_screen);
