/* The iconv that WebAssembly's C library has misreads the rarer Chinese characters. */
#include "input/fold/convert.h"

#include "base/memory.h"
#include "page/module.h"

#include <string.h>

/* A browser lets these two stand for larger encodings, and we guess between them by what fails. */
static bool could_be_in(const char *encoding, const char *bytes, size_t length) {
    const bool is_western = strcmp(encoding, "Windows-1252") == 0;
    const bool is_common_chinese = strcmp(encoding, "GB2312") == 0;
    bool is_lead = true;
    for (size_t i = 0; i < length; i++) {
        const unsigned char byte = (unsigned char)bytes[i];
        const bool is_in_used_row = byte <= 0xA9 || (byte >= 0xB0 && byte <= 0xF7);
        if (is_western && byte && strchr("\x81\x8D\x8F\x90\x9D", byte))
            return false;
        if (is_common_chinese && (byte >= 0x80 || !is_lead)) {
            if (byte < 0xA1 || (is_lead && !is_in_used_row))
                return false;
            is_lead = !is_lead;
        }
    }
    return true;
}

bool convert_to_utf8(struct buffer *text, const char *encoding, const char *bytes, size_t length) {
    const size_t room = 3 * length;
    char *converted = allocate(room, 1);
    const int written = could_be_in(encoding, bytes, length)
                            ? browser_decode(encoding, bytes, length, converted, room)
                            : -1;
    buffer_clear(text);
    buffer_add_bytes(text, converted, written < 0 ? 0 : (size_t)written);
    free(converted);
    return written >= 0;
}
