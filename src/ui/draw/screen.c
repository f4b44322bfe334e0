#include "ui/draw/screen.h"

#include "text/language.h"
#include "ui/draw/bars.h"
#include "ui/taps.h"
#include "ui/view.h"

void draw_screen(struct canvas *canvas, const struct app *app) {
    canvas_init(canvas, app->width, app->height, app->settings.ascii);
    struct pane pane = {canvas, 0, 0, app->width, app->height, false};
    if (app->width < LEAST_WIDTH || app->height < LEAST_HEIGHT) {
        pane_wrap(pane, 0, STYLE_PLAIN, tr("Too small. Enlarge the window."));
        return;
    }
    struct frame frame = {.app = app, .pool = &canvas->pool};
    pane = pane_part(pane, 1, 0, pane.width - 2, pane.height);
    /* A tap on either half does what a remote would, unless something drawn there takes it. */
    pane_target(pane_part(pane, 0, 0, pane.width / 2, pane.height - 1), tap_key, PRESS_PAGE_UP);
    pane_target(pane_part(pane, pane.width / 2, 0, pane.width, pane.height - 1), tap_key,
                PRESS_PAGE_DOWN);
    app_view(app)->draw(&frame, pane_part(pane, 0, 0, pane.width, pane.height - 1));
    draw_footer(&frame, pane_part(pane, 0, pane.height - 1, pane.width, 1));
}
