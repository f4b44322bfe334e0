#include "cli/message.h"

#include "text/ascii.h"
#include "text/unicode.h"

#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

bool unicode_is_safe(void) {
    /* The console's fonts lack many glyphs, and some East Asian locales draw lines double width. */
    const char *terminal = getenv("TERM");
    const bool is_console =
        terminal && (starts_with(terminal, "linux") ||
                     (starts_with(terminal, "vt") && !starts_with(terminal, "vte")));
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0 && wcwidth(L'─') == 1 && !is_console;
}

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

static void report(const struct list *list, struct fault fault, const char *place) {
    struct pool pool = {0};
    const struct excerpt excerpt =
        excerpt_around(&pool, list->lines.text.bytes, fault.at, manner == MESSAGES_IN_ASCII);
    print_line(pool_format(&pool, "%s%s", place, fault_cause(fault)));
    if (*excerpt.text)
        fprintf(stderr, "    %s\n    %*s^\n", excerpt.text, excerpt.caret, "");
    if (fault_example(fault))
        fprintf(stderr, "  This form works: %s\n", fault_example(fault));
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
        complain("stopped after %d errors; there may be more", MOST_FAULTS);
    pool_clear(&pool);
}

void report_notes(const struct list *list, const char *file) {
    struct pool pool = {0};
    for (size_t i = 0; i < list->notes.count && i < MOST_FAULTS; i++) {
        const struct placed_note note = list->notes.all[i];
        report(list, note.fault,
               file ? pool_format(&pool, "%s:%zu: note: ", file, note.line)
                    : pool_format(&pool, "line %zu: note: ", note.line));
    }
    if (list->notes.count > MOST_FAULTS)
        complain("these are the first %d of %zu notes", MOST_FAULTS, list->notes.count);
    pool_clear(&pool);
}
