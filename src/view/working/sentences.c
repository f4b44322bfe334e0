#include "view/working/sentences.h"

#include "explain/board/proof.h"
#include "explain/kind.h"
#include "lessons/lessons.h"
#include "state/route.h"

static void say_picture(struct voice *voice, const struct working *working,
                        const struct picture *picture) {
    if (picture && picture->say)
        picture->say(voice, working);
}

static void say_end(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    if (app->shows_why) {
        explain_conclusion(voice, working_board(working));
        working->kind->conclude_proof(voice, working);
    } else {
        working->kind->conclude(voice, working);
    }
}

static void say_board(struct voice *voice, const struct app *app, const struct picture *picture) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    const bool is_first = dayan_board_at_end(board, DAYAN_BACK);
    const bool is_last = dayan_board_at_end(board, DAYAN_FORWARD);
    const struct lesson *kept = app->course.progress.place.lesson;
    if (is_first)
        working->kind->introduce(voice, working);
    if (!working_is_folded(working)) {
        explain_move(voice, board);
        if (app->shows_why)
            explain_substitution(voice, board);
        say_picture(voice, working, picture);
    }
    if (is_last)
        say_end(voice, app);
    else if (is_first && app->settings.greets && kept)
        say(voice, PURPOSE_STEP, tr("Begin."),
            tr("Press %s for the first move, or %s to continue lesson %zu."),
            key_for(voice->pool, ACTION_STEP), key_for(voice->pool, ACTION_CONTINUE),
            lesson_number(kept));
    else if (is_first && app->settings.greets)
        say(voice, PURPOSE_STEP, tr("Begin."),
            tr("Press %s for the first move. New to this? Press %s for lesson 1."),
            key_for(voice->pool, ACTION_STEP), key_for_panel(voice->pool, PANEL_LESSONS));
    else if (is_first)
        say(voice, PURPOSE_DIRECTIONS, tr("Begin."), tr("Press %s for the first move."),
            key_for(voice->pool, ACTION_STEP));
}

static void offer_to_unfold(struct voice *voice, const struct working *working) {
    const char *key = key_for(voice->pool, ACTION_UNFOLD);
    if (!working->table)
        say(voice, PURPOSE_DIRECTIONS, tr("More."), tr("Press %s to see the board from its start."),
            key);
    else if (dayan_table_stage(working->table) == DAYAN_STAGE_MULTIPLIER)
        say(voice, PURPOSE_DIRECTIONS, tr("More."), tr("Press %s to open the boards."), key);
    else
        say(voice, PURPOSE_DIRECTIONS, tr("More."),
            tr("Press %s to go through it one row at a time."), key);
}

static void offer_course(struct voice *voice, const struct lesson *kept) {
    const char *key = key_for(voice->pool, ACTION_STEP);
    if (kept)
        say(voice, PURPOSE_DIRECTIONS, tr("Next."), tr("Press %s to continue lesson %zu."), key,
            lesson_number(kept));
    else
        say(voice, PURPOSE_DIRECTIONS, tr("Next."), tr("Press %s to begin the course."), key);
}

static void say_what_follows(struct voice *voice, const struct app *app) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    const char *key = key_for(voice->pool, ACTION_STEP);
    if (can_unfold(app))
        offer_to_unfold(voice, working);
    else if (!board && working_at_end(working, DAYAN_BACK))
        say(voice, PURPOSE_DIRECTIONS, tr("Begin."), tr("Press %s for the first step."), key);
    else if (board && dayan_board_at_end(board, DAYAN_FORWARD) &&
             !working_at_end(working, DAYAN_FORWARD))
        say(voice, PURPOSE_DIRECTIONS, tr("Next."), tr("Press %s to take this back to the table."),
            key);
    else if (working_at_end(working, DAYAN_FORWARD) &&
             (has_scene(app, SCENE_ENDING) || has_scene(app, SCENE_LESSON_END)))
        say(voice, PURPOSE_DIRECTIONS, tr("Next."), tr("Press %s to go on."), key);
    else if (working_at_end(working, DAYAN_FORWARD) && app->index + 1 < app->list.count)
        say(voice, PURPOSE_DIRECTIONS, tr("Next."), tr("Press %s for problem %zu of %zu."), key,
            app->index + 2, app->list.count);
    else if (working_at_end(working, DAYAN_FORWARD) && leads_to_course(app))
        offer_course(voice, app->course.progress.place.lesson);
}

static void say_offer(struct voice *voice, const struct app *app) {
    const char *key = key_for(voice->pool, ACTION_STEP);
    if (app->list.lesson || app->index + 1 < app->list.count || has_scene(app, SCENE_ENDING))
        say(voice, PURPOSE_STEP, tr("Next."), tr("Press %s to go on."), key);
    else
        say(voice, PURPOSE_STEP, tr("Next."),
            tr("Press %s for another like it, or %s for a harder one."), key,
            key_for(voice->pool, ACTION_HARDER));
}

static void ask_where(struct voice *voice, const dayan_board *board) {
    if (board)
        say(voice, PURPOSE_STEP, tr("Go to."), tr("Which move, from 0 to %s?"),
            num(voice, dayan_board_last_index(board)));
    else
        say(voice, PURPOSE_STEP, tr("Go to."), tr("Which step?"));
}

static void say_stop(struct voice *voice, const struct app *app, const struct picture *picture) {
    const struct working *working = &app->working;
    if (app->panel == PANEL_GO_TO) {
        ask_where(voice, working_board(working));
    } else if (mode_of(app) != MODE_WATCHING) {
        explain_practice(voice, &app->practice, working);
        if (mode_of(app) == MODE_SCORE)
            say_offer(voice, app);
    } else if (working_board(working)) {
        say_board(voice, app, picture);
        say_what_follows(voice, app);
    } else {
        working->kind->introduce(voice, working);
        say_picture(voice, working, picture);
        say_what_follows(voice, app);
    }
}

/* A question cannot be paged, so in practice more may be left out. */
static struct sentence sentence_of(struct remark remark, bool is_practice) {
    static const struct {
        enum style style; /* plain for an ordinary sentence */
        int spare, spare_in_practice;
    } by_purpose[PURPOSE_COUNT] = {
        [PURPOSE_DIRECTIONS] = {STYLE_PLAIN, 1, 1},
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
                             .leads_to_answer = purpose == PURPOSE_LAST_STEP,
                             .is_about_picture = purpose == PURPOSE_PICTURE,
                             .spare = is_practice ? by_purpose[purpose].spare_in_practice
                                                  : by_purpose[purpose].spare};
}

struct sentences_view view_sentences(struct pool *pool, const struct app *app, size_t digits,
                                     bool with_picture) {
    struct voice voice = working_voice(pool, digits, &app->working);
    say_stop(&voice, app, with_picture ? nth_picture(&app->working, first_picture(app), 0) : NULL);
    const struct sentences_view view = {pool_allocate(pool, voice.count, sizeof *view.all),
                                        voice.count, voice.has_shortened};
    for (size_t i = 0; i < voice.count; i++)
        view.all[i] = sentence_of(voice.remarks[i], mode_of(app) != MODE_WATCHING);
    return view;
}
