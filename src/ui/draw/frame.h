/* What every part of the picture is drawn with. */
#ifndef DAYAN_UI_DRAW_FRAME_H
#define DAYAN_UI_DRAW_FRAME_H

#include "ui/app.h"
#include "ui/draw/canvas.h"

struct frame {
    const struct app *app;
    struct voice voice;
    uint64_t needed_actions; /* a bit for each that the footer should offer just now */
};

static inline void frame_offer(struct frame *frame, enum action action) {
    frame->needed_actions |= UINT64_C(1) << action;
}

#endif
