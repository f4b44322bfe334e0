/* Prints a list of problems in one of the formats. */
#ifndef DAYAN_EXPORT_EXPORT_H
#define DAYAN_EXPORT_EXPORT_H

#include "explain/working.h"
#include "export/job.h"

struct format {
    const char *name;
    /* A format for programs prints one line a problem; one for people has a writer. */
    void (*print_line)(struct job *job, struct working *working);
    const struct writer *writer;
};

extern const struct format formats[];
extern const size_t format_count;
const struct format *format_named(const char *name);

enum { MOST_JSON_BOARDS = 1000000 };

/* Whether some problem has too many boards for this format; if so, it is the current one. */
bool export_is_too_long(struct job *job);
/* Returns 0, or the errno of a failed write. */
int export_run(struct job *job);

#endif
