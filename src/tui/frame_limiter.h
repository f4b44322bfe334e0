/* Paces the frames of a motion to the link, so that a slow one builds no backlog.
 *
 * A terminal answers a request for a status report once it has shown all that came before. That
 * reply is asked for after each frame, and while several are owed, frames are dropped. A terminal
 * that has yet to answer is asked only once, and gets every frame. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Zero it to begin. Times are in milliseconds. */
struct frame_limiter {
    int owed; /* status replies that were asked for and have not come */
    bool has_asked, has_heard;
    int64_t last_time;    /* of a request or a status reply */
    int64_t longest_wait; /* from a last_time to the next status reply */
};

bool limiter_allows_frame(struct frame_limiter *limiter, int64_t now);
void limiter_count_request(struct frame_limiter *limiter, int64_t now);
void limiter_count_reply(struct frame_limiter *limiter, int64_t now);
/* How much longer a status reply may still come. After that, those that are owed were lost. */
int64_t limiter_time_left(const struct frame_limiter *limiter, int64_t now);
