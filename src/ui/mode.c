#include "ui/mode.h"

enum mode mode_of(const struct app *app) {
    if (!app->practice.is_on)
        return MODE_WATCHING;
    return app->practice.finished ? MODE_SCORE : MODE_ASKING;
}

struct revealed revealed(const struct app *app) {
    static const struct revealed by_mode[] = {
        [MODE_WATCHING] = {.entry = true, .move = true, .reasons = true, .future = true},
        [MODE_ASKING] = {0},
        [MODE_SCORE] = {.entry = true},
    };
    return by_mode[mode_of(app)];
}

const struct practice *move_under_way(const struct app *app) {
    const struct practice *practice = &app->practice;
    const bool is_under_way = mode_of(app) == MODE_ASKING &&
                              (practice->topic == TOPIC_RIGHT || practice->topic == TOPIC_LEFT);
    return is_under_way ? practice : NULL;
}
