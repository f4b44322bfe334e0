#include "base/pool.h"

#include "base/memory.h"

#include <string.h>

/* Each item has a block of its own, where a sanitizer can watch it, until there are many. */
enum { MANY_BLOCKS = 1024, SHARED_BYTES = 16384, SMALL_BYTES = 512 };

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
    pool->count++;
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
    *pool = (struct pool){0};
}

static void *take_shared(struct pool *pool, size_t count, size_t size) {
    if (pool->room < count * size) {
        pool->shared = add(pool, allocate(SHARED_BYTES, 1))->block;
        pool->room = SHARED_BYTES;
    }
    pool->room = (pool->room / size - count) * size; /* a multiple of the size is aligned */
    return pool->shared + pool->room;
}

void *pool_allocate(struct pool *pool, size_t count, size_t size) {
    if (pool->count >= MANY_BLOCKS && count && size && count <= SMALL_BYTES / size)
        return take_shared(pool, count, size);
    return add(pool, allocate(count, size))->block;
}

static struct pooled *holder_of(const struct pool *pool, const void *block) {
    struct pooled *item = pool->newest;
    while (item->block != block)
        item = item->older;
    return item;
}

void *pool_reserve(struct pool *pool, void *array, size_t *capacity, size_t count, size_t size) {
    if (count < *capacity)
        return array;
    struct pooled *item = array ? holder_of(pool, array) : add(pool, NULL);
    *capacity = count + count / 4 + 4;
    item->block = *capacity <= SIZE_MAX / size ? realloc(array, *capacity * size) : NULL;
    if (!item->block)
        abort();
    return item->block;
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
