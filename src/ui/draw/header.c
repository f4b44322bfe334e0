#include "explain/board.h"
#include "explain/kind.h"
#include "explain/system.h"
#include "text/ascii.h"
#include "text/language.h"
#include "ui/draw/bars.h"
#include "ui/mode.h"

/* Each side has forms from the fullest down; the fullest pair that fits is used. */
enum detail { DETAIL_ALL, DETAIL_NO_TITLE, DETAIL_SHORT_NUMBERS, DETAIL_BRIEF, DETAIL_LEAST };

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

static const char *board_status(struct voice *voice, const dayan_board *board, enum detail detail) {
    const char *index = num(voice, dayan_board_index(board));
    const char *last = num(voice, dayan_board_last_index(board));
    const char *pace = pace_word(dayan_board_pace(board));
    if (detail == DETAIL_LEAST)
        return phrase(voice, "%s/%s", index, last);
    if (detail == DETAIL_BRIEF)
        return phrase(voice, "%s/%s %s", index, last, pace);
    return phrase(voice,
                  dayan_board_part_way(board) ? tr("within move %s of %s ·\u00A0pace: %s")
                                              : tr("move %s of %s ·\u00A0pace: %s"),
                  index, last, pace);
}

static const char *status(struct voice *voice, const struct app *app, enum detail detail) {
    const dayan_board *board = working_board(&app->working);
    if (!revealed(app).future)
        return app->settings.level && detail < DETAIL_BRIEF
                   ? phrase(voice, tr("practice ·\u00A0level %d"), app->settings.level)
                   : tr("practice");
    const char *place = tr("start");
    if (board)
        place = board_status(voice, board, detail);
    else if (!working_at_end(&app->working, DAYAN_BACK))
        place = phrase(voice, tr("step %d of %d"),
                       dayan_stage_step(dayan_table_stage(app->working.table)), LAST_STEP);
    return app->player.is_playing && detail < DETAIL_BRIEF
               ? phrase(voice, tr("playing ·\u00A0%s"), place)
               : place;
}

void draw_header(struct frame *frame, struct pane pane) {
    static const size_t lengths[] = {40, 40, 9, 9, 5};
    for (enum detail detail = DETAIL_ALL;; detail++) {
        struct voice voice = frame_voice(frame, lengths[detail]);
        const char *left = subject(&voice, frame->app, detail);
        const char *right = status(&voice, frame->app, detail);
        const int start = pane.width - pane_measure(pane, right);
        const bool fits = pane_measure(pane, left) + 2 <= start;
        if (fits)
            pane_put(pane, start, 0, STYLE_QUIET, right);
        if (fits || detail == DETAIL_LEAST) {
            pane_fit(pane, 0, 0, STYLE_STRONG, left);
            return;
        }
    }
}
