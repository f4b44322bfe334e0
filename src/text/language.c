#include "text/language.h"

#include <string.h>

/* Offsets in an MO file, whose tables have a length and an offset for each message. */
enum { COUNT_AT = 8, ORIGINALS_AT = 12, TRANSLATIONS_AT = 16, ENTRY_SIZE = 8, CONTEXT_END = '\4' };

static const struct language *current = languages;

const struct language *current_language(void) {
    return current;
}

const struct language *use_language(const struct language *language) {
    const struct language *before = current;
    current = language;
    return before;
}

const struct language *language_of(const char *locale) {
    const size_t length = strcspn(locale, "_-.@:");
    for (const struct language *language = languages; language < languages + language_count;
         language++) {
        if (strlen(language->code) == length && strncmp(language->code, locale, length) == 0)
            return language;
    }
    return NULL;
}

static size_t number_at(size_t offset) {
    const unsigned char *bytes = current->catalogue + offset;
    return bytes[0] | (size_t)bytes[1] << 8 | (size_t)bytes[2] << 16 | (size_t)bytes[3] << 24;
}

static const char *message_at(size_t table_at, size_t index) {
    return (const char *)current->catalogue +
           number_at(number_at(table_at) + index * ENTRY_SIZE + 4);
}

static int compare(const char *context, const char *english, const char *original) {
    const size_t length = strlen(context);
    int order = strncmp(context, original, length);
    if (order == 0 && length)
        order = CONTEXT_END - (unsigned char)original[length];
    return order ? order : strcmp(english, original + length + (length > 0));
}

/* The originals are sorted. NULL if it is not among them. */
static const char *translation_of(const char *context, const char *english) {
    size_t low = 0;
    for (size_t high = current->catalogue && *english ? number_at(COUNT_AT) : 0; low < high;) {
        const size_t middle = (low + high) / 2;
        const int order = compare(context, english, message_at(ORIGINALS_AT, middle));
        if (order == 0)
            return message_at(TRANSLATIONS_AT, middle);
        if (order > 0)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

const char *tr_in(const char *context, const char *english) {
    const char *translation = translation_of(context, english);
    return translation ? translation : english;
}

const char *tr(const char *english) {
    return tr_in("", english);
}

const char *tr_plural(unsigned long count, const char *one, const char *many) {
    const char *form = translation_of("", one);
    if (!form)
        return count == 1 ? one : many;
    for (unsigned long skipped = current->plural_form(count); skipped > 0; skipped--)
        form += strlen(form) + 1;
    return form;
}
