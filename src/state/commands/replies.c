#include "state/commands/replies.h"

#include "explain/story/question.h"
#include "location/kept.h"
#include "state/go.h"
#include "state/motion.h"
#include "state/route.h"

enum { FURTHEST_TURN = 9999 };

static struct judgement reply_in_story(struct pool *pool, struct app *app, const char *text) {
    const struct story_page *page = current_story_page(app);
    const struct judgement judgement =
        reply_to_story(pool, &app->attempt, page->question, page->picture, text);
    if (judgement.verdict == VERDICT_RIGHT)
        turn_page(app, DAYAN_FORWARD);
    else if (!keeps_reply(page->question))
        editor_clear(&app->reply);
    return judgement;
}

static struct judgement reply_in_working(struct pool *pool, struct app *app, const char *text) {
    const struct judgement judgement =
        reply_to_entry(pool, &app->attempt, &app->practice, &app->working, text);
    editor_clear(&app->reply);
    if (text && judgement.verdict != VERDICT_RIGHT)
        return judgement;
    const bool ends_step = end_own_step(app, DAYAN_FORWARD, true);
    go_to_working(app, LAND_AT_START);
    if (ends_step && text)
        app_notify(app, tr("Right."), tr("That finishes this step."));
    return judgement;
}

/* A NULL text asks to be shown the whole division. */
static void move_by_hand(struct app *app, dayan_row row, const char *text) {
    struct pool pool = {0};
    const struct judgement judgement =
        reply_with_row(&pool, &app->attempt, &app->practice, &app->working, row, text);
    editor_clear(&app->reply);
    if (!text || judgement.verdict == VERDICT_RIGHT) {
        go_to_working(app, LAND_AT_START);
        start_motion(app);
    }
    attempt_tell(&app->attempt, judgement);
    if (text)
        note_work(&app->progress, &app->here);
    pool_clear(&pool);
}

void take_row(struct app *app, dayan_row row) {
    if (app_context(app) & ON_ROWS)
        move_by_hand(app, row, buffer_text(&app->reply.text));
}

void give_reply(struct app *app, const char *text) {
    if (app_context(app) & ON_ROWS) {
        if (text)
            attempt_tell(&app->attempt,
                         (struct judgement){VERDICT_NONE, tr("Now pick the row to take.")});
        else
            move_by_hand(app, DAYAN_UPPER, NULL);
        return;
    }
    struct pool pool = {0};
    attempt_tell(&app->attempt, app->here.scene == SCENE_WORKING
                                    ? reply_in_working(&pool, app, text)
                                    : reply_in_story(&pool, app, text));
    if (text)
        note_work(&app->progress, &app->here);
    pool_clear(&pool);
}

/* A working's hint stands with its question, and a story's in place of the feedback. */
void give_hint(struct app *app) {
    if (!(app_context(app) & (ON_QUESTION | ON_STORY_QUESTION)))
        return;
    struct pool pool = {0};
    struct narration narration = narration_of(&pool, LONGEST_PASSAGE_NUMBER, 0);
    const size_t nth = attempt_hint(&app->attempt);
    const char *hint = app->here.scene == SCENE_WORKING
                           ? ""
                           : story_hint(&narration, current_story_page(app)->question, nth);
    attempt_tell(&app->attempt, (struct judgement){VERDICT_NONE, hint});
    note_work(&app->progress, &app->here);
    pool_clear(&pool);
}

void turn_picture(struct app *app, int32_t by) {
    struct attempt *attempt = &app->attempt;
    by = larger(-FURTHEST_TURN, smaller(by, FURTHEST_TURN));
    attempt->turned_last = app_context(app) & ON_TURNABLE;
    if (attempt->turned_last)
        attempt->turned = larger(-FURTHEST_TURN, smaller(attempt->turned + by, FURTHEST_TURN));
}
