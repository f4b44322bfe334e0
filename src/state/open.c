#include "state/open.h"

#include "location/kept.h"
#include "state/go.h"

static void change_source(struct app *app, struct location to, enum landing landing,
                          bool replaces) {
    const struct location left = app->here;
    app->panel = PANEL_NONE;
    app->is_lost = false;
    go(app, to, landing);
    if (replaces || !left.source)
        source_destroy(left.source);
    else
        trail_push(&app->trail, left);
}

void open_location(struct app *app, struct location to, bool replaces) {
    change_source(app, to, LAND_AT_START, replaces);
}

void go_to_depth(struct app *app, size_t depth) {
    const struct location to = trail_move(&app->trail, depth);
    app->is_lost = true;
    if (to.source)
        change_source(app, to, LAND_AS_LEFT, true);
}

void open_lesson(struct app *app, const struct lesson *lesson) {
    const struct location start = {.source = source_of_lesson(lesson)};
    const struct location kept = kept_place(&app->progress, start.source);
    const bool resumes = lesson != app->document->lesson && kept.scene != SCENE_CLOSE &&
                         (kept.problem || kept.scene || kept.page);
    open_location(app, resumes ? kept : start, false);
    if (resumes)
        app_notify(app, tr("Welcome back."),
                   tr("You left off here. For the lesson's start, open it once more."));
}

void ask_about(struct app *app, struct doubted doubted) {
    source_destroy(app->doubted.location.source);
    app->doubted = doubted;
    app->panel = PANEL_DOUBTS;
    if (!doubted.location.source->document.doubts)
        accept_doubted(app);
}

void accept_doubted(struct app *app) {
    const struct doubted doubted = app->doubted;
    app->doubted = (struct doubted){0};
    if (doubted.is_draft) {
        recall_add(&app->recall, buffer_text(&app->draft.text));
        editor_clear(&app->draft);
        app->draft_joining = JOIN_AS_WRITTEN;
    }
    open_location(app, doubted.location, doubted.replaces);
}
