#include "input/decode/decode.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

bool convert_to_utf8(struct buffer *text, const char *encoding, const char *bytes, size_t length) {
    /* Only broken UTF-8 gets here, and glibc would pass some of it on. */
    if (strcmp(encoding, "UTF-8") == 0)
        return false;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    struct buffer input = {0}; /* iconv wants it writable */
    buffer_add_bytes(&input, bytes, length);
    buffer_clear(text);
    bool ok = true;
    bool is_done = false;
    for (char *from = input.bytes; ok && !is_done;) {
        char chunk[4096];
        char *to = chunk;
        size_t room = sizeof chunk;
        is_done = length == 0; /* a last call gives up a letter that was waiting for an accent */
        ok = iconv(converter, is_done ? NULL : &from, &length, &to, &room) != SIZE_MAX ||
             errno == E2BIG;
        buffer_add_bytes(text, chunk, sizeof chunk - room);
    }
    buffer_finish(&input);
    iconv_close(converter);
    return ok;
}
