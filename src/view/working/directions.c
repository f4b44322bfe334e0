#include "view/working/directions.h"

#include "explain/board/board.h"
#include "lessons/lessons.h"
#include "location/kept.h"
#include "state/commands/navigation.h"
#include "state/directions.h"
#include "state/route.h"
#include "text/join.h"

static const char *press(struct narration *narration, const struct app *app, enum action action) {
    return direction_for(narration->pool, app, command_to(action));
}

static void say_how_to_begin(struct narration *narration, const struct app *app) {
    struct pool *pool = narration->pool;
    const struct lesson *kept = kept_lesson(&app->progress);
    const bool is_example = app->here.source->is_example;
    say(narration, is_example ? PURPOSE_INVITATION : PURPOSE_DIRECTIONS, tr("Begin."),
        tr("%s for the first move."), press(narration, app, ACTION_ADVANCE));
    if (is_example && kept)
        say_also(narration, tr("%s to continue lesson %zu."),
                 press(narration, app, ACTION_CONTINUE), lesson_number(kept));
    else if (is_example)
        say_also(narration, tr("New to this? %s for lesson 1."),
                 direction_for(pool, app, command_to_open(PANEL_LESSONS)));
    else if (!app->working.is_textbook && !app->settings.is_touched)
        say_also(narration, tr("%s to make it yourself."), press(narration, app, ACTION_BY_HAND));
}

static void offer_to_unfold(struct narration *narration, const struct app *app) {
    const dayan_table *table = app->working.table;
    const bool hides_boards = dayan_table_stage(table) == DAYAN_STAGE_MULTIPLIER;
    say(narration, PURPOSE_DIRECTIONS, tr("More."),
        !table         ? tr("%s to see the board from its start.")
        : hides_boards ? tr("%s to open the boards.")
                       : tr("%s to go through it one row at a time."),
        press(narration, app, ACTION_UNFOLD));
}

static void say_what_follows_end(struct narration *narration, const struct app *app) {
    const char *next = press(narration, app, ACTION_ADVANCE);
    const struct lesson *kept = lesson_to_resume(app);
    if (has_scene(app, SCENE_ENDING) || has_scene(app, SCENE_CLOSE))
        say(narration, PURPOSE_DIRECTIONS, tr("Next."), tr("%s to go on."), next);
    else if (app->here.problem + 1 < app->document->count)
        say(narration, PURPOSE_DIRECTIONS, tr("Next."), tr("%s for problem %zu of %zu."), next,
            app->here.problem + 2, app->document->count);
    else if (leads_to_course(app) && kept)
        say(narration, PURPOSE_INVITATION, tr("Next."), tr("%s to continue lesson %zu."), next,
            lesson_number(kept));
    else if (leads_to_course(app))
        say(narration, PURPOSE_INVITATION, tr("Next."), tr("%s to begin the course."), next);
    else if (!app->here.source->varied)
        say(narration, PURPOSE_INVITATION, tr("What if?"), tr("%s to change a number."),
            press(narration, app, ACTION_WHAT_IF));
}

void say_what_follows(struct narration *narration, const struct app *app) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    const char *next = press(narration, app, ACTION_ADVANCE);
    if (can_unfold(app))
        offer_to_unfold(narration, app);
    else if (working_at_end(working, DAYAN_FORWARD))
        say_what_follows_end(narration, app);
    else if (board && board_at_end(working, DAYAN_FORWARD))
        say(narration, PURPOSE_DIRECTIONS, tr("Next."), tr("%s to take this back to the table."),
            next);
    else if (app->here.source->varied)
        return;
    else if (board && board_at_end(working, DAYAN_BACK))
        say_how_to_begin(narration, app);
    else if (working_at_end(working, DAYAN_BACK))
        say(narration, PURPOSE_DIRECTIONS, tr("Begin."), tr("%s for the first step."), next);
}

void say_what_follows_score(struct narration *narration, const struct app *app) {
    const char *next = press(narration, app, ACTION_ADVANCE);
    if (app->document->lesson || app->here.problem + 1 < app->document->count ||
        has_scene(app, SCENE_ENDING))
        say(narration, PURPOSE_WORK, tr("Next."), tr("%s to go on."), next);
    else if (has_results(app))
        say(narration, PURPOSE_WORK, tr("Next."), tr("%s for your results."), next);
    else
        say(narration, PURPOSE_WORK, tr("Next."),
            tr("%s for another like it. %s to go up a level."), next,
            press(narration, app, ACTION_HARDER));
}

/* In full until a move has been made, and the shortcut again to one who takes a row twice. */
const char *how_to_take(struct pool *pool, const struct app *app) {
    const dayan_board *board = working_board(&app->working);
    const char *shortcut = tr("For several times, type how many first.");
    if (app->attempt.hints)
        return "";
    if (app->practice.hand.count == 0)
        return text_joined(pool,
                           app->settings.is_touched
                               ? tr("Tap the row to take, or drag it across.")
                               : tr("↓ sends the upper row down, and ↑ the lower row up."),
                           shortcut);
    return mpz_cmp_ui(dayan_board_subtractions(board), 1) > 0 && is_within_run(board) ? shortcut
                                                                                      : "";
}
