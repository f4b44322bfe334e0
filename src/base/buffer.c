#include "base/buffer.h"

#include "base/memory.h"

#include <string.h>
#include <utf8proc.h>

void buffer_finish(struct buffer *buffer) {
    free(buffer->bytes);
    *buffer = (struct buffer){0};
}

const char *buffer_text(const struct buffer *buffer) {
    return buffer->bytes ? buffer->bytes : "";
}

void buffer_splice(struct buffer *buffer, size_t at, size_t removed, const char *bytes,
                   size_t length) {
    const size_t tail = buffer->length - at - removed;
    buffer->length = at + length + tail;
    buffer->bytes = reserve(buffer->bytes, &buffer->capacity, buffer->length + 1, 1);
    memmove(buffer->bytes + at + length, buffer->bytes + at + removed, tail);
    memcpy(buffer->bytes + at, bytes, length);
    buffer->bytes[buffer->length] = '\0';
}

void buffer_add_bytes(struct buffer *buffer, const char *bytes, size_t length) {
    buffer_splice(buffer, buffer->length, 0, bytes, length);
}

void buffer_add(struct buffer *buffer, const char *text) {
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_point(struct buffer *buffer, int32_t point) {
    utf8proc_uint8_t bytes[4];
    const utf8proc_ssize_t length = utf8proc_encode_char(point, bytes);
    buffer_add_bytes(buffer, (const char *)bytes, (size_t)length);
}

void buffer_add_item(struct buffer *buffer, const char *separator, const char *text) {
    if (buffer->length)
        buffer_add(buffer, separator);
    buffer_add(buffer, text);
}

void buffer_clear(struct buffer *buffer) {
    buffer_splice(buffer, 0, buffer->length, "", 0);
}
