#include "text/escape.h"

#include <stdlib.h>
#include <string.h>

/* The byte that an escape at the start of the text stands for, or 0. */
static char escaped_byte(char mark, const char *text) {
    if (text[0] != mark || strspn(text + 1, "0123456789ABCDEFabcdef") < 2)
        return '\0';
    const char digits[] = {text[1], text[2], '\0'};
    return (char)strtol(digits, NULL, 16);
}

const char *unescaped(struct pool *pool, char mark, const char *text, size_t length) {
    struct buffer plain = {0};
    for (const char *at = text; at < text + length;) {
        const char byte = escaped_byte(mark, at);
        buffer_add_bytes(&plain, byte ? &byte : at, 1);
        at += byte ? strlen("%XX") : 1;
    }
    return pool_adopt(pool, &plain);
}
