#include "state/commands/choices.h"

#include "explain/board/board.h"
#include "state/commands/navigation.h"
#include "state/go.h"

void app_prefer(struct app *app, struct preferences preferences) {
    app->preferences = preferences;
    working_set_pace(&app->working, working_pace(app));
}

/* A score would give the other way's lines away, so that way is practised from its start. */
static struct stop stop_in_other_way(const struct app *app) {
    if (app->other_way.arrival == app->arrival.count)
        return app->other_way.stop;
    return mode_of(app) == MODE_SCORE ? (struct stop){0} : app->here.stop;
}

/* To go back to the problem's own method is no choice against any other problem's. */
void toggle_method(struct app *app) {
    const bool wants_textbook = !app->working.is_textbook;
    const bool is_own = wants_textbook == (app->working.problem.opening.method == METHOD_TEXTBOOK);
    struct location to = app->here;
    to.stop = stop_in_other_way(app);
    app->other_way.stop = app->here.stop;
    app->preferences.method = is_own ? METHOD_UNSET : wants_textbook ? METHOD_TEXTBOOK : METHOD_QIN;
    go(app, to, app->here.scene == SCENE_WORKING ? LAND_AT_START : LAND_AS_LEFT);
    app->other_way.arrival = app->arrival.count;
    if (app->here.scene != SCENE_WORKING)
        app_notify(app, tr("Method."),
                   wants_textbook ? tr("Problems will be worked the textbook's way.")
                                  : tr("Problems will be worked Qin's way."));
}

void practise_textbook(struct app *app) {
    const struct location *here = &app->here;
    const bool is_under_way = app->working.is_textbook && app_base_context(app) & ON_QUESTION;
    app->panel = PANEL_NONE;
    if (!app->working.is_textbook)
        app->preferences.method = METHOD_TEXTBOOK;
    if (!is_under_way)
        go(app,
           (struct location){here->source, here->problem, SCENE_WORKING, .practising = PRACTICE_ON},
           LAND_AT_START);
    app_notify(app, tr("Practice."), tr("Your own lines are kept, under “your work”."));
}

/* Says so if the choice has no meaning in the method that is showing. */
static bool is_for_qin_only(struct app *app) {
    struct pool pool = {0};
    if (app->working.is_textbook)
        app_notify(app, tr("Method."),
                   pool_format(&pool, tr("That belongs to Qin's way. Press %s to change to it."),
                               key_for(&pool, command_to(ACTION_METHOD))));
    pool_clear(&pool);
    return app->working.is_textbook;
}

void practise_by_hand(struct app *app) {
    if (!is_for_qin_only(app))
        choose_practice(app, PRACTICE_BY_HAND);
}

void change_pace(struct app *app) {
    if (is_for_qin_only(app))
        return;
    struct preferences preferences = app->preferences;
    preferences.pace =
        shown_pace(app) == DAYAN_PACE_DIVIDE ? DAYAN_PACE_MIXED : shown_pace(app) + 1;
    preferences.has_pace = true;
    app_prefer(app, preferences);
    if (!(app_context(app) & ON_BOARD))
        app_notify(app, tr("Pace."), pace_word(preferences.pace));
}

/* To close it elsewhere is no choice against a lesson that opens with it. */
void choose_why(struct app *app, bool on) {
    const enum choice off = app->working.problem.opening.shows_why ? CHOICE_OFF : CHOICE_UNMADE;
    app->preferences.why = on ? CHOICE_ON : off;
    if (app->here.scene == SCENE_WORKING)
        arrive(app, LAND_AT_START);
}

void choose_picture(struct app *app, int picture) {
    const int own = picture_named(own_picture(app));
    app->preferences.picture = picture == NO_PICTURE ? NULL : picture_names[picture];
    app->preferences.replaced_picture = own == NO_PICTURE ? NULL : picture_names[own];
    choose_why(app, false);
}

/* With no board in sight, a choice would seem to do nothing. */
static void tell_of_choice(struct app *app) {
    if (!(app_context(app) & ON_BOARD))
        app_notify(app, tr("View."),
                   shows_why(app) ? tr("Each board will show why it works.")
                                  : tr(board_pictures.all[first_picture(app)]->promise));
}

void choose_next_picture(struct app *app) {
    if (is_for_qin_only(app))
        return;
    const size_t next = first_picture(app) + 1;
    choose_picture(app, next < board_pictures.count ? (int)next : NO_PICTURE);
    tell_of_choice(app);
}

void toggle_why(struct app *app) {
    if (is_for_qin_only(app))
        return;
    if (!has_algebra(&app->working)) {
        app_notify(app, tr("Why."),
                   tr("Here the picture gives the reason, and no algebra is needed."));
        return;
    }
    choose_why(app, !shows_why(app));
    tell_of_choice(app);
}

void toggle_motion(struct app *app) {
    app->preferences.motion = is_still(app) ? CHOICE_ON : CHOICE_OFF;
    app_notify(app, tr("Motion."),
               is_still(app) ? tr("Moves are made at once.") : tr("Moves are shown in motion."));
}

void toggle_taps(struct app *app) {
    app->preferences.takes_taps = !app->preferences.takes_taps;
    app_notify(app, tr("Mouse."),
               app->preferences.takes_taps
                   ? tr("Tap the right half to go on, and the left to go back.")
                   : tr("The mouse is free for selecting text."));
}

void change_language(struct app *app) {
    if (app->settings.keeps_to_english) {
        app_notify(app, tr("Language."), tr("This locale or terminal can show only English."));
        return;
    }
    use_language(next_language());
    translate(app);
    if (app->panel == PANEL_NOTEBOOK)
        notebook_mark_afresh(&app->notebook);
}
