#include "cli/locale.h"

#include "text/unicode.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <wchar.h>

/* The name of the locale for a category such as LC_MESSAGES. */
static const char *locale_for(const char *category) {
    const char *const names[] = {getenv("LC_ALL"), getenv(category), getenv("LANG"), "C"};
    const char *const *name = names;
    while (!*name || !**name)
        name++;
    return *name;
}

/* A locale that has not been generated still says that the terminal speaks UTF-8. A Mac's is only
 * that word. */
void set_up_locale(void) {
    const char *name = locale_for("LC_CTYPE");
    const char *codeset = strchr(name, '.') ? strchr(name, '.') + 1 : name;
    const bool asks_for_utf8 =
        strncasecmp(codeset, "utf-8", 5) == 0 || strncasecmp(codeset, "utf8", 4) == 0;
    if (!setlocale(LC_CTYPE, "") && asks_for_utf8 && !setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
}

/* As in gettext, LANGUAGE outranks any locale but C. */
const struct language *language_of_environment(void) {
    const char *locale = locale_for("LC_MESSAGES");
    if (strcmp(locale, "C") == 0 || strcmp(locale, "POSIX") == 0)
        return languages;
    for (const char *preference = getenv("LANGUAGE"); preference;
         preference = strchr(preference, ':')) {
        preference += *preference == ':';
        if (language_of(preference))
            return language_of(preference);
    }
    return language_of(locale) ? language_of(locale) : languages;
}

/* The console's fonts lack most glyphs. */
bool terminal_shows_any_writing(void) {
    const char *terminal = getenv("TERM");
    const bool is_console =
        terminal && (starts_with(terminal, "linux") ||
                     (starts_with(terminal, "vt") && !starts_with(terminal, "vte")));
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0 && !is_console;
}

/* Some East Asian locales draw lines double width. */
bool unicode_is_safe(void) {
    return terminal_shows_any_writing() && wcwidth(L'─') == 1;
}
