#include "text/unicode.h"

#include "base/memory.h"

#include <string.h>
#include <utf8proc.h>

enum { ESCAPE = 0x1B, BELL = 0x07, CONTROL_SEQUENCE = 0x9B };

static const utf8proc_uint8_t *as_bytes(const char *text) {
    return (const utf8proc_uint8_t *)text;
}

int32_t next_point(const char **text) {
    if (*as_bytes(*text) < 0x80)
        return *as_bytes((*text)++);
    int32_t point;
    const utf8proc_ssize_t length =
        utf8proc_iterate(as_bytes(*text), (ptrdiff_t)strnlen(*text, 4), &point);
    *text += length > 0 ? length : 1;
    return length > 0 ? point : REPLACEMENT_POINT;
}

size_t previous_point(const char *text, size_t at) {
    while (at > 0 && (as_bytes(text)[--at] & 0xC0) == 0x80)
        continue;
    return at;
}

bool is_utf8(const char *bytes, size_t length) {
    for (const char *end = bytes + length; bytes < end;) {
        int32_t point;
        const utf8proc_ssize_t used =
            *as_bytes(bytes) < 0x80 ? 1 : utf8proc_iterate(as_bytes(bytes), end - bytes, &point);
        if (used <= 0)
            return false;
        bytes += used;
    }
    return true;
}

bool is_han(int32_t point) {
    return (point >= 0x3400 && point <= 0x9FFF) || (point >= 0x20000 && point <= 0x323AF);
}

bool is_same_letter(int32_t one, int32_t other) {
    return one == other || utf8proc_tolower(one) == utf8proc_tolower(other);
}

bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

int point_width(int32_t point) {
    return point >= ' ' && point <= '~' ? 1 : utf8proc_charwidth(point);
}

int text_width(const char *text) {
    int width = 0;
    while (*text)
        width += point_width(next_point(&text));
    return width;
}

/* `text` follows the code point that opened the sequence. */
static const char *past_escape_sequence(int32_t opener, const char *text) {
    if (opener == ESCAPE && *text && strchr("]PX^_", *text)) {
        while (*text && *text != BELL && *text != ESCAPE)
            text++;
        return text;
    }
    const bool has_parameters = opener == CONTROL_SEQUENCE || *text == '[';
    text += opener == ESCAPE && has_parameters;
    while (*text >= ' ' && *text < (has_parameters ? '@' : '0'))
        text++;
    return *text >= '0' && *text <= '~' ? text + 1 : text;
}

const char *text_harmless(struct pool *pool, const char *bytes, size_t length) {
    struct buffer kept = {0};
    for (const char *text = pool_copy(pool, bytes, length); *text;) {
        const int32_t point = next_point(&text);
        const utf8proc_category_t category = utf8proc_category(point);
        const bool is_noncharacter = (point & 0xFFFE) == 0xFFFE;
        if (point == ESCAPE || point == CONTROL_SEQUENCE)
            text = past_escape_sequence(point, text);
        else if ((point >= '\t' && point <= '\r') || category == UTF8PROC_CATEGORY_ZL ||
                 category == UTF8PROC_CATEGORY_ZP)
            buffer_add(&kept, " ");
        else if (category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_CF &&
                 !is_noncharacter)
            buffer_add_point(&kept, point);
    }
    return pool_adopt(pool, &kept);
}

static const char *past_gloss(const char *text) {
    if (!starts_with(text, " ("))
        return text;
    const char *at = text + 2;
    int32_t point = next_point(&at);
    if (!is_han(point))
        return text;
    while (is_han(point))
        point = next_point(&at);
    return point == ')' ? at : text;
}

const char *text_without_glosses(struct pool *pool, const char *text) {
    struct buffer kept = {0};
    while (*(text = past_gloss(text)))
        buffer_add_bytes(&kept, text++, 1);
    return pool_adopt(pool, &kept);
}

static void add_ascii(struct buffer *ascii, int32_t point) {
    static const struct {
        int32_t point;
        const char *spelling;
    } spellings[] = {
        {U'≡', "="},    {U'≢', "!="},    {U'×', "*"},  {U'÷', "/"},    {U'−', "-"},  {U'–', "-"},
        {U'—', "-"},    {U'·', "-"},     {U'‘', "'"},  {U'’', "'"},    {U'“', "\""}, {U'”', "\""},
        {U'←', "Left"}, {U'→', "Right"}, {U'↑', "Up"}, {U'↓', "Down"},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (spellings[i].point == point) {
            buffer_add(ascii, spellings[i].spelling);
            return;
        }
    }
    /* A raised or lowered digit must not pass for a plain one. */
    const bool is_odd_number = utf8proc_category(point) == UTF8PROC_CATEGORY_NO;
    int32_t parts[4] = {'?'};
    int boundary = 0;
    utf8proc_ssize_t count =
        is_odd_number
            ? 1
            : utf8proc_decompose_char(point, parts, COUNT_OF(parts),
                                      UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_STRIPMARK,
                                      &boundary);
    for (utf8proc_ssize_t i = 0; i < count && i < (utf8proc_ssize_t)COUNT_OF(parts); i++)
        buffer_add_point(ascii, parts[i] < 0x80 ? parts[i] : '?');
}

const char *text_ascii(struct pool *pool, const char *text) {
    struct buffer ascii = {0};
    while (*(text = past_gloss(text))) {
        const int32_t point = next_point(&text);
        if (point < 0x80)
            buffer_add_point(&ascii, point);
        else
            add_ascii(&ascii, point);
    }
    return pool_adopt(pool, &ascii);
}
