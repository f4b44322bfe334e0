#include "ui/prompts.h"

#include "explain/system.h"
#include "input/lessons.h"

struct editor *prompt_editor(struct app *app) {
    return app->panel == PANEL_NEW ? &app->draft : &app->entry;
}

struct editor *prompt_edit(struct app *app) {
    app->draft_fault.cause = FAULT_NONE;
    return prompt_editor(app);
}

static void open_draft(struct app *app) {
    struct list list;
    if (list_init(&list, buffer_text(&app->draft.text))) {
        editor_clear(&app->draft);
        app_open_list(app, list, 0);
        return;
    }
    app->draft_fault = list.faults.all[0];
    app->draft.cursor = app->draft_fault.at;
    list_finish(&list);
}

static void go_to(struct app *app) {
    struct pool pool = {0};
    mpz_srcptr number = number_from_text(&pool, buffer_text(&app->entry.text));
    dayan_board *board = working_board(&app->working);
    bool arrived = app->entry.text.length == 0;
    if (number && board)
        arrived = dayan_board_go_to(board, number);
    else if (number && mpz_cmpabs_ui(number, LAST_STEP) <= 0)
        arrived = dayan_table_go_to(app->working.table, (int)mpz_get_si(number));
    pool_clear(&pool);

    if (!arrived) {
        app_notify(app, "Not found.", board ? "There is no such move." : "There is no such step.");
        return;
    }
    app->panel = PANEL_NONE;
    editor_clear(&app->entry);
    app_follow_table(app);
}

void prompt_confirm(struct app *app) {
    if (app->panel == PANEL_NEW) {
        open_draft(app);
    } else if (app->panel == PANEL_GO_TO) {
        go_to(app);
    } else if (app->panel == PANEL_LESSONS) {
        struct list list;
        lesson_open(&lessons[app->picked], &list);
        app->settings.practice = false;
        app_open_list(app, list, 0);
    } else {
        practice_reply(app->practice, &app->working, buffer_text(&app->entry.text));
        editor_clear(&app->entry);
        app_follow_table(app);
    }
}
