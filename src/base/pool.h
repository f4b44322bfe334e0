/* Short-lived strings and numbers that are freed together. Zero it to begin.
 * With it, a sentence and its arithmetic can be written as one expression. */
#pragma once

#include "base/buffer.h"

#include <stdarg.h>
#include <stdio.h> /* before gmp.h, which looks for it */

#include <gmp.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

struct pool {
    struct pooled *newest;
    size_t count;
    char *shared; /* a block for small items, which fill it from the end */
    size_t room;
};

/* Frees everything; the pool can be used again. */
void pool_clear(struct pool *pool);
/* Zeroed. */
void *pool_allocate(struct pool *pool, size_t count, size_t size);
/* Returns an array of `count` items with room for one more, moving it if need be. `array` is NULL,
 * or what this last returned for it from the same pool. */
void *pool_reserve(struct pool *pool, void *array, size_t *capacity, size_t count, size_t size);
/* Set to 0. */
mpz_ptr pool_number(struct pool *pool);
const char *pool_copy(struct pool *pool, const char *bytes, size_t length);
/* Takes over the buffer's text, and leaves the buffer empty. */
const char *pool_adopt(struct pool *pool, struct buffer *buffer);
const char *pool_format(struct pool *pool, const char *format, ...) PRINTF_LIKE(2, 3);
const char *pool_vformat(struct pool *pool, const char *format, va_list arguments)
    PRINTF_LIKE(2, 0);
