/* From a named encoding to UTF-8. iconv does it, but in the page the browser does. */
#ifndef DAYAN_INPUT_FOLD_CONVERT_H
#define DAYAN_INPUT_FOLD_CONVERT_H

#include "base/buffer.h"

#include <stdbool.h>

/* Replaces the text. False if the bytes are not in that encoding. */
bool convert_to_utf8(struct buffer *text, const char *encoding, const char *bytes, size_t length);

#endif
