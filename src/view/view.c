#include "view/view.h"

#include "explain/board/board.h"
#include "lessons/lessons.h"
#include "state/app.h"

enum screen_type view_screen(const struct app *app) {
    switch (app->panel) {
    case PANEL_HELP:
    case PANEL_IN_FULL:
    case PANEL_GLOSSARY:
    case PANEL_DOUBTS:
        return SCREEN_TEXT;
    case PANEL_LESSONS:
        return SCREEN_LESSONS;
    case PANEL_DRAFT:
    case PANEL_FORGET:
        return SCREEN_DRAFT;
    default:
        return app->scene == SCENE_WORKING ? SCREEN_WORKING : SCREEN_STORY;
    }
}

/* Going back in a story, a front end may have screens of its own to show, unknown to the app. */
static bool is_end_of_scene(const struct app *app, dayan_direction direction) {
    if (app->scene == SCENE_WORKING)
        return app_context(app) & (ON_BOARD | ON_TABLE) && working_at_end(&app->working, direction);
    return direction == DAYAN_FORWARD && app_context(app) == ON_STORY && !app->has_more &&
           app->story_page + 1 == app->scene_story.pages.count;
}

static bool is_dead_end(const struct app *app, dayan_direction direction) {
    const bool is_forward = direction == DAYAN_FORWARD;
    for (enum scene scene = 0; scene < SCENE_COUNT; scene++) {
        if (has_scene(app, scene) && (is_forward ? scene > app->scene : scene < app->scene))
            return false;
    }
    return is_end_of_scene(app, direction) && !lesson_beside(app->document.lesson, direction) &&
           app->index == (is_forward ? app->document.count - 1 : 0);
}

struct mode_view view_mode(const struct app *app) {
    const bool is_first = is_dead_end(app, DAYAN_BACK);
    const bool is_last = is_dead_end(app, DAYAN_FORWARD);
    const struct lesson *kept = app->course.progress.place.lesson;
    return (struct mode_view){
        .has_panel = app->panel != PANEL_NONE,
        .asks_consent = app->panel == PANEL_DOUBTS,
        .is_playing = is_playing(app),
        .is_practising = app_context(app) & (ON_QUESTION | ON_SCORE),
        .takes_taps = app->settings.takes_taps,
        .is_still = app->settings.is_still,
        .shows_qin_names = app->shows_qin_names,
        .invites =
            !app->panel && ((app->settings.greets && (is_first || is_last)) || app->is_aside),
        .kept_lesson = kept ? lesson_number(kept) : 0,
        .is_first_stop = is_first,
        .is_last_stop = is_last && !leads_to_course(app),
        .is_before_course = is_last && leads_to_course(app),
        .pace = pace_word(app->pace)};
}

struct notice_view view_notice(const struct app *app) {
    if (app->notice.length)
        return (struct notice_view){app->notice_label, app->notice.bytes, false};
    const bool has_feedback = app->quiz.feedback.length && app_context(app) & ON_STORY_QUESTION;
    return (struct notice_view){app->quiz.label, has_feedback ? app->quiz.feedback.bytes : NULL,
                                true};
}

struct field_view view_field(const struct app *app) {
    if (!(app_context(app) & ON_ANY_FIELD))
        return (struct field_view){0};
    const bool is_draft = app->panel == PANEL_DRAFT;
    const struct editor *editor = is_draft                     ? &app->draft
                                  : app->panel == PANEL_FORGET ? &app->consent
                                                               : &app->reply;
    return (struct field_view){buffer_text(&editor->text), editor->text.length, editor->cursor,
                               is_draft && app->draft_fault.cause != FAULT_NONE,
                               app->draft_fault.at};
}
