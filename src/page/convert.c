/* The iconv that WebAssembly's C library has misreads the rarer Chinese characters. */
#include "input/decode/decode.h"

#include "base/memory.h"
#include "page/module.h"

bool convert_to_utf8(struct buffer *text, const char *encoding, const char *bytes, size_t length) {
    const size_t room = 3 * length;
    char *converted = allocate(room, 1);
    const int written = browser_decode(encoding, bytes, length, converted, room);
    buffer_clear(text);
    buffer_add_bytes(text, converted, written < 0 ? 0 : (size_t)written);
    free(converted);
    return written >= 0;
}
