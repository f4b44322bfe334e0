/* A problem's notes, as sentences. */
#ifndef DAYAN_EXPLAIN_NOTES_H
#define DAYAN_EXPLAIN_NOTES_H

#include "explain/working.h"

/* What was not read, and what is answered instead. Both are "" if all was read. */
struct unread_note {
    const char *unread, *answered;
};

struct unread_note unread_note(struct pool *pool, const struct working *working);
/* The two together. */
const char *unread_text(struct pool *pool, const struct working *working);
/* With its line. */
const char *note_text(struct voice *voice, const struct working *working, size_t index);

#endif
