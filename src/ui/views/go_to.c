/* Asks, under the working, for a move or a step by its number. */
#include "explain/system.h"
#include "input/reply.h"
#include "text/language.h"
#include "ui/view.h"

static void ask_where(struct voice *voice, const struct app *app) {
    const dayan_board *board = working_board(&app->working);
    if (board)
        say(voice, PURPOSE_STEP, tr("Go to."), tr("Which move, from 0 to %s?"),
            num(voice, dayan_board_last_index(board)));
    else
        say(voice, PURPOSE_STEP, tr("Go to."), tr("Which step?"));
}

static void forget_number(struct app *app) {
    editor_clear(&app->entry);
}

static void go_to(struct app *app) {
    struct pool pool = {0};
    mpz_srcptr number = read_reply(&pool, buffer_text(&app->entry.text)).number;
    dayan_board *board = working_board(&app->working);
    bool arrived = app->entry.text.length == 0;
    if (number && board)
        arrived = dayan_board_go_to(board, number);
    else if (number && mpz_cmpabs_ui(number, LAST_STEP) <= 0)
        arrived = dayan_table_go_to(app->working.table, (int)mpz_get_si(number));
    pool_clear(&pool);

    if (!arrived) {
        app_notify(app, tr("Not found."),
                   board ? tr("There is no such move.") : tr("There is no such step."));
        return;
    }
    forget_number(app);
    app->page = 0;
    app_open_panel(app, NULL);
    app_follow_table(app);
}

const struct view go_to_view = {.draw = draw_working,
                                .context = ON_PROMPT,
                                .say = ask_where,
                                .confirm = go_to,
                                .close = forget_number};
