/* The one table of options, from which the help, the command line and links are made. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

enum flag {
    FLAG_FILE,
    FLAG_TOGETHER,
    FLAG_EACH,
    FLAG_YES,
    FLAG_LESSON,
    FLAG_CONTINUE,
    FLAG_LIST_LESSONS,
    FLAG_METHOD,
    FLAG_PACE,
    FLAG_PICTURE,
    FLAG_MOTION,
    FLAG_MOUSE,
    FLAG_FORMAT,
    FLAG_PRACTICE,
    FLAG_CHECK,
    FLAG_WORKSHEET,
    FLAG_LEVEL,
    FLAG_SEED,
    FLAG_KEY,
    FLAG_LANGUAGE,
    FLAG_ASCII,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT,
};

struct flag_row {
    const char *name, *argument, *help;
};

extern const struct flag_row flags[FLAG_COUNT];

/* FLAG_COUNT if there is none. */
enum flag flag_named(const char *name);
/* The values that a flag takes, by index; NULL past the last, or if it takes anything. */
const char *choice(enum flag flag, size_t index);
const char *choices_text(struct pool *pool, enum flag flag);
