#include "base/pool.h"

#include "base/memory.h"

#include <string.h>

struct pooled {
    struct pooled *older;
    void *block; /* NULL if this holds a number */
    mpz_t number;
};

static struct pooled *add(struct pool *pool, void *block) {
    struct pooled *item = allocate(1, sizeof *item);
    item->older = pool->newest;
    item->block = block;
    pool->newest = item;
    return item;
}

void pool_clear(struct pool *pool) {
    while (pool->newest) {
        struct pooled *item = pool->newest;
        pool->newest = item->older;
        if (!item->block)
            mpz_clear(item->number);
        free(item->block);
        free(item);
    }
}

void *pool_allocate(struct pool *pool, size_t count, size_t size) {
    return add(pool, allocate(count, size))->block;
}

void *pool_reserve(struct pool *pool, void *array, size_t *capacity, size_t count, size_t size) {
    if (count < *capacity)
        return array;
    *capacity = 2 * count + 1;
    void *grown = pool_allocate(pool, *capacity, size);
    return count ? memcpy(grown, array, count * size) : grown;
}

mpz_ptr pool_number(struct pool *pool) {
    mpz_ptr number = add(pool, NULL)->number;
    mpz_init(number);
    return number;
}

const char *pool_copy(struct pool *pool, const char *bytes, size_t length) {
    return memcpy(pool_allocate(pool, length + 1, 1), bytes, length);
}

const char *pool_adopt(struct pool *pool, struct buffer *buffer) {
    const char *text = buffer->bytes ? add(pool, buffer->bytes)->block : "";
    *buffer = (struct buffer){0};
    return text;
}

const char *pool_vformat(struct pool *pool, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length < 0)
        abort();
    char *text = pool_allocate(pool, (size_t)length + 1, 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

const char *pool_format(struct pool *pool, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = pool_vformat(pool, format, arguments);
    va_end(arguments);
    return text;
}
