#include "view/view.h"

#include "explain/board/board.h"
#include "lessons/lessons.h"
#include "location/kept.h"
#include "state/commands/navigation.h"

enum screen_type view_screen(const struct app *app) {
    switch (app->panel) {
    case PANEL_HELP:
    case PANEL_IN_FULL:
    case PANEL_GLOSSARY:
    case PANEL_DOUBTS:
        return SCREEN_TEXT;
    case PANEL_LESSONS:
        return SCREEN_LIST;
    case PANEL_DRAFT:
    case PANEL_FORGET:
    case PANEL_AFRESH:
        return SCREEN_DRAFT;
    case PANEL_NOTEBOOK:
        return SCREEN_NOTEBOOK;
    default:
        if (app->scene_story.row_count)
            return SCREEN_LIST;
        return app->here.scene == SCENE_WORKING ? SCREEN_WORKING : SCREEN_STORY;
    }
}

/* Going back in a story, a front end may have screens of its own to show, unknown to the app. */
static bool is_end_of_scene(const struct app *app, dayan_direction direction) {
    if (app->here.scene == SCENE_WORKING)
        return app_context(app) & (ON_BOARD | ON_TABLE) && working_at_end(&app->working, direction);
    return direction == DAYAN_FORWARD && app_context(app) & (ON_STORY | ON_RESULTS) &&
           !app->has_more && app->here.page + 1 == app->scene_story.pages.count;
}

static bool is_dead_end(const struct app *app, dayan_direction direction) {
    const bool is_forward = direction == DAYAN_FORWARD;
    for (enum scene scene = 0; scene < SCENE_COUNT; scene++) {
        if (has_scene(app, scene) &&
            (is_forward ? scene > app->here.scene : scene < app->here.scene))
            return false;
    }
    return is_end_of_scene(app, direction) && !lesson_beside(app->document->lesson, direction) &&
           app->here.problem == (is_forward ? app->document->count - 1 : 0);
}

/* To the course at either end of the worked example, and back from any other aside. */
static void add_invitation(struct mode_view *view, const struct app *app, bool is_at_an_end) {
    const struct lesson *lesson = NULL;
    size_t depth;
    if (app->panel || app->document->lesson)
        return;
    if (app->here.source->is_example && is_at_an_end) {
        view->invitation = ACTION_CONTINUE;
        lesson = kept_lesson(&app->progress);
    } else if (!app->here.source->is_example && can_go_back(&app->trail)) {
        view->invitation = ACTION_GO_BACK;
        lesson = lesson_left(&app->trail, &depth);
        lesson = depth + 1 == app->trail.depth ? lesson : NULL;
    }
    view->invitation_lesson = lesson ? lesson_number(lesson) : 0;
}

struct mode_view view_mode(const struct app *app) {
    const bool is_first = is_dead_end(app, DAYAN_BACK);
    const bool is_last = is_dead_end(app, DAYAN_FORWARD);
    const bool goes_on = leads_to_course(app);
    struct mode_view view = {.has_panel = app->panel != PANEL_NONE,
                             .asks_consent = app->panel == PANEL_DOUBTS,
                             .is_variation = app->here.source->varied,
                             .is_playing = is_playing(app),
                             .is_practising = app_context(app) & (ON_QUESTION | ON_SCORE),
                             .takes_taps = app->preferences.takes_taps,
                             .is_still = is_still(app),
                             .is_textbook = app->working.is_textbook,
                             .shows_qin_names = app->preferences.shows_qin_names,
                             .is_first_stop = is_first && !can_go_back(&app->trail),
                             .is_last_stop = is_last && !goes_on,
                             .is_before_course = is_last && goes_on,
                             .pace = pace_word(shown_pace(app))};
    add_invitation(&view, app, is_first || is_last);
    return view;
}

struct notice_view view_notice(const struct app *app) {
    if (app->notice.length)
        return (struct notice_view){app->notice_label, app->notice.bytes, false};
    const bool has_feedback = app->attempt.feedback.length && app_context(app) & ON_STORY_QUESTION;
    return (struct notice_view){verdict_label(app->attempt.verdict),
                                has_feedback ? app->attempt.feedback.bytes : NULL, true};
}

struct field_view view_field(const struct app *app) {
    if (!(app_context(app) & ON_ANY_FIELD))
        return (struct field_view){0};
    const bool is_draft = app->panel == PANEL_DRAFT;
    const struct editor *editor = is_draft                       ? &app->draft
                                  : app->panel == PANEL_NOTEBOOK ? &app->notebook.line
                                  : asks_to_forget(app)          ? &app->consent
                                                                 : &app->reply;
    return (struct field_view){buffer_text(&editor->text), editor->text.length, editor->cursor,
                               is_draft && app->draft_fault.cause != FAULT_NONE,
                               app->draft_fault.at};
}
