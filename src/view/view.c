#include "view/view.h"

#include "state/app.h"

enum screen_type view_screen(const struct app *app) {
    switch (app->panel) {
    case PANEL_HELP:
    case PANEL_IN_FULL:
        return SCREEN_TEXT;
    case PANEL_LESSONS:
        return SCREEN_LESSONS;
    case PANEL_DRAFT:
        return SCREEN_DRAFT;
    default:
        return app->scene == SCENE_WORKING ? SCREEN_WORKING : SCREEN_STORY;
    }
}

struct manner_view view_manner(const struct app *app) {
    return (struct manner_view){app->panel != PANEL_NONE, is_playing(app),
                                app_context(app) & (ON_QUESTION | ON_SCORE),
                                app->settings.takes_taps};
}

struct notice_view view_notice(const struct app *app) {
    return (struct notice_view){app->notice_label, app->notice.length ? app->notice.bytes : NULL};
}

struct field_view view_field(const struct app *app) {
    if (!(app_context(app) & ON_ANY_FIELD))
        return (struct field_view){0};
    const bool is_draft = app->panel == PANEL_DRAFT;
    const struct editor *editor = is_draft ? &app->draft : &app->entry;
    return (struct field_view){buffer_text(&editor->text), editor->text.length, editor->cursor,
                               is_draft && app->draft_fault.cause != FAULT_NONE,
                               app->draft_fault.at};
}
