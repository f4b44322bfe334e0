/* A problem's doubts and notes, in words. */
#pragma once

#include "explain/working.h"

/* What is wrong, to follow the name of its line. */
const char *note_text(struct pool *pool, const struct problem *problem, struct fault note);

/* Names the encoding of a document that is refused or asked about. NULL if it was UTF-8. */
const char *encoding_text(struct pool *pool, const struct document *document);

/* One doubt, in words. Zero it before the first call of next_doubt. */
struct doubt {
    struct line_fault note;
    const char *text;
    /* Its problem in symbols, which can be typed in again. NULL if it has another doubt to come. */
    const char *reading;
    size_t next; /* among the document's notes */
};

/* Goes on to the document's next doubt, if there is one. */
bool next_doubt(struct pool *pool, const struct document *document, size_t digits,
                struct doubt *doubt);
