#include "view/header.h"

#include "explain/board/board.h"
#include "explain/system/stages.h"
#include "explain/working.h"
#include "state/app.h"
#include "text/ascii.h"

#include <string.h>

static const char *subject(struct narration *narration, const struct app *app, enum detail detail) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    struct buffer text = {0};
    if (app->document->count > 1 && detail < DETAIL_LEAST)
        buffer_add(&text,
                   phrase(narration, "%zu/%zu", app->here.problem + 1, app->document->count));
    if (app->document->count > 1 && *working->problem.label && detail == DETAIL_ALL &&
        strcmp(working->problem.label, phrase(narration, "%zu.", app->here.problem + 1)) != 0)
        buffer_add_item(&text, SEPARATOR, working->problem.label);
    const struct heading where = working->kind->heading(narration, working);
    const bool has_title = *working->problem.title && !*where.part &&
                           (detail == DETAIL_ALL || (!board && detail < DETAIL_BRIEF));
    if (has_title)
        buffer_add_item(&text, SEPARATOR, working->problem.title);
    if (*where.part && detail < DETAIL_BRIEF)
        buffer_add_item(&text, SEPARATOR, where.part);
    if (board || !has_title)
        buffer_add_item(&text, SEPARATOR, where.subject);
    return pool_adopt(narration->pool, &text);
}

/* The usual pace goes unnamed until the user has asked for one. */
static const char *board_status(struct narration *narration, const struct app *app,
                                enum detail detail) {
    const dayan_board *board = working_board(&app->working);
    const char *index = num(narration, board_stop(narration->pool, &app->working));
    const char *last = num(narration, board_last_stop(narration->pool, &app->working));
    if (app->working.is_textbook)
        return phrase(narration, detail < DETAIL_BRIEF ? tr("textbook ·\u00A0%s of %s") : "%s/%s",
                      index, last);
    const bool names_pace = shown_pace(app) != DAYAN_PACE_MIXED || app->preferences.has_pace;
    if (mpz_sgn(dayan_board_last_index(board)) == 0)
        return detail < DETAIL_BRIEF ? tr("no move to make") : "";
    if (detail == DETAIL_BRIEF && names_pace)
        return phrase(narration, "%s/%s %s", index, last, pace_word(shown_pace(app)));
    if (detail >= DETAIL_BRIEF)
        return phrase(narration, "%s/%s", index, last);
    const char *move = phrase(
        narration, dayan_board_part_way(board) ? tr("within move %s of %s") : tr("move %s of %s"),
        index, last);
    return names_pace
               ? phrase(narration, tr("%s ·\u00A0pace: %s"), move, pace_word(shown_pace(app)))
               : move;
}

static const char *status(struct narration *narration, const struct app *app, enum detail detail) {
    const dayan_board *board = working_board(&app->working);
    const int level = app->here.source->worksheet.level;
    if (app->practice.is_by_hand && board)
        return tr("by hand");
    if (!revealed(app).future)
        return level && detail < DETAIL_BRIEF
                   ? phrase(narration, tr("practice ·\u00A0level %d"), level)
                   : tr("practice");
    const char *where = tr("start");
    if (board)
        where = board_status(narration, app, detail);
    else if (!working_at_end(&app->working, DAYAN_BACK))
        where = phrase(narration, tr("step %d of %d"),
                       dayan_stage_step(dayan_table_stage(app->working.table)), LAST_STEP);
    return is_playing(app) && detail < DETAIL_BRIEF
               ? phrase(narration, tr("playing ·\u00A0%s"), where)
               : where;
}

struct document_view view_document(const struct app *app) {
    const struct source *source = app->here.source;
    return (struct document_view){app->document->count, source->worksheet.count > 0,
                                  source->omits_key, has_facts(&app->progress.facts)};
}

struct header_view view_header(struct pool *pool, const struct app *app, enum detail detail) {
    static const size_t digits[DETAIL_LEAST + 1] = {40, 40, 9, 9, 5};
    struct narration narration = working_narration(pool, digits[detail], &app->working);
    return (struct header_view){subject(&narration, app, detail), status(&narration, app, detail)};
}
