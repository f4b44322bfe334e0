/* Prints a document of problems in one of the formats. */
#pragma once

#include "explain/working.h"
#include "export/job.h"

struct format {
    const char *name;
    /* A format for people has a writer. One for programs prints a line a problem. */
    const struct writer *writer;
    void (*print_line)(struct job *job, struct working *working, struct result result);
    /* These two may be NULL. print_quickly prints the current problem if that needs no working. */
    bool (*print_quickly)(struct job *job);
    bool (*is_too_long)(struct job *job);
};

extern const struct format formats[];
extern const size_t format_count;
const struct format *format_named(const char *name);

/* What programs read is English for everyone. */
const struct language *format_language(const struct format *format, const struct language *wanted);

/* Whether some problem has too many boards for this format; if so, it is the current one. */
bool export_is_too_long(struct job *job);
/* Returns 0, or the errno of a failed write. */
int export_run(struct job *job);
