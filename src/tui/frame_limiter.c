#include "tui/frame_limiter.h"

enum { MOST_OWED = 4, LEAST_PATIENCE = 2000, MOST_PATIENCE = 10000 };

int64_t limiter_time_left(const struct frame_limiter *limiter, int64_t now) {
    const int64_t patience = LEAST_PATIENCE + 2 * limiter->longest_wait;
    const int64_t end = limiter->last_time + (patience < MOST_PATIENCE ? patience : MOST_PATIENCE);
    return limiter->owed > 0 && now < end ? end - now : 0;
}

static void forget_lost(struct frame_limiter *limiter, int64_t now) {
    if (limiter_time_left(limiter, now) == 0)
        limiter->owed = 0;
}

bool limiter_allows_frame(struct frame_limiter *limiter, int64_t now) {
    forget_lost(limiter, now);
    return limiter->owed < MOST_OWED;
}

void limiter_count_request(struct frame_limiter *limiter, int64_t now) {
    forget_lost(limiter, now);
    limiter->owed++;
    limiter->has_asked = true;
    limiter->last_time = now;
}

void limiter_count_reply(struct frame_limiter *limiter, int64_t now) {
    if (limiter->owed == 0) /* the reply is to another program, or was given up for lost */
        return;
    if (now - limiter->last_time > limiter->longest_wait)
        limiter->longest_wait = now - limiter->last_time;
    limiter->owed--;
    limiter->has_heard = true;
    limiter->last_time = now;
}
