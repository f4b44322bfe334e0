/* The terminal's own state: the size of its window, and which of its own screens is showing. */
#pragma once

#include "tui/layout/caption.h"
#include "tui/layout/pager.h"

struct window {
    struct app *app;
    struct window_size size;
    int screen, screen_count; /* of the app's stop; a screen past the last means the last */
    unsigned arrival;         /* the app's count of arrivals, as last seen */
    int scroll;               /* lines of a text that are above the window */

    /* What was worked out to count the screens, kept for drawing them. */
    struct pager pager;     /* of a story */
    struct caption caption; /* of the working; it has no screens while something takes typing */
    struct pool caption_pool;
};

static inline int screen_showing(const struct window *window) {
    return smaller(window->screen, window->screen_count - 1);
}
