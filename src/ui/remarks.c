#include "ui/remarks.h"

#include "explain/kind.h"
#include "explain/picture.h"
#include "explain/proof.h"
#include "explain/result.h"
#include "text/language.h"
#include "ui/layout.h"
#include "ui/mode.h"

/* A picture speaks only while it is on show. */
static void say_picture(struct voice *voice, const struct app *app) {
    const struct layout layout = layout_of(app);
    if (layout.side_count && layout.sides[0].view->diagram && layout.sides[0].view->diagram->say)
        layout.sides[0].view->diagram->say(voice, &app->working);
}

static void say_end(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    if (app->shows_why) {
        explain_conclusion(voice, working_board(working));
        working->kind->conclude_proof(voice, working);
    } else {
        working->kind->conclude(voice, working);
    }
}

static void say_board(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    const bool is_first = dayan_board_at_end(board, DAYAN_BACK);
    const bool is_last = dayan_board_at_end(board, DAYAN_FORWARD);
    if (is_first)
        working->kind->introduce(voice, working);
    explain_move(voice, board);
    if (app->shows_why)
        explain_substitution(voice, board);
    say_picture(voice, app);
    if (is_last)
        say_end(voice, app);
    else if (is_first && app->settings.greets)
        say(voice, PURPOSE_STEP, tr("Begin."),
            tr("Press %s for the first move. New to this? Press %s for lesson 1."),
            key_for(voice->pool, ACTION_STEP), key_for_view(voice->pool, &lessons_view));
    else if (is_first)
        say(voice, PURPOSE_DIRECTIONS, tr("Begin."), tr("Press %s for the first move."),
            key_for(voice->pool, ACTION_STEP));
}

static void say_what_follows(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    const char *key = key_for(voice->pool, ACTION_STEP);
    if (!board && working_at_end(working, DAYAN_BACK))
        say(voice, PURPOSE_DIRECTIONS, tr("Begin."), tr("Press %s for the first step."), key);
    else if (board && dayan_board_at_end(board, DAYAN_FORWARD) &&
             !working_at_end(working, DAYAN_FORWARD))
        say(voice, PURPOSE_DIRECTIONS, tr("Next."), tr("Press %s to take this back to the table."),
            key);
    else if (working_at_end(working, DAYAN_FORWARD) &&
             (app_has_scene(app, SCENE_ENDING) || app_has_scene(app, SCENE_FINALE)))
        say(voice, PURPOSE_DIRECTIONS, tr("Next."), tr("Press %s to go on."), key);
    else if (working_at_end(working, DAYAN_FORWARD) && app->index + 1 < app->list.count)
        say(voice, PURPOSE_DIRECTIONS, tr("Next."), tr("Press %s for problem %zu of %zu."), key,
            app->index + 2, app->list.count);
}

static void say_offer(struct voice *voice, const struct app *app) {
    const char *key = key_for(voice->pool, ACTION_STEP);
    if (app->list.lesson || app->index + 1 < app->list.count || app_has_scene(app, SCENE_ENDING))
        say(voice, PURPOSE_STEP, tr("Next."), tr("Press %s to go on."), key);
    else
        say(voice, PURPOSE_STEP, tr("Next."),
            tr("Press %s for another like it, or %s for a harder one."), key,
            key_for(voice->pool, ACTION_HARDER));
}

void gather_remarks(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    if (app_view(app)->say) {
        app_view(app)->say(voice, app);
    } else if (mode_of(app) != MODE_WATCHING) {
        explain_practice(voice, &app->practice, working);
        if (mode_of(app) == MODE_SCORE)
            say_offer(voice, app);
    } else {
        if (working_board(working)) {
            say_board(voice, app);
        } else {
            working->kind->introduce(voice, working);
            say_picture(voice, app);
        }
        say_what_follows(voice, app);
    }
}
