#include "ui/draw/screen.h"

#include "ui/draw/bars.h"
#include "ui/view.h"

enum { LEAST_WIDTH = 24, LEAST_HEIGHT = 9 };

void draw_screen(struct canvas *canvas, const struct app *app) {
    canvas_init(canvas, app->width, app->height, app->settings.ascii);
    struct pane pane = {canvas, 0, 0, app->width, app->height};
    if (app->width < LEAST_WIDTH || app->height < LEAST_HEIGHT) {
        pane_wrap(pane, 0, STYLE_PLAIN, "Too small. Enlarge the window.");
        return;
    }
    struct frame frame = {.app = app, .pool = &canvas->pool};
    pane = pane_part(pane, 1, 0, pane.width - 2, pane.height);
    app_view(app)->draw(&frame, pane_part(pane, 0, 0, pane.width, pane.height - 1));
    draw_footer(&frame, pane_part(pane, 0, pane.height - 1, pane.width, 1));
}
