#include "tui/draw/header.h"

#include "view/header.h"

/* The fullest form that fits. */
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

/* The quoted words give way first, down to a few. */
void draw_note(struct frame *frame, struct pane pane) {
    enum { FEWEST_QUOTING_COLUMNS = 24 };
    const struct note_view note = view_note(frame->pool, frame->app);
    const int room = pane.width - pane_measure(pane, note.answered) - 1;
    const int width =
        room < FEWEST_QUOTING_COLUMNS ? pane.width : smaller(room, pane_measure(pane, note.unread));
    pane_fit(pane_part(pane, 0, 0, width, 1), 0, 0, STYLE_ACTING, note.unread);
    if (width <= room)
        pane_put(pane, width + 1, 0, STYLE_ACTING, note.answered);
}
