#include "input/decode/decode.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <stdio.h>
#include <string.h>
#include <uchardet.h>

/* NULL if uchardet cannot tell. The name holds until the next call. */
static const char *detect_encoding(const char *bytes, size_t length) {
    static char name[32];
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, bytes, length);
    uchardet_data_end(detector);
    snprintf(name, sizeof name, "%s", uchardet_get_charset(detector));
    uchardet_delete(detector);
    return *name ? name : NULL;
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
    bool ok = is_utf8(bytes, length); /* uchardet takes some short UTF-8 for something else */
    if (ok) {
        buffer_add_bytes(&decoded->text, bytes, length);
    } else {
        decoded->encoding = detect_encoding(bytes, length);
        ok = decoded->encoding && convert_to_utf8(&decoded->text, decoded->encoding, bytes, length);
    }
    /* Only a binary file has a zero in it. */
    if (!ok || strlen(decoded->text.bytes) < decoded->text.length) {
        buffer_finish(&decoded->text);
        return false;
    }
    unify_line_ends(&decoded->text);
    return true;
}
