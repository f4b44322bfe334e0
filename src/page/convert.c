/* The iconv that WebAssembly's C library has misreads the rarer Chinese characters. */
#include "input/fold/decode.h"

#include "base/memory.h"
#include "page/module.h"
#include "text/unicode.h"

#include <string.h>

/* A browser takes more than an encoding has, and we guess between encodings by what fails. */
static bool could_be_western(const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] && strchr("\x81\x8D\x8F\x90\x9D", bytes[i]))
            return false;
    }
    return true;
}

static bool is_in_gb2312(unsigned char lead, unsigned char trail) {
    return trail >= 0xA1 && ((lead >= 0xA1 && lead <= 0xA9) || (lead >= 0xB0 && lead <= 0xF7));
}

static bool could_be_chinese(const char *bytes, size_t length, bool only_common) {
    for (size_t i = 0; i + 1 < length; i++) {
        const unsigned char lead = (unsigned char)bytes[i];
        if (lead < 0x80)
            continue;
        const unsigned char trail = (unsigned char)bytes[++i];
        if (lead == 0x80 || (only_common && !is_in_gb2312(lead, trail)))
            return false;
    }
    return true;
}

static bool could_be_in(const char *encoding, const char *bytes, size_t length) {
    if (starts_with(encoding, "GB"))
        return could_be_chinese(bytes, length, strcmp(encoding, "GB2312") == 0);
    return strcmp(encoding, "Windows-1252") != 0 || could_be_western(bytes, length);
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
