/* Allocation that cannot return NULL. GMP aborts when memory runs out, so we do the same. */
#pragma once

#include <stdint.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Zeroed. */
static inline void *allocate(size_t count, size_t size) {
    void *block = calloc(count ? count : 1, size ? size : 1);
    if (!block)
        abort();
    return block;
}

/* Returns `array` with room for `needed` items, doubling so that appends take constant time. */
static inline void *reserve(void *array, size_t *capacity, size_t needed, size_t size) {
    if (array && needed <= *capacity)
        return array;
    if (needed > SIZE_MAX / 4 / size)
        abort();
    *capacity = 2 * needed + 1;
    void *grown = realloc(array, *capacity * size);
    if (!grown)
        abort();
    return grown;
}
