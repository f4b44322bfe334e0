/* Paces the frames of a motion to the link, so that a slow one builds no backlog.
 *
 * A terminal answers a request for a status report once it has shown all that came before. That
 * receipt is asked for after each frame, and while several are owed, frames are dropped. A
 * terminal that has yet to answer is asked only once, and gets every frame. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Zero it to begin. Times are in milliseconds. */
struct pacing {
    int owed;
    bool has_asked, has_heard;
    int64_t last_time;    /* of a request or a receipt */
    int64_t longest_wait; /* from such a time to a receipt */
};

bool pacing_allows_frame(struct pacing *pacing, int64_t now);
void pacing_note_request(struct pacing *pacing, int64_t now);
void pacing_note_receipt(struct pacing *pacing, int64_t now);
/* How much longer a receipt may still come. After that, those that are owed were lost. */
int64_t pacing_time_left(const struct pacing *pacing, int64_t now);
