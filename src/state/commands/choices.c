#include "state/commands/choices.h"

#include "explain/board/board.h"
#include "state/open.h"

void change_pace(struct app *app) {
    app->pace = app->settings.pace =
        app->pace == DAYAN_PACE_DIVIDE ? DAYAN_PACE_MIXED : app->pace + 1;
    app->settings.has_pace = true;
    working_set_pace(&app->working, app->pace);
    if (app_context(app) != ON_BOARD)
        app_notify(app, tr("Pace."), pace_word(app->pace));
}

void choose_practice(struct app *app, bool on) {
    app->settings.practice = on;
    set_practice(app, on);
}

/* The sentences change too, so the stop opens afresh. */
void choose_why(struct app *app, bool on) {
    app->shows_why = app->settings.shows_why = on;
    if (app->scene == SCENE_WORKING)
        open_scene(app, SCENE_WORKING, LAND_AT_START);
}

void choose_picture(struct app *app, int picture) {
    app->picture = app->settings.picture = picture;
    choose_why(app, false);
}

/* With no board in sight, a choice would seem to do nothing. */
static void tell_of_choice(struct app *app) {
    if (app_context(app) != ON_BOARD)
        app_notify(app, tr("View."),
                   app->shows_why ? tr("Each board will show why it works.")
                                  : tr(board_pictures.all[first_picture(app)]->promise));
}

void choose_next_picture(struct app *app) {
    const size_t next = first_picture(app) + 1;
    choose_picture(app, next < board_pictures.count ? (int)next : NO_PICTURE);
    tell_of_choice(app);
}

void toggle_why(struct app *app) {
    if (!has_algebra(&app->working)) {
        app_notify(app, tr("Why."),
                   tr("Here the picture gives the reason, and no algebra is needed."));
        return;
    }
    choose_why(app, !app->shows_why);
    tell_of_choice(app);
}

void toggle_motion(struct app *app) {
    app->settings.is_still = !app->settings.is_still;
    app_notify(app, tr("Motion."),
               app->settings.is_still ? tr("Moves are made at once.")
                                      : tr("Moves are shown in motion."));
}

void toggle_taps(struct app *app) {
    app->settings.takes_taps = !app->settings.takes_taps;
    app_notify(app, tr("Mouse."),
               app->settings.takes_taps
                   ? tr("Tap the right half to go on, and the left to go back.")
                   : tr("The mouse is free for selecting text."));
}
