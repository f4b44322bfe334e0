#include "ui/remarks.h"

#include "explain/kind.h"
#include "explain/proof.h"
#include "explain/result.h"
#include "ui/mode.h"
#include "ui/view.h"

static void say_board(struct voice *voice, const struct working *working, bool why) {
    const dayan_board *board = working_board(working);
    const bool is_first = dayan_board_at_end(board, DAYAN_BACK);
    const bool is_last = dayan_board_at_end(board, DAYAN_FORWARD);
    if (is_first && !(why && is_last))
        working->kind->introduce(voice, working);
    if (why && is_last) {
        explain_conclusion(voice, board);
        say_check(voice, board);
        return;
    }
    explain_move(voice, board);
    if (is_last)
        working->kind->conclude(voice, working);
    else if (why)
        explain_substitution(voice, board);
    if (is_first && !is_last)
        say(voice, PURPOSE_DETAIL, "Begin.", "Press %s for the first move.",
            key_for(voice->pool, ACTION_STEP));
}

static void say_what_follows(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    const char *key = key_for(voice->pool, ACTION_STEP);
    if (!board && working_at_end(working, DAYAN_BACK))
        say(voice, PURPOSE_DETAIL, "Begin.", "Press %s for the first step.", key);
    else if (board && dayan_board_at_end(board, DAYAN_FORWARD) &&
             !working_at_end(working, DAYAN_FORWARD))
        say(voice, PURPOSE_DIRECTIONS, "Next.", "Press %s to take this back to the table.", key);
    else if (working_at_end(working, DAYAN_FORWARD) && app->index + 1 < app->list.count)
        say(voice, PURPOSE_DIRECTIONS, "Next.", "Press %s for problem %zu of %zu.", key,
            app->index + 2, app->list.count);
}

static void say_offer(struct voice *voice, const struct app *app) {
    say(voice, PURPOSE_STEP, "Next.",
        app->index + 1 < app->list.count ? "Press %s for the next problem, or %s for a harder one."
                                         : "Press %s for another like it, or %s for a harder one.",
        key_for(voice->pool, ACTION_ANOTHER), key_for(voice->pool, ACTION_HARDER));
}

void gather_remarks(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    if (app->notice.length)
        say(voice, PURPOSE_NOTICE, app->notice_label, "%s", app->notice.bytes);

    if (app_view(app)->say) {
        app_view(app)->say(voice, app);
    } else if (mode_of(app) != MODE_WATCHING) {
        explain_practice(voice, app->practice, working);
        if (mode_of(app) == MODE_SCORE)
            say_offer(voice, app);
    } else {
        if (working_board(working))
            say_board(voice, working, app->side == &proof_view);
        else
            working->kind->introduce(voice, working);
        say_what_follows(voice, app);
    }
}
