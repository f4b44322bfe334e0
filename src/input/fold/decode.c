#include "input/fold/decode.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

static bool convert(struct buffer *text, const char *encoding, const char *bytes, size_t length) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    struct buffer input = {0}; /* iconv wants it writable */
    buffer_add_bytes(&input, bytes, length);
    buffer_clear(text);
    bool ok = true;
    for (char *from = input.bytes; ok && length > 0;) {
        char chunk[4096];
        char *to = chunk;
        size_t room = sizeof chunk;
        ok = iconv(converter, &from, &length, &to, &room) != SIZE_MAX || errno == E2BIG;
        buffer_add_bytes(text, chunk, sizeof chunk - room);
    }
    buffer_finish(&input);
    iconv_close(converter);
    return ok;
}

/* Every problem has ASCII in it, whose zero bytes show UTF-16 and its order. */
static const char *utf16_order(const char *bytes, size_t length) {
    if (length >= 2 && memcmp(bytes, "\xFF\xFE", 2) == 0)
        return "UTF-16LE";
    if (length >= 2 && memcmp(bytes, "\xFE\xFF", 2) == 0)
        return "UTF-16BE";
    if (!memchr(bytes, 0, length))
        return NULL;
    size_t zeros[2] = {0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == 0;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Common Chinese characters are two high bytes; a Western accent is one, among ASCII. */
static bool looks_chinese(const unsigned char *bytes, size_t length) {
    size_t pairs = 0;
    size_t singles = 0;
    for (size_t i = 0; i < length; i++) {
        const bool is_pair = bytes[i] >= 0xA1 && i + 1 < length && bytes[i + 1] >= 0xA1;
        pairs += is_pair;
        singles += !is_pair && bytes[i] >= 0x80;
        i += is_pair;
    }
    return pairs > singles;
}

static bool convert_legacy(struct decoded *decoded, const char *bytes, size_t length) {
    static const char *const encodings[] = {"Windows-1252", "GB18030"};
    const size_t likelier = looks_chinese((const unsigned char *)bytes, length);
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        decoded->guess = encodings[likelier ^ i];
        if (convert(&decoded->text, decoded->guess, bytes, length))
            return true;
    }
    return false;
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
        ok = convert(&decoded->text, utf16, bytes, length);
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
