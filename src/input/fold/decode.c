#include "input/fold/decode.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

/* Every problem has ASCII in it, whose zero bytes show UTF-16 and its order. */
static const char *utf16_order(const char *bytes, size_t length) {
    if (length >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0))
        return *bytes == '\xFF' ? "UTF-16LE" : "UTF-16BE";
    if (!memchr(bytes, 0, length))
        return NULL;
    size_t zeros[2] = {0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == 0;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

static bool is_ascii_letter(int32_t point) {
    return point < 0x80 && isalpha(point);
}

/* How unlike real text a character is, between these two. Western text has lone accents in words
 * and a few signs; Chinese text has characters in runs, and not within Latin words. */
static size_t oddness_between(int32_t before, int32_t point, int32_t after) {
    static const uint_least32_t usual_signs[] = U"\u00A0–—‘’“”…•«»·×÷²³°§€£¿¡≡≠≤≥";
    const utf8proc_category_t category = utf8proc_category(point);
    if (point < 0x80 || (point >= 0x3000 && point <= 0x303F) ||
        (point >= 0xFF01 && point <= 0xFF5E))
        return 0;
    if (is_han(point))
        return (size_t)2 * (is_ascii_letter(before) && is_ascii_letter(after)) +
               (before < 0x80 && after < 0x80);
    const size_t crowding = before >= 0x80 && before < 0x2000 && !is_ascii_letter(after) ? 1 : 0;
    if (before < 0x80 && !is_ascii_letter(before) && point < 0x100 && point != 0xA0 &&
        !utf8proc_islower(point) && after >= 0xC0 && after < 0x100)
        return 3; /* hardly a word starts with two */
    if (category == UTF8PROC_CATEGORY_LL || category == UTF8PROC_CATEGORY_LU)
        return crowding + (before >= 0x80 && after >= 0x80) +
               (utf8proc_isupper(point) && utf8proc_islower(before));
    for (const uint_least32_t *sign = usual_signs; *sign; sign++) {
        if (*sign == (uint_least32_t)point)
            return crowding;
    }
    return crowding + 2;
}

static size_t oddness_of(const char *text) {
    size_t oddness = 0;
    int32_t before = ' ';
    for (int32_t point = ' '; point;) {
        const int32_t after = *text ? next_point(&text) : 0;
        oddness += oddness_between(before, point, after);
        before = point;
        point = after;
    }
    return oddness;
}

/* Takes the encoding whose text is the less odd. */
static bool convert_legacy(struct decoded *decoded, const char *bytes, size_t length) {
    struct buffer chinese = {0};
    const bool has_rare_characters = !convert_to_utf8(&chinese, "GB2312", bytes, length);
    const bool may_be_chinese = convert_to_utf8(&chinese, "GB18030", bytes, length);
    const bool may_be_western = convert_to_utf8(&decoded->text, "Windows-1252", bytes, length);
    const size_t if_chinese = oddness_of(buffer_text(&chinese)) + has_rare_characters;
    const size_t if_western = oddness_of(buffer_text(&decoded->text));
    const bool is_chinese = may_be_chinese && (!may_be_western || if_chinese < if_western);
    decoded->encoding = is_chinese ? "GB18030" : "Windows-1252";
    buffer_finish(is_chinese ? &decoded->text : &chinese);
    if (is_chinese)
        decoded->text = chinese;
    return may_be_chinese || may_be_western;
}

static bool looks_binary(const struct buffer *text) {
    size_t controls = 0;
    for (size_t i = 0; i < text->length; i++) {
        const unsigned char byte = (unsigned char)text->bytes[i];
        if (byte == 0)
            return true;
        controls += byte < ' ' && byte != '\n' && !strchr("\t\v\f\r\a\b\x1A\x1B", byte);
    }
    return controls > 8 && controls > text->length / 16;
}

/* Also drops byte-order marks, which joined files have in the middle too. */
static void unify_line_ends(struct buffer *text) {
    static const char *const line_ends[] = {"\r\r\n", "\r\n",     "\r",     "\f",
                                            "\v",     "\xC2\x85", "\u2028", "\u2029"};
    char *to = text->bytes;
    for (const char *from = text->bytes; *from;) {
        const bool is_plain = (*from >= ' ' && *from <= '~') || *from == '\n';
        size_t kind = is_plain ? COUNT_OF(line_ends) : 0;
        while (kind < COUNT_OF(line_ends) && !starts_with(from, line_ends[kind]))
            kind++;
        if (kind < COUNT_OF(line_ends)) {
            from += strlen(line_ends[kind]);
            *to++ = '\n';
        } else if (!is_plain && starts_with(from, "\uFEFF")) {
            from += strlen("\uFEFF");
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
    text->length = (size_t)(to - text->bytes);
}

bool decode(struct decoded *decoded, const char *bytes, size_t length) {
    *decoded = (struct decoded){0};
    const char *utf16 = utf16_order(bytes, length);
    bool ok = true;
    if (utf16)
        ok = convert_to_utf8(&decoded->text, utf16, bytes, length);
    else if (is_utf8(bytes, length))
        buffer_add_bytes(&decoded->text, bytes, length);
    else
        ok = convert_legacy(decoded, bytes, length);

    if (!ok || looks_binary(&decoded->text)) {
        buffer_finish(&decoded->text);
        return false;
    }
    unify_line_ends(&decoded->text);
    return true;
}
