/* A string that grows. Zero it to begin. */
#pragma once

#include <stddef.h>
#include <stdint.h>

struct buffer {
    char *bytes;
    size_t length, capacity;
};

void buffer_finish(struct buffer *buffer);
/* Never NULL, and always terminated. */
const char *buffer_text(const struct buffer *buffer);
/* Replaces `removed` bytes at `at` by `length` new ones. */
void buffer_splice(struct buffer *buffer, size_t at, size_t removed, const char *bytes,
                   size_t length);
void buffer_add_bytes(struct buffer *buffer, const char *bytes, size_t length);
void buffer_add(struct buffer *buffer, const char *text);
void buffer_add_point(struct buffer *buffer, int32_t point);
/* Adds `separator` first, unless the buffer is empty. */
void buffer_add_item(struct buffer *buffer, const char *separator, const char *text);
void buffer_clear(struct buffer *buffer);
