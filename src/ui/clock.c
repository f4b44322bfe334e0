#include "ui/clock.h"

#include "text/language.h"
#include "ui/draw/canvas.h"
#include "ui/mode.h"
#include "ui/stepping.h"

enum { SLOWEST = -2, FASTEST = 4, MINUTE = 60000, MOVE_TIME = 960, FRAME_TIME = 16 };

static int pause_between_moves(const struct player *player) {
    static const int pauses[FASTEST - SLOWEST + 1] = {6000, 3000, 1500, 1000, 500, 200, 50};
    return pauses[player->speed - SLOWEST];
}

void start_motion(struct app *app) {
    const int room = app->player.is_playing ? pause_between_moves(&app->player) * 4 / 5 : MOVE_TIME;
    if (!app->settings.is_still)
        app->motion = (struct motion){app->now, app->now + smaller(room, MOVE_TIME)};
}

void end_motion(struct app *app) {
    app->motion.end = app->now;
}

double motion_progress(const struct app *app) {
    const struct motion motion = app->motion;
    return app->now < motion.end
               ? (double)(app->now - motion.start) / (double)(motion.end - motion.start)
               : 1;
}

static int64_t next_move_time(const struct player *player) {
    return player->is_playing ? player->moved_at + pause_between_moves(player) : NEVER;
}

/* Frames keep to a grid from the start of the move, so a late one does not delay the next. */
int64_t app_next_time(const struct app *app) {
    const struct motion motion = app->motion;
    if (app->now >= motion.end)
        return next_move_time(&app->player);
    const int64_t frame = app->now + FRAME_TIME - (app->now - motion.start) % FRAME_TIME;
    return frame < motion.end ? frame : motion.end;
}

void app_set_time(struct app *app, int64_t milliseconds) {
    app->now = milliseconds;
    if (!app->player.is_playing || app->now < next_move_time(&app->player))
        return;
    buffer_clear(&app->notice);
    app->player.moved_at = app->now;
    app->player.is_playing = step_working(app, DAYAN_FORWARD) && !is_at_last_page(app);
}

void toggle_play(struct app *app) {
    app->scene = SCENE_WORKING;
    app->player.is_playing = !app->player.is_playing && revealed(app).future;
    app->player.moved_at = app->now;
    if (app->player.is_playing && working_at_end(&app->working, DAYAN_FORWARD))
        app_travel(app, DAYAN_BACK, DAYAN_ALL_THE_WAY);
}

void change_speed(struct app *app, dayan_direction direction) {
    const int speed = app->player.speed + (direction == DAYAN_FORWARD ? 1 : -1);
    if (speed >= SLOWEST && speed <= FASTEST)
        app->player.speed = speed;
    struct pool pool = {0};
    app_notify(app, tr("Speed."),
               pool_format(&pool, tr("Play makes %d moves a minute."),
                           MINUTE / pause_between_moves(&app->player)));
    pool_clear(&pool);
}
