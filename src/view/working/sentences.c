#include "view/working/sentences.h"

#include "explain/board/proof.h"
#include "explain/textbook/words.h"
#include "explain/working.h"
#include "state/app.h"
#include "text/join.h"
#include "view/working/directions.h"

static void say_picture(struct narration *narration, const struct working *working,
                        const struct picture *picture) {
    if (picture && picture->say)
        picture->say(narration, working);
}

static void say_end(struct narration *narration, const struct app *app) {
    const struct working *working = &app->working;
    if (shows_why(app)) {
        explain_conclusion(narration, working_board(working));
        working->kind->conclude_proof(narration, working);
    } else {
        working->kind->conclude(narration, working);
    }
}

static void introduce_board(struct narration *narration, const struct working *working) {
    working->kind->introduce(narration, working);
    if (working->is_textbook)
        explain_stand_in(narration, &working->euclid);
}

static void say_board(struct narration *narration, const struct app *app,
                      const struct picture *picture) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    const bool is_first = board_at_end(working, DAYAN_BACK);
    const bool is_last = board_at_end(working, DAYAN_FORWARD);
    if (is_first)
        introduce_board(narration, working);
    if (working->is_textbook) {
        explain_line(narration, &working->euclid);
    } else if (!working_is_folded(working)) {
        explain_move(narration, board);
        if (shows_why(app))
            explain_substitution(narration, board);
        say_picture(narration, working, picture);
    }
    if (is_last)
        say_end(narration, app);
}

/* It may be left out, unlike the question that follows. */
static void say_own_move(struct narration *narration, const dayan_board *board) {
    const size_t first = narration->count;
    explain_move(narration, board);
    for (size_t i = first; i < narration->count; i++)
        narration->remarks[i].purpose = PURPOSE_PRAISE;
}

static void say_practice(struct narration *narration, const struct app *app) {
    const struct attempt *attempt = &app->attempt;
    const struct working *working = &app->working;
    if (attempt->feedback.length)
        say_feedback(narration, attempt->verdict, attempt->feedback.bytes);
    if (mode_of(app) == MODE_SCORE) {
        say_score(narration, &app->score);
        say_what_follows_score(narration, app);
        return;
    }
    /* A board's purpose, and the name of its unknown, come before its first question. */
    if (is_first_of_board(&app->practice, working))
        introduce_board(narration, working);
    if (revealed(app).move && working_board(working) && !attempt->feedback.length)
        say_own_move(narration, working_board(working));
    struct question question = practice_question(narration, &app->practice, working);
    if (asks_for_row(&app->practice))
        question.prompt =
            text_joined(narration->pool, question.prompt, how_to_take(narration->pool, app));
    say_question(narration, &question, attempt->hints, attempt->feedback.length > 0);
}

static void ask_where(struct narration *narration, const struct working *working) {
    if (working_board(working))
        say(narration, PURPOSE_WORK, tr("Go to."), tr("Which move, from 0 to %s?"),
            num(narration, board_last_stop(narration->pool, working)));
    else
        say(narration, PURPOSE_WORK, tr("Go to."), tr("Which step?"));
}

static void say_stop(struct narration *narration, const struct app *app,
                     const struct picture *picture) {
    const struct working *working = &app->working;
    if (app->panel == PANEL_GO_TO) {
        ask_where(narration, working);
    } else if (mode_of(app) != MODE_WATCHING) {
        say_practice(narration, app);
    } else if (working_board(working)) {
        say_board(narration, app, picture);
        say_what_follows(narration, app);
    } else {
        working->kind->introduce(narration, working);
        say_picture(narration, working, picture);
        say_what_follows(narration, app);
    }
}

/* A question cannot be paged, and a "what if" is taken in at a glance, so they leave out more. */
static struct sentence sentence_of(struct remark remark, const struct app *app) {
    const bool is_brief = mode_of(app) != MODE_WATCHING || app->here.source->varied;
    static const struct {
        enum style style; /* plain for an ordinary sentence */
        int spare, spare_when_brief;
    } by_purpose[PURPOSE_COUNT] = {
        [PURPOSE_PICTURE] = {STYLE_PLAIN, 0, 2},
        [PURPOSE_DIRECTIONS] = {STYLE_PLAIN, 1, 1},
        [PURPOSE_INVITATION] = {STYLE_PLAIN, 1, 1},
        [PURPOSE_PRAISE] = {STYLE_PLAIN, 0, 2},
        [PURPOSE_DETAIL] = {STYLE_PLAIN, 0, MOST_SPARE},
        [PURPOSE_ANSWER] = {STYLE_RESULT, 0, 0},
        [PURPOSE_NO_ANSWER] = {STYLE_FAILURE, 0, 0},
        [PURPOSE_CORRECTION] = {STYLE_FAILURE, 0, 0},
        [PURPOSE_NOTICE] = {STYLE_ACTING, 0, 0},
    };
    const enum purpose purpose = remark.purpose;
    const bool stands_out = by_purpose[purpose].style != STYLE_PLAIN;
    return (struct sentence){.label = remark.label,
                             .text = remark.sentence,
                             .label_style = stands_out ? by_purpose[purpose].style : STYLE_STRONG,
                             .style = stands_out ? STYLE_STRONG : STYLE_PLAIN,
                             .is_answer = purpose == PURPOSE_ANSWER || purpose == PURPOSE_NO_ANSWER,
                             .leads_to_answer = purpose == PURPOSE_LAST_WORK,
                             .is_about_picture = purpose == PURPOSE_PICTURE,
                             .is_invitation = purpose == PURPOSE_INVITATION,
                             .spare = is_brief ? by_purpose[purpose].spare_when_brief
                                               : by_purpose[purpose].spare};
}

struct sentences_view view_sentences(struct pool *pool, const struct app *app, size_t digits,
                                     bool with_picture) {
    struct narration narration = working_narration(pool, digits, &app->working);
    say_stop(&narration, app,
             with_picture ? nth_picture(&app->working, first_picture(app), 0) : NULL);
    const struct sentences_view view = {pool_allocate(pool, narration.count, sizeof *view.all),
                                        narration.count, narration.has_shortened};
    for (size_t i = 0; i < narration.count; i++)
        view.all[i] = sentence_of(narration.remarks[i], app);
    return view;
}
