/* The problem on the left, and where we are in it on the right. */
#include "tui/draw/draw.h"

#include "view/header.h"

/* Draws the fullest form of the header that fits. */
void draw_header(struct frame *frame, struct pane pane) {
    for (enum detail detail = DETAIL_ALL;; detail++) {
        const struct header_view header = view_header(frame->pool, frame->app, detail);
        const int start = pane.width - pane_measure(pane, header.status);
        const bool fits = pane_measure(pane, header.title) + 2 <= start;
        if (fits)
            pane_put(pane, start, 0, STYLE_QUIET, header.status);
        if (fits || detail == DETAIL_LEAST) {
            pane_fit(pane, 0, 0, STYLE_STRONG, header.title);
            return;
        }
    }
}
