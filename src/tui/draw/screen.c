#include "tui/draw/screen.h"

#include "text/language.h"
#include "tui/draw/draw.h"
#include "view/offers.h"

void draw_screen(struct canvas *canvas, const struct window *window) {
    static void (*const drawers[])(struct frame *, struct pane) = {
        [SCREEN_WORKING] = draw_working, [SCREEN_STORY] = draw_story,
        [SCREEN_TEXT] = draw_text,       [SCREEN_LIST] = draw_list,
        [SCREEN_DRAFT] = draw_draft,     [SCREEN_NOTEBOOK] = draw_notebook};
    const struct window_size size = window->size;
    canvas_init(canvas, size.width, size.height, size.ascii);
    struct pane pane = {.canvas = canvas, .width = size.width, .height = size.height};
    if (size.width < LEAST_WIDTH || size.height < LEAST_HEIGHT) {
        pane_wrap(pane, 0, STYLE_PLAIN, tr("Too small. Enlarge the window."));
        return;
    }
    struct frame frame = {.window = window, .app = window->app, .pool = &canvas->pool};
    pane = pane_part(pane, 1, 0, pane.width - 2, pane.height);
    const struct pane body = pane_part(pane, 0, 0, pane.width, pane.height - 1);
    /* A tap on either half does what a remote would, unless something drawn there takes it. */
    pane_target(body, view_remote(frame.app, FORWARD));
    pane_target(pane_part(body, 0, 0, body.width / 2, body.height), view_remote(frame.app, BACK));
    drawers[view_screen(frame.app)](&frame, body);
    draw_footer(&frame, pane_part(pane, 0, body.height, pane.width, 1));
}
