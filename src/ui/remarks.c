#include "ui/remarks.h"

#include "explain/proof.h"
#include "explain/system.h"

static void say_board(struct voice *voice, const dayan_board *board, bool why) {
    const bool is_first = dayan_board_at_end(board, DAYAN_BACK);
    const bool is_last = dayan_board_at_end(board, DAYAN_FORWARD);
    if (why && is_last) {
        mpz_srcptr x =
            dayan_congruence_answer(dayan_board_congruence(board), DAYAN_SMALLEST_POSITIVE);
        explain_conclusion(voice, board);
        if (x)
            say(voice, WEIGHT_WORKING, "Check.", "%s.",
                check_text(voice, dayan_board_congruence(board), x));
        return;
    }
    explain_move(voice, board);
    if (is_last)
        explain_result(voice, board);
    else if (why)
        explain_substitution(voice, board);
    if (is_first && !is_last)
        say(voice, WEIGHT_SUPPORT, "Begin.", "Press %s for the first move.",
            key_for(&voice->pool, ACTION_STEP));
}

static void say_what_follows(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    const char *key = key_for(&voice->pool, ACTION_STEP);
    if (working->table && working_at_end(working, DAYAN_BACK))
        say(voice, WEIGHT_SUPPORT, "Begin.", "Press %s for the first step.", key);
    else if (working->table && board && dayan_board_at_end(board, DAYAN_FORWARD))
        say(voice, WEIGHT_ASIDE, "Next.", "Press %s to take this back to the table.", key);
    else if (working_at_end(working, DAYAN_FORWARD) && app->index + 1 < app->list.count)
        say(voice, WEIGHT_ASIDE, "Next.", "Press %s for problem %zu of %zu.", key, app->index + 2,
            app->list.count);
}

static void say_offer(struct voice *voice, const struct app *app) {
    say(voice, WEIGHT_MAIN, "Next.",
        app->index + 1 < app->list.count ? "Press %s for the next problem, or %s for a harder one."
                                         : "Press %s for another like it, or %s for a harder one.",
        key_for(&voice->pool, ACTION_ANOTHER), key_for(&voice->pool, ACTION_HARDER));
}

void gather_remarks(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    voice->count = 0;
    if (app->notice.length)
        say(voice, WEIGHT_VERDICT, app->notice_label, "%s", app->notice.bytes);

    if (app->panel == PANEL_GO_TO && board) {
        say(voice, WEIGHT_MAIN, "Go to.", "Which move, from 0 to %s?",
            num(voice, dayan_board_last_index(board)));
    } else if (app->panel == PANEL_GO_TO) {
        say(voice, WEIGHT_MAIN, "Go to.", "Which step?");
    } else if (app->practice) {
        explain_practice(voice, app->practice, working);
        if (app->practice->finished)
            say_offer(voice, app);
    } else {
        if (board && working->table && dayan_board_at_end(board, DAYAN_BACK))
            explain_stage(voice, working->table);
        if (board)
            say_board(voice, board, app->why);
        else
            explain_stage(voice, working->table);
        say_what_follows(voice, app);
    }
}
