#include "tui/frame_limiter.h"

enum { MOST_OWED = 4, LEAST_PATIENCE = 2000, MOST_PATIENCE = 10000 };

int64_t pacing_time_left(const struct pacing *pacing, int64_t now) {
    const int64_t patience = LEAST_PATIENCE + 2 * pacing->longest_wait;
    const int64_t end = pacing->last_time + (patience < MOST_PATIENCE ? patience : MOST_PATIENCE);
    return pacing->owed > 0 && now < end ? end - now : 0;
}

static void forget_lost(struct pacing *pacing, int64_t now) {
    if (pacing_time_left(pacing, now) == 0)
        pacing->owed = 0;
}

bool pacing_allows_frame(struct pacing *pacing, int64_t now) {
    forget_lost(pacing, now);
    return pacing->owed < MOST_OWED;
}

void pacing_note_request(struct pacing *pacing, int64_t now) {
    forget_lost(pacing, now);
    pacing->owed++;
    pacing->has_asked = true;
    pacing->last_time = now;
}

void pacing_note_receipt(struct pacing *pacing, int64_t now) {
    if (pacing->owed == 0) /* it answers some other program, or was given up for lost */
        return;
    if (now - pacing->last_time > pacing->longest_wait)
        pacing->longest_wait = now - pacing->last_time;
    pacing->owed--;
    pacing->has_heard = true;
    pacing->last_time = now;
}
