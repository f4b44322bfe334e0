#include "view/header.h"

#include "explain/board/board.h"
#include "explain/kind.h"
#include "explain/system/stages.h"
#include "state/app.h"
#include "text/ascii.h"

static const char *subject(struct voice *voice, const struct app *app, enum detail detail) {
    const struct working *working = &app->working;
    const dayan_board *board = working_board(working);
    struct buffer text = {0};
    if (app->list.count > 1 && detail < DETAIL_LEAST)
        buffer_add(&text, phrase(voice, "%zu/%zu", app->index + 1, app->list.count));
    const struct location where = working->kind->locate(voice, working);
    const bool has_title = *working->problem.title && !*where.part &&
                           (detail == DETAIL_ALL || (!board && detail < DETAIL_BRIEF));
    if (has_title)
        buffer_add_item(&text, SEPARATOR, working->problem.title);
    if (*where.part && detail < DETAIL_BRIEF)
        buffer_add_item(&text, SEPARATOR, where.part);
    if (board || !has_title)
        buffer_add_item(&text, SEPARATOR, where.subject);
    return pool_adopt(voice->pool, &text);
}

/* The usual pace goes unnamed until the user has asked for one. */
static const char *board_status(struct voice *voice, const struct app *app, enum detail detail) {
    const dayan_board *board = working_board(&app->working);
    const char *index = num(voice, dayan_board_index(board));
    const char *last = num(voice, dayan_board_last_index(board));
    const bool names_pace = app->pace != DAYAN_PACE_MIXED || app->settings.has_pace;
    if (mpz_sgn(dayan_board_last_index(board)) == 0)
        return detail < DETAIL_BRIEF ? tr("no move to make") : "";
    if (detail == DETAIL_BRIEF && names_pace)
        return phrase(voice, "%s/%s %s", index, last, pace_word(app->pace));
    if (detail >= DETAIL_BRIEF)
        return phrase(voice, "%s/%s", index, last);
    const char *move = phrase(
        voice, dayan_board_part_way(board) ? tr("within move %s of %s") : tr("move %s of %s"),
        index, last);
    return names_pace ? phrase(voice, tr("%s ·\u00A0pace: %s"), move, pace_word(app->pace)) : move;
}

static const char *status(struct voice *voice, const struct app *app, enum detail detail) {
    const dayan_board *board = working_board(&app->working);
    if (!revealed(app).future)
        return app->settings.level && detail < DETAIL_BRIEF
                   ? phrase(voice, tr("practice ·\u00A0level %d"), app->settings.level)
                   : tr("practice");
    const char *place = tr("start");
    if (board)
        place = board_status(voice, app, detail);
    else if (!working_at_end(&app->working, DAYAN_BACK))
        place = phrase(voice, tr("step %d of %d"),
                       dayan_stage_step(dayan_table_stage(app->working.table)), LAST_STEP);
    return is_playing(app) && detail < DETAIL_BRIEF ? phrase(voice, tr("playing ·\u00A0%s"), place)
                                                    : place;
}

struct list_view view_list(const struct app *app) {
    return (struct list_view){app->list.count, app->settings.level > 0};
}

struct header_view view_header(struct pool *pool, const struct app *app, enum detail detail) {
    static const size_t digits[DETAIL_LEAST + 1] = {40, 40, 9, 9, 5};
    struct voice voice = working_voice(pool, digits[detail], &app->working);
    return (struct header_view){subject(&voice, app, detail), status(&voice, app, detail)};
}
