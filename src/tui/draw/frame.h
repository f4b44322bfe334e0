/* What every part of the screen is drawn with. */
#pragma once

#include "tui/window.h"

struct frame {
    const struct window *window;
    const struct app *app;
    struct pool *pool;
    /* For the footer: */
    uint64_t needed_actions; /* a bit for each that it should offer just now */
    bool is_cut;             /* whether digits or sentences were left out */
};

static inline void frame_offer(struct frame *frame, enum action action) {
    frame->needed_actions |= UINT64_C(1) << action;
}
