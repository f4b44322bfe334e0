/* A student's progress, and the store that keeps it. Only what is new is written, over whatever is
 * kept by then, so that two windows do not undo each other. */
#pragma once

#include "progress/facts.h"

/* Given the bytes that are kept, gives what should replace them, or NULL to leave them. */
typedef const char *reviser(void *context, const char *kept, size_t length);
/* A front end's way to keep those bytes. False if it could not read them, or could not replace
 * them. It may add to `detail` where they are, and what went wrong. */
typedef bool progress_store(reviser *revise, void *context, struct buffer *detail);

struct progress {
    progress_store *store; /* NULL if there is none */
    struct buffer facts;
    struct buffer unsaved;    /* the lines that the store has not got */
    struct buffer kept;       /* what the store held when it was last read or written */
    enum soundness soundness; /* of that */
    struct buffer trouble;    /* why progress is not being saved; empty if it is */
};

void progress_init(struct progress *progress, progress_store *store);
void progress_finish(struct progress *progress);

/* Takes in what other windows have done. */
void progress_refresh(struct progress *progress);
/* The lines are facts, and count at once. */
void progress_note(struct progress *progress, const char *format, ...) PRINTF_LIKE(2, 3);
/* Writes only if there is news. A newer store is left alone, and so is a spoilt one until the
 * student has asked to forget it. */
void progress_save(struct progress *progress);
/* Adds other facts, such as those of a saved file. False if there are none. */
bool progress_import(struct progress *progress, const struct buffer *facts);
