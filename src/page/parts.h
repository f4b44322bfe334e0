/* A story's page may hold more than a browser can lay out, so it is shown in parts of bounded size.
 * Any ordinary page is one part. */
#pragma once

#include "base/pool.h"

struct app;

/* The part in which the passage before `end` ends. */
size_t part_ending(const struct app *app, size_t end);

struct part {
    size_t first, end; /* its passages */
    size_t from, to;   /* byte offsets: in the text of the first, and in that of the last */
};

struct part part_numbered(const struct app *app, size_t number);
/* As much of a passage's text as is in the part. */
const char *text_in_part(struct pool *pool, struct part part, size_t passage, const char *text);
