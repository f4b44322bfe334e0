#include "ui/actions.h"

#include "explain/board.h"
#include "input/fold/decode.h"
#include "text/language.h"
#include "ui/clock.h"
#include "ui/language.h"
#include "ui/layout.h"
#include "ui/mode.h"
#include "ui/stepping.h"

static void change_pace(struct app *app) {
    app->pace = app->settings.pace =
        app->pace == DAYAN_PACE_DIVIDE ? DAYAN_PACE_MIXED : app->pace + 1;
    app->settings.has_pace = true;
    working_set_pace(&app->working, app->pace);
    if (app_context(app) != ON_BOARD)
        app_notify(app, tr("Pace."), pace_word(app->pace));
}

static void choose_practice(struct app *app, bool on) {
    app->scene = SCENE_WORKING;
    app->settings.practice = on;
    app_set_practice(app, on);
}

static void promise(struct app *app, const struct view *view) {
    if (app->scene == SCENE_WORKING)
        app->page = 0;
    if (app_context(app) != ON_BOARD)
        app_notify(app, tr("View."), tr(view->promise));
}

static void choose_view(struct app *app, const struct view *view) {
    if (!view->side_width) {
        app_open_panel(app, view);
        return;
    }
    app->shows_why = app->settings.shows_why = !app->shows_why;
    promise(app, app->shows_why ? view : app->picture ? app->picture : pictures[0]);
}

/* Where there is no room beside the board, the first press asks for the default picture. After
 * the last picture, or once the dials have had the table's place, nothing is asked for. */
static void change_picture(struct app *app) {
    const struct view **picture = &app->picture;
    app->shows_why = app->settings.shows_why = false;
    const struct layout layout = layout_of(app);
    const struct view *next =
        layout.side_count ? next_picture(*picture ? *picture : pictures[0]) : pictures[0];
    const bool is_done =
        layout.side_count &&
        (next == pictures[0] || (!working_board(&app->working) && !layout.stage.height));
    *picture = app->settings.picture = is_done ? NULL : next;
    if (layout.side_count && layout.stage.height)
        promise(app, next);
    else if (app->scene == SCENE_WORKING)
        app->page = 0;
}

static void toggle_motion(struct app *app) {
    app->settings.is_still = !app->settings.is_still;
    app_notify(app, tr("Motion."),
               app->settings.is_still ? tr("Moves are made at once.")
                                      : tr("Moves are shown in motion."));
}

static void toggle_taps(struct app *app) {
    app->settings.takes_taps = !app->settings.takes_taps;
    app_notify(app, tr("Mouse."),
               app->settings.takes_taps
                   ? tr("Tap the right half to go on, and the left to go back.")
                   : tr("The mouse is free for selecting text."));
}

static void scroll_table(struct app *app, dayan_direction direction) {
    enum { ROWS_BESIDE_TABLE = 16, LEAST_DISTANCE = 2 };
    const int distance = larger(app->height - ROWS_BESIDE_TABLE, LEAST_DISTANCE);
    app->table_row =
        moved_within(app->table_row, direction, (size_t)distance, app->working.problem.count);
}

static void save(struct app *app) {
    struct buffer outcome = {0};
    const bool saved = app->settings.save(app, &outcome);
    app_notify(app, saved ? tr("Saved.") : tr("Not saved."), buffer_text(&outcome));
    buffer_finish(&outcome);
}

static void close_topmost(struct app *app) {
    if (app->panel && app->panel->close)
        app->panel->close(app);
    if (app->panel)
        app_open_panel(app, NULL);
    else if (app_context(app) & ON_TURN)
        step(app, DAYAN_FORWARD);
    else if (mode_of(app) != MODE_WATCHING && app->scene == SCENE_WORKING)
        choose_practice(app, false);
    else if (app->shows_why)
        app->shows_why = app->settings.shows_why = false;
    else if (!layout_of(app).stage.height)
        app->picture = app->settings.picture = NULL;
}

/* The editor that has the keyboard, and whether its text is about to change. */
static struct editor *editor_of(struct app *app, bool changes) {
    return app_view(app)->edit ? app_view(app)->edit(app, changes) : &app->entry;
}

static void act(struct app *app, const struct binding *binding, dayan_direction direction) {
    const enum action action = binding->action;
    switch (action) {
    case ACTION_STEP:
        step(app, direction);
        break;
    case ACTION_WHOLE_STEP:
        step_whole(app, direction);
        break;
    case ACTION_ENDS:
        go_to_end(app, direction);
        break;
    case ACTION_VIEW:
        choose_view(app, binding->view);
        break;
    case ACTION_PICTURE:
        change_picture(app);
        break;
    case ACTION_MOTION:
        toggle_motion(app);
        break;
    case ACTION_TAPS:
        toggle_taps(app);
        break;
    case ACTION_PACE:
        change_pace(app);
        break;
    case ACTION_PLAY:
        toggle_play(app);
        break;
    case ACTION_SPEED:
        change_speed(app, direction);
        break;
    case ACTION_LANGUAGE:
        change_language(app);
        break;
    case ACTION_QIN_NAMES:
        app->shows_qin_names = !app->shows_qin_names;
        break;
    case ACTION_SCROLL_TABLE:
        scroll_table(app, direction);
        break;
    case ACTION_PRACTISE:
        choose_practice(app, true);
        break;
    case ACTION_SAVE:
        save(app);
        break;
    case ACTION_PROBLEM:
        change_problem(app, direction);
        break;
    case ACTION_HINT:
        practice_hint(&app->practice);
        break;
    case ACTION_ANOTHER:
    case ACTION_HARDER:
        practise_another(app, action == ACTION_HARDER);
        break;
    case ACTION_LINE:
        scroll(app, direction, 1);
        break;
    case ACTION_PAGE: /* a remote can always leave a page by going on */
        if (!turn_page(app, direction) && direction == DAYAN_FORWARD)
            close_topmost(app);
        break;
    case ACTION_CONFIRM:
        app_view(app)->confirm(app);
        break;
    case ACTION_CURSOR:
    case ACTION_CURSOR_WORD:
    case ACTION_CURSOR_ENDS:
        editor_move(editor_of(app, false), direction, (enum reach)(action - ACTION_CURSOR));
        break;
    case ACTION_ERASE:
    case ACTION_ERASE_WORD:
    case ACTION_ERASE_TO_END:
        editor_erase(editor_of(app, true), direction, (enum reach)(action - ACTION_ERASE));
        break;
    case ACTION_CLOSE:
        close_topmost(app);
        break;
    case ACTION_QUIT:
        app->quit = true;
        break;
    }
}

static bool is_typing(const struct app *app) {
    return app_context(app) & (ON_PROMPT | ON_QUESTION | ON_TURN);
}

static bool lets_play_go_on(const struct binding *binding) {
    const enum action action = binding->action;
    return action == ACTION_PLAY || action == ACTION_SPEED || action == ACTION_PACE ||
           action == ACTION_QIN_NAMES || action == ACTION_LANGUAGE || action == ACTION_PICTURE ||
           action == ACTION_MOTION || (binding->view && binding->view->side_width);
}

void app_press(struct app *app, int32_t key) {
    dayan_direction direction;
    const struct binding *binding = binding_for(app_context(app), key, &direction);
    buffer_clear(&app->notice);
    end_motion(app);
    if (binding) {
        app->player.is_playing &= lets_play_go_on(binding);
        act(app, binding, direction);
    } else if (key >= ' ' && is_typing(app)) {
        struct buffer typed = {0};
        buffer_add_point(&typed, key);
        editor_insert(editor_of(app, true), typed.bytes);
        buffer_finish(&typed);
    }
}

void app_paste(struct app *app, const char *bytes, size_t length) {
    struct decoded pasted;
    buffer_clear(&app->notice);
    end_motion(app);
    app->player.is_playing = false;
    if (!is_typing(app)) {
        app_open_panel(app, &new_problem_view);
        if (app->draft.text.length) { /* keep what was there, on a line of its own */
            editor_move(&app->draft, DAYAN_FORWARD, REACH_END);
            editor_insert(&app->draft, "\n");
        }
    }
    if (editor_of(app, false)->text.length + length > LARGEST_FILE) {
        app_notify(app, tr("Not pasted."), tr("That is past the limit of 16 MiB."));
    } else if (decode(&pasted, bytes, length)) {
        if (pasted.text.length && pasted.text.bytes[pasted.text.length - 1] == '\n')
            buffer_splice(&pasted.text, pasted.text.length - 1, 1, "", 0);
        editor_insert(editor_of(app, true), buffer_text(&pasted.text));
        buffer_finish(&pasted.text);
    } else {
        app_notify(app, tr("Not pasted."), tr("That is not text."));
    }
}
