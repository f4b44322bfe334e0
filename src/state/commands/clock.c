#include "state/commands/clock.h"

#include "state/commands/navigation.h"
#include "state/go.h"
#include "state/motion.h"

enum { MINUTE = 60000, FRAME_TIME = 16 };

static int64_t next_move_time(const struct app *app) {
    return is_playing(app) ? app->player.moved_at + pause_between_moves(&app->player) : NEVER;
}

/* Frames keep to a grid from the start of the move, so a late one does not delay the next. */
int64_t app_next_time(const struct app *app) {
    const struct motion motion = app->motion;
    if (app->now >= motion.end)
        return next_move_time(app);
    const int64_t frame = app->now + FRAME_TIME - (app->now - motion.start) % FRAME_TIME;
    return frame < motion.end ? frame : motion.end;
}

bool app_set_time(struct app *app, int64_t milliseconds) {
    app->now = milliseconds;
    if (!is_playing(app) || app->now < next_move_time(app))
        return false;
    buffer_clear(&app->notice);
    app->player.moved_at = app->now;
    if (app->has_more)
        return true;
    advance(app, DAYAN_FORWARD);
    return false;
}

void toggle_play(struct app *app) {
    app->player.is_on = !app->player.is_on && revealed(app).future;
    app->player.moved_at = app->now;
    const bool starts_again = app->player.is_on && working_at_end(&app->working, DAYAN_FORWARD);
    if (starts_again)
        working_advance(&app->working, DAYAN_BACK, DAYAN_ALL_THE_WAY);
    if (starts_again || app->here.scene != SCENE_WORKING)
        go_to_working(app, LAND_AT_START);
}

void change_speed(struct app *app, int by) {
    app->player.speed = larger(SLOWEST_PLAY, smaller(app->player.speed + by, FASTEST_PLAY));
    const int rate = MINUTE / pause_between_moves(&app->player);
    struct pool pool = {0};
    app_notify(app, tr("Speed."),
               pool_format(&pool,
                           tr_plural((unsigned long)rate, "Play makes %d move a minute.",
                                     "Play makes %d moves a minute."),
                           rate));
    pool_clear(&pool);
}
