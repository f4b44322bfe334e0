#include "state/motion.h"

enum { MOVE_TIME = 960 };

int pause_between_moves(const struct player *player) {
    static const int pauses[FASTEST_PLAY - SLOWEST_PLAY + 1] = {6000, 3000, 1500, 1000,
                                                                500,  200,  50};
    return pauses[player->speed - SLOWEST_PLAY];
}

void start_motion(struct app *app) {
    const int room = app->player.is_on ? pause_between_moves(&app->player) * 4 / 5 : MOVE_TIME;
    if (!is_still(app))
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
