/* A student's own lines about the problem at hand, and their marks. One line is open for typing.
 * Each change goes into the progress at once, so there is nothing to save. Zero it to begin. */
#pragma once

#include "check/check.h"
#include "progress/progress.h"
#include "state/editor.h"

#define NEW_LINE SIZE_MAX

struct notebook {
    struct progress *progress;
    const struct working *working;
    uint64_t key;
    struct marking marking; /* of the lines as they were when the open one was opened */
    size_t at;              /* the index of the open line; their count, if it is a new one */
    struct editor line;
    struct buffer kept; /* what the progress had, when this last looked or wrote */
};

/* On a new line, under any that were kept. */
void notebook_open(struct notebook *notebook, struct progress *progress,
                   const struct working *working);
void notebook_finish(struct notebook *notebook);
/* Takes in what another window has written. Call it before any change. */
void notebook_refresh(struct notebook *notebook);
/* Whether the open line may take the text, and then be that long. */
bool notebook_has_room(const struct notebook *notebook, const char *text, size_t length);
/* Call it after changing the open line. If that now holds several, they are all marked. */
void notebook_changed(struct notebook *notebook);
/* For a change of language. */
void notebook_mark_afresh(struct notebook *notebook);
/* These mark the line that is left, or drop it if it is blank. */
void notebook_go_to(struct notebook *notebook, size_t index);
void notebook_step(struct notebook *notebook, dayan_direction direction);
