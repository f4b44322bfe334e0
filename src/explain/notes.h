/* A problem's doubts and notes, in words. */
#ifndef DAYAN_EXPLAIN_NOTES_H
#define DAYAN_EXPLAIN_NOTES_H

#include "explain/working.h"

/* What is wrong, to follow the name of its line. */
const char *note_text(struct pool *pool, const struct problem *problem, struct fault note);

/* Zero it to begin. */
struct doubt {
    struct placed_fault note;
    const char *text;
    /* Its problem in symbols, which can be typed in again. NULL if it has another doubt to come. */
    const char *reading;
    size_t next; /* among the list's notes */
};

/* Goes on to the list's next doubt, if there is one. */
bool next_doubt(struct pool *pool, const struct list *list, size_t digits, struct doubt *doubt);

#endif
