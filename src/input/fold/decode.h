/* Bytes → UTF-8 text with \n line ends. */
#ifndef DAYAN_INPUT_FOLD_DECODE_H
#define DAYAN_INPUT_FOLD_DECODE_H

#include "base/buffer.h"

#include <stdbool.h>

struct decoded {
    struct buffer text;
    const char *encoding; /* its name, or NULL if the bytes were UTF-8 */
};

/* False, with nothing to free, if the bytes are not text. */
bool decode(struct decoded *decoded, const char *bytes, size_t length);
/* Replaces the text. False if the bytes are not in that encoding. In the page, the browser does it.
 */
bool convert_to_utf8(struct buffer *text, const char *encoding, const char *bytes, size_t length);

#endif
