/* The title of a story or a panel. */
#include "tui/draw/draw.h"

struct pane draw_title(struct frame *frame, struct pane pane, int width, const char *title,
                       const char *aside) {
    const struct window_size size = frame->window->size;
    pane = pane_part(pane, (pane.width - width) / 2, 0, width, pane.height);
    const int start = pane.width - pane_measure(pane, aside);
    pane_fit(pane_part(pane, 0, 0, start - 1, 1), 0, 0, STYLE_STRONG, title);
    pane_fit(pane, larger(start, 0), 0, STYLE_QUIET, aside);
    return pane_part(pane, 0, (size.height - body_height(size)) / 2, pane.width, body_height(size));
}
