#include "input/fold/decode.h"

#include <errno.h>
#include <iconv.h>

bool convert_to_utf8(struct buffer *text, const char *encoding, const char *bytes, size_t length) {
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
