#include "state/commands/actions.h"

#include "lessons/lessons.h"
#include "location/kept.h"
#include "state/commands/choices.h"
#include "state/commands/clock.h"
#include "state/commands/forgetting.h"
#include "state/commands/navigation.h"
#include "state/commands/replies.h"
#include "state/commands/typing.h"
#include "state/commands/what_if.h"
#include "state/go.h"
#include "state/motion.h"
#include "state/open.h"
#include "state/route.h"
#include "state/scenes.h"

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
    if (app->panel == PANEL_LESSONS) {
        app->picked_row = 0;
        count_score(app); /* progress may have been forgotten there, or brought back */
    }
    if (app->panel)
        app->panel = app->panel == PANEL_FORGET ? PANEL_LESSONS : PANEL_NONE;
    else if (app_context(app) & ON_STORY_QUESTION)
        advance(app, DAYAN_FORWARD);
    else if (mode_of(app) != MODE_WATCHING && app->here.scene == SCENE_WORKING)
        choose_practice(app, PRACTICE_OFF);
    else if (shows_why(app))
        choose_why(app, false);
    else if (app->here.source->varied)
        go_back(app);
}

/* The list of lessons may have a row to continue, before them. */
static size_t rows_before_lessons(const struct app *app) {
    return kept_lesson(&app->progress) != NULL;
}

/* Moves the picked row of a list. The front end scrolls a text itself, and sends the page key only
 * at the end. That closes the text, so that a remote can leave; but doubts need an answer. */
static void browse(struct app *app, enum action action, dayan_direction direction) {
    const size_t rows =
        app->panel ? rows_before_lessons(app) + lesson_count : app->scene_story.row_count;
    if (app->panel == PANEL_NOTEBOOK)
        notebook_step(&app->notebook, direction);
    else if (app_context(app) & (ON_LESSONS | ON_RESULTS))
        app->picked_row =
            moved_within(app->picked_row, direction, action == ACTION_ENDS ? rows : 1, rows);
    else if (action == ACTION_PAGE && direction == DAYAN_FORWARD && app->panel != PANEL_DOUBTS)
        close_topmost(app);
}

/* What Enter does in a list. Anything else stands for itself. */
static struct command picked_command(const struct app *app, struct command command) {
    if (command.action != ACTION_CONFIRM || !(app_context(app) & (ON_LESSONS | ON_RESULTS)))
        return command;
    if (!app->panel)
        return app->scene_story.rows[fewer(app->picked_row, app->scene_story.row_count - 1)]
            .command;
    const int32_t index = (int32_t)app->picked_row - (int32_t)rows_before_lessons(app);
    return (struct command){index < 0 ? ACTION_CONTINUE : ACTION_OPEN_LESSON, index};
}

static void show_panel(struct app *app, enum panel panel) {
    const struct lesson *lesson = app->document->lesson;
    if (panel == PANEL_LESSONS)
        app->picked_row = lesson ? rows_before_lessons(app) + lesson_number(lesson) - 1 : 0;
    if (panel == PANEL_DRAFT)
        open_draft(app);
    if (panel == PANEL_NOTEBOOK)
        notebook_open(&app->notebook, &app->progress, &app->working);
    app->panel = panel;
}

static void change_problem(struct app *app, dayan_direction direction) {
    const size_t from = place_index(&app->here);
    go_to_problem(app, direction == DAYAN_FORWARD ? from + 1 : from - 1);
}

static void mend_line(struct app *app, int32_t index) {
    if (app->panel == PANEL_NOTEBOOK)
        notebook_go_to(&app->notebook, (size_t)index);
}

static void unfold_stop(struct app *app) {
    if (unfold(app))
        go_to_working(app, LAND_AT_START);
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
    case ACTION_GO_TO_PROBLEM: go_to_problem(app, (size_t)value); break;
    case ACTION_GO_BACK:      go_back(app); break;
    case ACTION_OPEN:         show_panel(app, (enum panel)value); break;
    case ACTION_OPEN_LESSON:  open_lesson(app, &lessons[(size_t)value % lesson_count]); break;
    case ACTION_CONTINUE:     continue_course(app); break;
    case ACTION_FORGET:       offer_to_forget(app); break;
    case ACTION_UNFOLD:       unfold_stop(app); break;
    case ACTION_TURN:         turn_picture(app, value); break;
    case ACTION_CHOOSE:       choose_option(app, value); break;
    case ACTION_METHOD:       toggle_method(app); break;
    case ACTION_WHY:          toggle_why(app); break;
    case ACTION_NEXT_PICTURE: choose_next_picture(app); break;
    case ACTION_SHOW_PICTURE: choose_picture(app, value); break;
    case ACTION_MOTION:       toggle_motion(app); break;
    case ACTION_TAPS:         toggle_taps(app); break;
    case ACTION_PACE:         change_pace(app); break;
    case ACTION_PLAY:         toggle_play(app); break;
    case ACTION_SPEED:        change_speed(app, value); break;
    case ACTION_LANGUAGE:     change_language(app); break;
    case ACTION_QIN_NAMES:    app->preferences.shows_qin_names ^= true; break;
    case ACTION_PRACTISE:     choose_practice(app, PRACTICE_ON); break;
    case ACTION_BY_HAND:      practise_by_hand(app); break;
    case ACTION_TAKE:         take_row(app, value < 0 ? DAYAN_LOWER : DAYAN_UPPER); break;
    case ACTION_WHAT_IF:      ask_what_if(app); break;
    case ACTION_PICK:         pick_number(app, (size_t)value); break;
    case ACTION_VARY:         step_number(app, value < 0 ? -1 : 1); break;
    case ACTION_HINT:         give_hint(app); break;
    case ACTION_ANOTHER:      practise_another(app, false); break;
    case ACTION_HARDER:       practise_another(app, true); break;
    case ACTION_MEND:         mend_line(app, value); break;
    case ACTION_STUCK:        practise_textbook(app); break;
    case ACTION_SAVE:         save(app); break;
    case ACTION_TYPE:         type_point(app, value); break;
    case ACTION_RECALL:       recall_problem(app, direction); break;
    case ACTION_CURSOR:       move_cursor(app, direction, REACH_CHARACTER); break;
    case ACTION_CURSOR_WORD:  move_cursor(app, direction, REACH_WORD); break;
    case ACTION_CURSOR_ENDS:  move_cursor(app, direction, REACH_END); break;
    case ACTION_ERASE:        erase_text(app, direction, REACH_CHARACTER); break;
    case ACTION_ERASE_WORD:   erase_text(app, direction, REACH_WORD); break;
    case ACTION_ERASE_TO_END: erase_text(app, direction, REACH_END); break;
    case ACTION_CLOSE:        close_topmost(app); break;
    case ACTION_QUIT:         app->quit = true; break;
    case ACTION_LINE:
    case ACTION_PAGE:         browse(app, action, direction); break;
    case ACTION_CONFIRM:
        if (app->panel == PANEL_DOUBTS)
            accept_doubted(app);
        else
            submit(app);
        break;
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
    app->player.is_on = lets_play_go_on(command.action) && is_playing(app);
    command = picked_command(app, command);
    if (command.action != ACTION_TYPE || app->panel == PANEL_NOTEBOOK)
        progress_refresh(&app->progress);
    if (app->panel == PANEL_NOTEBOOK)
        notebook_refresh(&app->notebook);
    act(app, command.action, command.value);
}

bool is_stray_tap(struct app *app, struct command command) {
    enum { DOUBLE_TAP = 450 }; /* milliseconds */
    const bool would_settle = command.action == ACTION_CHOOSE || command.action == ACTION_HINT ||
                              command.action == ACTION_CONFIRM || command.action == ACTION_CLOSE ||
                              (command.action == ACTION_ADVANCE && command.value == FORWARD);
    if (would_settle && app_context(app) & ON_BLANK_FIELD && app->now < app->tap_ends)
        return true;
    app->tap_ends = app->now + DOUBLE_TAP;
    return false;
}

void app_set_screen(struct app *app, int screen, bool has_more) {
    app->here.screen = screen;
    app->has_more = has_more;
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
