#include "state/commands/actions.h"

#include "lessons/lessons.h"
#include "state/commands/choices.h"
#include "state/commands/clock.h"
#include "state/commands/navigation.h"
#include "state/commands/quiz.h"
#include "state/commands/typing.h"
#include "state/course.h"
#include "state/motion.h"
#include "state/open.h"
#include "state/route.h"

#include <stdlib.h>

static void save(struct app *app) {
    struct buffer outcome = {0};
    const bool saved = app->settings.save(app, &outcome);
    app_notify(app, saved ? tr("Saved.") : tr("Not saved."), buffer_text(&outcome));
    buffer_finish(&outcome);
}

static void close_topmost(struct app *app) {
    if (app->panel == PANEL_GO_TO)
        editor_clear(&app->reply);
    if (app->panel)
        app->panel = app->panel == PANEL_FORGET ? PANEL_LESSONS : PANEL_NONE;
    else if (app_context(app) & ON_STORY_QUESTION)
        advance(app, DAYAN_FORWARD);
    else if (mode_of(app) != MODE_WATCHING && app->scene == SCENE_WORKING)
        choose_practice(app, false);
    else if (app->shows_why)
        choose_why(app, false);
}

/* Moves the picked row of the lessons. The front end scrolls a text itself, and sends the page key
 * only at the end. That closes the text, so that a remote can leave; but doubts need an answer. */
static void browse(struct app *app, enum action action, dayan_direction direction) {
    const size_t rows = rows_before_lessons(app) + lesson_count;
    if (app->panel == PANEL_LESSONS)
        app->picked_row =
            moved_within(app->picked_row, direction, action == ACTION_ENDS ? rows : 1, rows);
    else if (action == ACTION_PAGE && direction == DAYAN_FORWARD && app->panel != PANEL_DOUBTS)
        close_topmost(app);
}

static void confirm(struct app *app) {
    if (app->panel == PANEL_DOUBTS)
        accept_doubted(app);
    else if (app->panel != PANEL_LESSONS)
        submit(app);
    else if (app->picked_row < rows_before_lessons(app))
        continue_course(app);
    else
        open_lesson(app, &lessons[app->picked_row - rows_before_lessons(app)]);
}

static void show_panel(struct app *app, enum panel panel) {
    if (panel == PANEL_LESSONS)
        refresh_progress(app);
    if (panel == PANEL_DRAFT)
        open_draft(app);
    else
        open_panel(app, panel);
}

static void give_hint(struct app *app) {
    if (app_context(app) & ON_STORY_QUESTION)
        quiz_hint(app);
    else
        practice_hint(&app->practice);
}

static void unfold_stop(struct app *app) {
    if (!can_unfold(app))
        return;
    unfold(app);
    show_working(app, LAND_AT_START);
}

/* clang-format off */
static void act(struct app *app, enum action action, int32_t value) {
    const dayan_direction direction = value < 0 ? DAYAN_BACK : DAYAN_FORWARD;
    switch (action) {
    case ACTION_NONE:
    case ACTION_PAUSE:        break;
    case ACTION_ADVANCE:      advance(app, direction); break;
    case ACTION_WHOLE_STEP:   advance_whole(app, direction); break;
    case ACTION_SEEK:         seek(app, value); break;
    case ACTION_GO_TO_STEP:   go_to_step(app, value); break;
    case ACTION_PROBLEM:      change_problem(app, direction); break;
    case ACTION_OPEN:         show_panel(app, (enum panel)value); break;
    case ACTION_OPEN_LESSON:  open_lesson(app, &lessons[(size_t)value % lesson_count]); break;
    case ACTION_CONTINUE:     continue_course(app); break;
    case ACTION_FORGET:       offer_to_forget(app); break;
    case ACTION_UNFOLD:       unfold_stop(app); break;
    case ACTION_TURN:         quiz_turn(app, value); break;
    case ACTION_CHOOSE:       choose_option(app, value); break;
    case ACTION_WHY:          toggle_why(app); break;
    case ACTION_NEXT_PICTURE: choose_next_picture(app); break;
    case ACTION_SHOW_PICTURE: choose_picture(app, value); break;
    case ACTION_MOTION:       toggle_motion(app); break;
    case ACTION_TAPS:         toggle_taps(app); break;
    case ACTION_PACE:         change_pace(app); break;
    case ACTION_PLAY:         toggle_play(app); break;
    case ACTION_SPEED:        change_speed(app, value); break;
    case ACTION_LANGUAGE:     change_language(app); break;
    case ACTION_QIN_NAMES:    app->shows_qin_names = !app->shows_qin_names; break;
    case ACTION_PRACTISE:     choose_practice(app, true); break;
    case ACTION_HINT:         give_hint(app); break;
    case ACTION_ANOTHER:      practise_another(app, false); break;
    case ACTION_HARDER:       practise_another(app, true); break;
    case ACTION_SAVE:         save(app); break;
    case ACTION_TYPE:         type_point(app, value); break;
    case ACTION_CURSOR:       move_cursor(app, direction, REACH_CHARACTER); break;
    case ACTION_CURSOR_WORD:  move_cursor(app, direction, REACH_WORD); break;
    case ACTION_CURSOR_ENDS:  move_cursor(app, direction, REACH_END); break;
    case ACTION_ERASE:        erase_text(app, direction, REACH_CHARACTER); break;
    case ACTION_ERASE_WORD:   erase_text(app, direction, REACH_WORD); break;
    case ACTION_ERASE_TO_END: erase_text(app, direction, REACH_END); break;
    case ACTION_CONFIRM:      confirm(app); break;
    case ACTION_CLOSE:        close_topmost(app); break;
    case ACTION_QUIT:         app->quit = true; break;
    case ACTION_LINE:
    case ACTION_PAGE:         browse(app, action, direction); break;
    case ACTION_ENDS:
        if (app->panel)
            browse(app, action, direction);
        else
            go_to_end(app, direction);
        break;
    case ACTION_SCROLL_TABLE:
        app->table_row = moved_within(app->table_row, direction, (size_t)labs(value),
                                      app->working.problem.count);
        break;
    }
}
/* clang-format on */

static bool lets_play_go_on(enum action action) {
    return action == ACTION_NONE || action == ACTION_PLAY || action == ACTION_SPEED ||
           action == ACTION_PACE || action == ACTION_QIN_NAMES || action == ACTION_LANGUAGE ||
           action == ACTION_WHY || action == ACTION_NEXT_PICTURE || action == ACTION_SHOW_PICTURE ||
           action == ACTION_MOTION;
}

void app_do(struct app *app, struct command command) {
    buffer_clear(&app->notice);
    end_motion(app);
    app->player.is_on = is_playing(app) && lets_play_go_on(command.action);
    act(app, command.action, command.value);
    keep_progress(app);
}

void app_paste(struct app *app, const char *bytes, size_t length) {
    app_do(app, (struct command){.action = ACTION_PAUSE});
    type_paste(app, bytes, length);
}

void app_set_field(struct app *app, const char *text) {
    app_do(app, (struct command){.action = ACTION_PAUSE});
    if (app_context(app) & ON_ANY_FIELD)
        type_afresh(app, text);
}
