/* Bytes → UTF-8 text with \n line ends. */
#pragma once

#include "base/buffer.h"

#include <stdbool.h>

struct decoded {
    struct buffer text;
    /* The name that was detected, or NULL if the bytes were UTF-8. It holds until the next call. */
    const char *encoding;
};

/* False, with nothing to free, if the bytes are not text that can be read. `encoding` then still
 * names what was detected, if anything was. */
bool decode(struct decoded *decoded, const char *bytes, size_t length);
/* Replaces the text. False if the encoding is unknown, or the bytes are not in it. In the page, the
 * browser does it. */
bool convert_to_utf8(struct buffer *text, const char *encoding, const char *bytes, size_t length);
