#include "cli/message.h"

#include "text/ascii.h"
#include "text/language.h"
#include "text/unicode.h"

#include <errno.h>
#include <string.h>

static enum message_manner manner;

void set_message_manner(enum message_manner chosen) {
    manner = chosen;
}

static void print_line(const char *text) {
    struct pool pool = {0};
    text = text_harmless(&pool, text, strlen(text));
    if (manner != MESSAGES_MUTED)
        fprintf(stderr, "dayan: %s\n",
                manner == MESSAGES_IN_ASCII ? text_ascii(&pool, text) : text);
    pool_clear(&pool);
}

bool complain(const char *format, ...) {
    struct pool pool = {0};
    va_list arguments;
    va_start(arguments, format);
    print_line(pool_vformat(&pool, format, arguments));
    va_end(arguments);
    pool_clear(&pool);
    return false;
}

const char *error_text(int error) {
    switch (error) {
    case ENOENT:
        return tr("No such file or directory");
    case EACCES:
        return tr("Permission denied");
    case EISDIR:
        return tr("Is a directory");
    case ENOSPC:
        return tr("No space left on device");
    case EROFS:
        return tr("Read-only file system");
    default:
        return strerror(error);
    }
}

static void report(const struct list *list, struct fault fault, const char *place) {
    struct pool pool = {0};
    const struct excerpt excerpt =
        excerpt_around(&pool, list->lines.text.bytes, fault.at, manner == MESSAGES_IN_ASCII);
    print_line(pool_format(&pool, "%s%s", place, fault_cause(fault)));
    if (*excerpt.text)
        fprintf(stderr, "    %s\n    %*s^\n", excerpt.text, excerpt.caret, "");
    if (fault_example(fault))
        fprintf(stderr, "  %s\n",
                pool_format(&pool, tr("This form works: %s"), fault_example(fault)));
    pool_clear(&pool);
}

void report_faults(const struct list *list, const char *file) {
    struct pool pool = {0};
    for (size_t i = 0; i < list->faults.count; i++) {
        const struct fault fault = list->faults.all[i];
        const size_t line = line_number(list->lines.text.bytes, fault.at);
        report(list, fault, file ? pool_format(&pool, "%s:%zu: ", file, line) : "");
    }
    if (list->faults.count == MOST_FAULTS)
        complain(tr_plural(MOST_FAULTS, "stopped after %d error; there may be more",
                           "stopped after %d errors; there may be more"),
                 MOST_FAULTS);
    pool_clear(&pool);
}

void report_notes(const struct list *list, const char *file) {
    struct pool pool = {0};
    for (size_t i = 0; i < list->notes.count && i < MOST_FAULTS; i++) {
        const struct placed_note note = list->notes.all[i];
        report(list, note.fault,
               file ? pool_format(&pool, tr("%s:%zu: note: "), file, note.line)
                    : pool_format(&pool, tr("line %zu: note: "), note.line));
    }
    if (list->notes.count > MOST_FAULTS)
        complain(tr_plural(list->notes.count, "these are the first %d of %zu note",
                           "these are the first %d of %zu notes"),
                 MOST_FAULTS, list->notes.count);
    pool_clear(&pool);
}
