/* A story in the pages that its author gave it. A new one starts at ::page, at a picture, and
 * after a question. A front end with little room may spread one over several screens. */
#pragma once

#include "problem/story.h"

struct story_page {
    /* Its passages. Those before `fresh` were on the page before, which ended by asking. */
    size_t first, fresh, end;
    const struct passage *picture;         /* beside them, or NULL */
    const struct story_question *question; /* that it ends by asking, or NULL */
};

struct story_pages {
    struct story_page *all;
    size_t count, capacity;
};

/* There is at least one. They live in the pool. */
struct story_pages pages_of_story(struct pool *pool, struct story story);
