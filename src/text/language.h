/* Messages in the user's language, from the gettext catalogues of assets/languages.
 *
 * They are compiled in and looked up here, because the C library's gettext ignores a language
 * whose locale has not been generated. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define FORMAT_OF(at) __attribute__((format_arg(at)))

struct language {
    const char *code;               /* "zh", or "pt_BR" */
    const unsigned char *catalogue; /* an MO file; NULL for English */
    unsigned long (*plural_form)(unsigned long count);
};

/* English is the first. */
extern const struct language languages[];
extern const size_t language_count;

const struct language *current_language(void);
/* After the current one, going round. */
const struct language *next_language(void);
/* Returns the one that was in use. */
const struct language *use_language(const struct language *language);
/* The nearest to a locale's name, such as zh_CN.UTF-8; NULL if none serves. */
const struct language *language_among(const struct language *all, size_t count, const char *locale);
const struct language *language_of(const char *locale);

/* These give the English where there is no translation. */
const char *tr(const char *english) FORMAT_OF(1);
/* For English that means different things in different places. */
const char *tr_in(const char *context, const char *english) FORMAT_OF(2);
/* Both forms give the count: in Russian, say, the first serves for 21 too. */
const char *tr_plural(unsigned long count, const char *one, const char *many) FORMAT_OF(2)
    FORMAT_OF(3);
/* These mark a message in a table, which is translated where it is used. */
#define N_(english) english
#define NC_(context, english) english
