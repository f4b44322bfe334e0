/* Runs the whole program in this process, with its streams redirected. */
#pragma once

#include "support.h"

#include "cli/program.h"

struct run_outcome {
    enum status status;
    const char *output, *errors;
};

/* Gives each test an empty folder, which is both the current one and HOME. */
void add_folder_fixture(TCase *tests);
/* The absolute path of a name in that folder. */
const char *path_of(const char *name);
void write_file(const char *name, const char *text);

/* A pseudo-terminal. The program is given its device. */
struct terminal {
    int master, device;
};

struct terminal open_terminal(void);
/* Returns what was written to it, which should be well under 1,000 bytes. */
const char *close_terminal(struct terminal terminal);

/* Splits at spaces, into at most MOST_WORDS - 1 words and a NULL. Returns how many words. */
enum { MOST_WORDS = 16 };
int split_words(const char *line, char *words[MOST_WORDS]);

/* As in a shell, a line may start with NAME=value. Otherwise the locale is English in UTF-8.
 * This one takes descriptors, and leaves the output for the caller to read. */
struct run_outcome run_between(const char *line, int input, int output, screen_runner *run_screen);
/* With files for its streams. */
struct run_outcome run_line(const char *line, const char *input);
