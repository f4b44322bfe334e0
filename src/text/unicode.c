#include "text/unicode.h"

#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

enum { ESCAPE = 0x1B, BELL = 0x07, CONTROL_SEQUENCE = 0x9B, LONGEST_CHARACTER = 64 };

static const utf8proc_uint8_t *as_bytes(const char *text) {
    return (const utf8proc_uint8_t *)text;
}

static bool is_within(int32_t point, int32_t first, int32_t last) {
    return point >= first && point <= last;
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

size_t next_character(const char *text, size_t at) {
    const char *end = text + at;
    if (!*end)
        return at;
    utf8proc_int32_t state = 0;
    int32_t point = next_point(&end);
    for (const char *next = end; *next && next < text + at + LONGEST_CHARACTER; end = next) {
        const int32_t following = next_point(&next);
        if (utf8proc_grapheme_break_stateful(point, following, &state))
            break;
        point = following;
    }
    return (size_t)(end - text);
}

/* Characters can be told apart only going forwards, so it takes a run-up. */
size_t previous_character(const char *text, size_t at) {
    const size_t run_up = (size_t)4 * LONGEST_CHARACTER;
    size_t start = at > run_up ? previous_point(text, at - run_up) : 0;
    for (size_t next; (next = next_character(text, start)) < at;)
        start = next;
    return start;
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
    const bool is_kana = is_within(point, 0x3041, 0x30FA);
    return is_kana || is_within(point, 0x3400, 0x9FFF) || is_within(point, 0x20000, 0x323AF);
}

bool is_letter(int32_t point) {
    if (point < 0x80)
        return is_within(point, 'a', 'z') || is_within(point, 'A', 'Z');
    const utf8proc_category_t category = utf8proc_category(point);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO && !is_han(point);
}

bool letter_at(const char *text) {
    return *text && is_letter(next_point(&text));
}

bool is_same_letter(int32_t one, int32_t other) {
    return one == other || utf8proc_tolower(one) == utf8proc_tolower(other);
}

bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

int point_width(int32_t point) {
    if (is_within(point, ' ', '~'))
        return 1;
    /* The C library's is the measure that curses draws by. It has none outside its locale. */
    const int width = wcwidth((wchar_t)point);
    return width < 0 ? utf8proc_charwidth(point) : width;
}

bool is_unspaced(int32_t point) {
    return is_han(point) || is_within(point, 0x3001, 0x30FF) || is_within(point, 0xFF01, 0xFF60);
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
    return is_within(*text, '0', '~') ? text + 1 : text;
}

const char *text_harmless(struct pool *pool, const char *bytes, size_t length) {
    struct buffer kept = {0};
    for (const char *text = pool_copy(pool, bytes, length); *text;) {
        const int32_t point = next_point(&text);
        const utf8proc_category_t category = utf8proc_category(point);
        const bool is_noncharacter = (point & 0xFFFE) == 0xFFFE;
        if (point == ESCAPE || point == CONTROL_SEQUENCE)
            text = past_escape_sequence(point, text);
        else if (is_within(point, '\t', '\r') || category == UTF8PROC_CATEGORY_ZL ||
                 category == UTF8PROC_CATEGORY_ZP)
            buffer_add(&kept, " ");
        else if (category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_CF &&
                 !is_noncharacter)
            buffer_add_point(&kept, point);
    }
    return pool_adopt(pool, &kept);
}
