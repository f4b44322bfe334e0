/* What a command line or a link asks for. */
#pragma once

#include "export/export.h"
#include "launch/flags.h"
#include "state/app.h"

enum request { REQUEST_SOLVE, REQUEST_LIST_LESSONS, REQUEST_HELP, REQUEST_VERSION };

struct options {
    enum request request;
    struct buffer words; /* the problem; its owner frees it */
    bool has_words;
    const char *file, *lesson;
    const char *checked_file;
    const struct format *format; /* NULL for the screen */
    enum joining joining;
    struct preferences preferences;
    const struct language *language; /* as asked for, even if it cannot be shown */
    bool accepts_doubts, ascii, continues, practice, omits_key;
    struct worksheet worksheet; /* its count is 0 if none was asked for */
    bool has_level, has_seed;
};

/* A seed that dayan picks is under this, so that it is easy to copy from a printed sheet. */
enum { FRESH_SEEDS = 1000000 };

struct options default_options(const struct language *language);
void options_add_words(struct options *options, const char *words);
/* These three report what is wrong, and then return false. */
bool read_option_number(const char *name, const char *text, uint64_t least, uint64_t most,
                        uint64_t *number);
bool options_apply(struct options *options, enum flag flag, const char *text);
bool options_agree(const struct options *options);

bool makes_problems_up(const struct options *options);
bool opens_example(const struct options *options);
