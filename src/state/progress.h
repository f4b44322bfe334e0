/* How far a student has got in the course, and the text in which that is kept. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

/* What a problem shows, in order. Only the working is sure to be there, or else the search. */
enum scene {
    SCENE_STORY,
    SCENE_SEARCH,
    SCENE_WORKING,
    SCENE_ENDING,
    SCENE_LESSON_END,
    SCENE_COUNT
};

/* Indices of a bookmark's numbers. A story uses only AT_PAGE. */
enum { AT_PAGE = 0, AT_STAGE = 0, AT_ROW, AT_DIVISION, AT_SUBTRACTIONS, AT_QUESTION, AT_COUNT };

struct bookmark {
    const struct lesson *lesson; /* NULL if there is none */
    size_t problem;
    enum scene scene;
    size_t at[AT_COUNT];
};

struct progress {
    uint64_t done; /* a set of lessons */
    struct bookmark place;
};

static inline bool has_any(struct progress progress) {
    return progress.done || progress.place.lesson;
}

/* Skips what it cannot read. False if the text is of a later version, which must then be
 * left as it is. */
bool progress_read(struct progress *progress, const char *text);
const char *progress_text(struct pool *pool, const struct progress *progress);

/* Given the text that is kept, gives what should replace it, or NULL to leave it. */
typedef const char *reviser(void *context, const char *kept);
/* A front end's way to keep that text. False if it could not read it, or could not replace it. */
typedef bool progress_store(reviser *revise, void *context);
