/* Bytes that are written as a mark and two hex digits, as in a link's %20. */
#pragma once

#include "base/pool.h"

/* A mark that encodes nothing stays as it is. */
const char *unescaped(struct pool *pool, char mark, const char *text, size_t length);
