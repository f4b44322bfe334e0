#include "ui/clock.h"

#include "ui/mode.h"

enum { SLOWEST = -2, FASTEST = 4, MINUTE = 60000 };

static int pause_between_moves(const struct player *player) {
    static const int pauses[FASTEST - SLOWEST + 1] = {6000, 3000, 1500, 1000, 500, 200, 50};
    return pauses[player->speed - SLOWEST];
}

int64_t app_next_time(const struct app *app) {
    const struct player *player = &app->player;
    return player->is_playing ? player->moved_at + pause_between_moves(player) : NEVER;
}

void app_set_time(struct app *app, int64_t milliseconds) {
    app->now = milliseconds;
    if (!app->player.is_playing || app->now < app_next_time(app))
        return;
    buffer_clear(&app->notice);
    app_travel(app, DAYAN_FORWARD, DAYAN_ONE_STOP);
    app->player.moved_at = app->now;
    app->player.is_playing = !working_at_end(&app->working, DAYAN_FORWARD);
}

void toggle_play(struct app *app) {
    app->on_story = false;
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
    app_notify(app, "Speed.",
               pool_format(&pool, "Play makes %d moves a minute.",
                           MINUTE / pause_between_moves(&app->player)));
    pool_clear(&pool);
}
