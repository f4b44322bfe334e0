#include "cli/message.h"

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

static void print_line(bool ascii, const char *text) {
    struct pool pool = {0};
    text = text_harmless(&pool, text, strlen(text));
    fprintf(stderr, "dayan: %s\n", ascii ? text_ascii(&pool, text) : text);
    pool_clear(&pool);
}

bool complain(const char *format, ...) {
    struct pool pool = {0};
    va_list arguments;
    va_start(arguments, format);
    print_line(!unicode_is_safe(), pool_vformat(&pool, format, arguments));
    va_end(arguments);
    pool_clear(&pool);
    return false;
}

void report_faults(const struct list *list, const char *file, bool ascii) {
    const struct lines *lines = &list->lines;
    struct pool pool = {0};
    for (size_t i = 0; i < list->faults.count; i++) {
        const struct fault fault = list->faults.all[i];
        const struct excerpt excerpt = fault_excerpt(&pool, fault, lines->text.bytes, ascii);
        const char *place = file ? pool_format(&pool, "%s:%zu: ", file, excerpt.line) : "";
        print_line(ascii, pool_format(&pool, "%s%s", place, fault_cause(fault)));
        if (*excerpt.text)
            fprintf(stderr, "    %s\n    %*s^\n", excerpt.text, excerpt.caret, "");
        if (fault_example(fault))
            fprintf(stderr, "  This form works: %s\n", fault_example(fault));
    }
    if (list->faults.count == MOST_FAULTS)
        complain("stopped after %d errors; there may be more", MOST_FAULTS);
    pool_clear(&pool);
}
