/* Reading, measuring and taming UTF-8. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

enum { REPLACEMENT_POINT = 0xFFFD };

/* Decodes one code point and moves past it. A stray byte gives REPLACEMENT_POINT. */
int32_t next_point(const char **text);
/* The start of the code point that ends at `at`. */
size_t previous_point(const char *text, size_t at);
/* The same by whole characters, each with its accents and vowel signs. */
size_t next_character(const char *text, size_t at);
size_t previous_character(const char *text, size_t at);
bool is_utf8(const char *bytes, size_t length);
/* Kana count too, since Japanese sets them among Chinese characters. */
bool is_han(int32_t point);
/* Chinese has no spaces, so its characters are not letters of a longer word. */
bool is_letter(int32_t point);
bool letter_at(const char *text);
/* Whatever their case. */
bool is_same_letter(int32_t one, int32_t other);
bool starts_with(const char *text, const char *prefix);

static inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

/* In terminal columns. */
int point_width(int32_t point);
/* Chinese and the like, which has no spaces between words. */
bool is_unspaced(int32_t point);
int text_width(const char *text);

/* Drops control characters, whole escape sequences and marks that reorder text, and turns
 * tabs and line ends into spaces. All of a user's text passes through here to be shown. */
const char *text_harmless(struct pool *pool, const char *bytes, size_t length);
