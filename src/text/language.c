#include "text/language.h"

#include <string.h>

/* Offsets in an MO file, whose tables have a length and an offset for each message. */
enum {
    COUNT_AT = 8,
    ORIGINALS_AT = 12,
    TRANSLATIONS_AT = 16,
    DESCRIPTOR_SIZE = 8,
    CONTEXT_END = '\4'
};

static const struct language *current = languages;

const struct language *current_language(void) {
    return current;
}

const struct language *next_language(void) {
    for (size_t index = 0; index + 1 < language_count; index++) {
        if (&languages[index] == current_language())
            return &languages[index + 1];
    }
    return languages;
}

const struct language *use_language(const struct language *language) {
    const struct language *before = current;
    current = language;
    return before;
}

/* A locale's name is language[_TERRITORY][.codeset][@variant]. A browser has - for the _. */
struct locale_name {
    struct part {
        const char *text;
        size_t length;
    } language, territory, variant;
};

/* Moves past it. It is empty unless it is there, after one of the signs. */
static struct part take_part(const char **at, const char *signs, const char *ends) {
    if (!**at || !strchr(signs, **at))
        return (struct part){"", 0};
    const struct part part = {*at + 1, strcspn(*at + 1, ends)};
    *at = part.text + part.length;
    return part;
}

static struct locale_name parts_of(const char *at) {
    struct locale_name name = {.language = {at, strcspn(at, "_-.@:")}};
    at += name.language.length;
    name.territory = take_part(&at, "_-", ".@:");
    take_part(&at, ".", "@:");
    name.variant = take_part(&at, "@", ":");
    return name;
}

static bool is_same(struct part one, struct part other) {
    return one.length == other.length && strncmp(one.text, other.text, one.length) == 0;
}

/* 0 if it does not serve. As in gettext, the variant counts for more than the territory. */
static int fitness(struct locale_name catalogue, struct locale_name wanted) {
    const bool serves =
        is_same(catalogue.language, wanted.language) &&
        (!catalogue.territory.length || is_same(catalogue.territory, wanted.territory)) &&
        (!catalogue.variant.length || is_same(catalogue.variant, wanted.variant));
    return serves ? 1 + (catalogue.territory.length > 0) + 2 * (catalogue.variant.length > 0) : 0;
}

const struct language *language_among(const struct language *all, size_t count,
                                      const char *locale) {
    const struct language *best = NULL;
    int best_fitness = 0;
    for (const struct language *language = all; language < all + count; language++) {
        const int own = fitness(parts_of(language->code), parts_of(locale));
        if (own > best_fitness) {
            best = language;
            best_fitness = own;
        }
    }
    return best;
}

const struct language *language_of(const char *locale) {
    return language_among(languages, language_count, locale);
}

static size_t number_at(size_t offset) {
    const unsigned char *bytes = current->catalogue + offset;
    return bytes[0] | (size_t)bytes[1] << 8 | (size_t)bytes[2] << 16 | (size_t)bytes[3] << 24;
}

static const char *message_at(size_t table_at, size_t index) {
    return (const char *)current->catalogue +
           number_at(number_at(table_at) + index * DESCRIPTOR_SIZE + 4);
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
