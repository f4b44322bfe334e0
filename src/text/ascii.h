/* Text for places that cannot show all of Unicode. */
#pragma once

#include "base/pool.h"

/* Between the parts of a heading. Its unbreakable space tells it from a product. */
#define SEPARATOR " ·\u00A0"

/* Drops bracketed Chinese, as in "tiānyuán (天元)", for places that cannot show it. */
const char *text_without_glosses(struct pool *pool, const char *text);
/* The nearest ASCII, with "?" where there is none. Mathematics keeps its meaning, and a
 * language other than English its writing. */
const char *text_ascii(struct pool *pool, const char *text);
