/* What every part of the picture is drawn with. */
#ifndef DAYAN_UI_DRAW_FRAME_H
#define DAYAN_UI_DRAW_FRAME_H

#include "ui/app.h"
#include "ui/draw/canvas.h"

struct frame {
    const struct app *app;
    struct pool *pool;
    /* For the footer: */
    uint64_t needed_actions; /* a bit for each that it should offer just now */
    bool has_more;           /* whether the forward key turns a page */
    bool is_cut;             /* whether digits or sentences were left out */
};

static inline struct voice frame_voice(const struct frame *frame, size_t digits) {
    return working_voice(frame->pool, digits, &frame->app->working);
}

static inline void frame_offer(struct frame *frame, enum action action) {
    frame->needed_actions |= UINT64_C(1) << action;
}

#endif
