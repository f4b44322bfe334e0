#include "state/commands/forgetting.h"

#include "state/commands/navigation.h"

#include <string.h>
#include <strings.h>

bool can_forget(const struct app *app) {
    return has_facts(&app->progress.facts) || app->progress.soundness == FACTS_SPOILT;
}

void offer_to_forget(struct app *app) {
    editor_clear(&app->consent);
    if (app->panel != PANEL_LESSONS)
        app->panel = PANEL_AFRESH;
    else if (can_forget(app))
        app->panel = PANEL_FORGET;
    else
        progress_import(&app->progress, &app->forgotten);
    app->picked_row = 0;
}

const char *word_of_consent(void) {
    return tr_in("the word to type", "forget");
}

static void forget_all(struct app *app) {
    buffer_clear(&app->forgotten);
    buffer_add(&app->forgotten, app->progress.facts.bytes);
    progress_note(&app->progress, "forget");
}

static void start_afresh(struct app *app) {
    progress_note(&app->progress, "forget %s", app->here.source->name);
    go_to_start_of(app, 0);
    app->here.source->place_count = 0;
}

void submit_consent(struct app *app) {
    const char *typed = buffer_text(&app->consent.text);
    const bool is_for_all = app->panel == PANEL_FORGET;
    char word[16] = "";
    char more;
    const bool is_one_word = sscanf(typed, "%15s %c", word, &more) == 1;
    app->panel = is_for_all ? PANEL_LESSONS : PANEL_NONE;
    if (!is_one_word || (strcasecmp(word, "forget") != 0 && strcmp(word, word_of_consent()) != 0))
        app_notify(app, "", tr("Nothing was forgotten."));
    else if (is_for_all)
        forget_all(app);
    else
        start_afresh(app);
}
