/* The command line. */
#ifndef DAYAN_CLI_OPTIONS_H
#define DAYAN_CLI_OPTIONS_H

#include "export/export.h"

enum status { STATUS_SOLVED = 0, STATUS_NO_SOLUTION = 1, STATUS_TROUBLE = 2 };

enum request { REQUEST_SOLVE, REQUEST_LIST_LESSONS, REQUEST_HELP, REQUEST_VERSION };

struct options {
    enum request request;
    struct buffer words; /* the arguments that are not options, joined */
    bool has_words;
    const char *dashed; /* the first of them that looks like a short option, or NULL */
    const char *file, *lesson;
    const struct format *format; /* NULL for the screen */
    enum joining joining;
    dayan_pace pace;
    int picture;                     /* or NO_PICTURE */
    const struct language *language; /* that was asked for */
    bool ascii, practice, is_still, takes_taps;
    struct worksheet worksheet; /* its count is 0 if none was asked for */
    bool has_pace, has_level, has_seed;
};

/* Says what is wrong and returns false on bad usage. Free `words` either way. */
bool options_read(struct options *options, int argc, char *argv[]);
bool makes_problems_up(const struct options *options);
const struct language *language_of_output(const struct options *options);

#endif
