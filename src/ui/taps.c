#include "ui/taps.h"

#include "ui/actions.h"
#include "ui/draw/screen.h"

static bool holds(struct area area, int x, int y) {
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

void app_tap(struct app *app, int x, int y) {
    struct canvas canvas;
    draw_screen(&canvas, app);
    size_t above = canvas.target_count;
    while (above > 0 && !holds(canvas.targets[above - 1].area, x, y))
        above--;
    app_press(app, PRESS_NOTHING); /* like any key, it ends the motion and the notice */
    if (above > 0) {
        const struct target *target = &canvas.targets[above - 1];
        target->tap(app, target, x - target->area.x);
    }
    canvas_finish(&canvas);
}

void tap_key(struct app *app, const struct target *target, int x) {
    (void)x;
    app_press(app, target->value);
}
