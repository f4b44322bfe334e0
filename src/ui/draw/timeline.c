#include "explain/system.h"
#include "ui/draw/bars.h"
#include "ui/mode.h"

static void draw_stop(struct pane pane, int x, int order) {
    if (order == 0)
        pane_put(pane, x, 0, STYLE_CHANGED, pane_glyph(pane, GLYPH_PRESENT));
    else
        pane_put(pane, x, 0, order < 0 ? STYLE_ACTING : STYLE_QUIET,
                 pane_glyph(pane, order < 0 ? GLYPH_PAST : GLYPH_FUTURE));
}

static void arrive_by_tap(struct app *app) {
    app->page = 0;
    app->player.is_playing = false;
    app_follow_table(app);
}

/* To the nearest board. */
static void tap_move(struct app *app, const struct target *target, int x) {
    struct pool pool = {0};
    dayan_board *board = working_board(&app->working);
    const int span = target->area.width - 1;
    mpz_srcptr scaled = multiplied(&pool, dayan_board_last_index(board), from_long(&pool, x));
    dayan_board_go_to(board, divided(&pool, plus(&pool, scaled, from_long(&pool, span / 2)),
                                     from_long(&pool, span)));
    pool_clear(&pool);
    arrive_by_tap(app);
}

static void tap_step(struct app *app, const struct target *target, int x) {
    (void)x;
    if (revealed(app).future && dayan_table_go_to(app->working.table, target->value))
        arrive_by_tap(app);
}

/* A dot for each board, or only for the ends if they would crowd. */
static void draw_moves(struct pool *pool, struct pane pane, mpz_srcptr index, mpz_srcptr last) {
    const int span = pane.width - 1;
    if (mpz_sgn(last) == 0)
        return;
    pane_target(pane, tap_move, 0);
    const int here =
        (int)mpz_get_si(divided(pool, multiplied(pool, index, from_long(pool, span)), last));
    const int gaps = mpz_cmp_si(last, span / 2) <= 0 ? (int)mpz_get_si(last) : 1;
    for (int x = 0; x <= span; x++)
        pane_put(pane, x, 0, x < here ? STYLE_ACTING : STYLE_QUIET,
                 pane_glyph(pane, x < here ? GLYPH_TRAVELLED : GLYPH_AHEAD));
    for (int stop = 0; stop <= gaps; stop++)
        draw_stop(pane, stop * span / gaps, stop * span / gaps - here);
    draw_stop(pane, here, 0);
}

static void draw_steps(struct pool *pool, struct pane pane, const dayan_table *table) {
    enum { WIDTH_WITH_NAMES = 76 };
    const int current = dayan_stage_step(dayan_table_stage(table));
    int x = 0;
    for (int step = 1; step <= LAST_STEP; step++) {
        pane_target(pane_part(pane, x, 0, pane.width, 1), tap_step, step);
        draw_stop(pane, x, step - current);
        x = pane_put(pane, x + 2, 0, step == current ? STYLE_STRONG : STYLE_QUIET,
                     pane.width >= WIDTH_WITH_NAMES
                         ? pool_format(pool, "%d %s", step, step_name(step))
                         : pool_format(pool, "%d", step));
        x += pane.width >= 5 * LAST_STEP ? 2 : 0;
    }
}

void draw_timeline(struct frame *frame, struct pane pane) {
    const dayan_board *board = working_board(&frame->app->working);
    if (!board)
        draw_steps(frame->pool, pane, frame->app->working.table);
    else if (revealed(frame->app).future)
        draw_moves(frame->pool, pane, dayan_board_index(board), dayan_board_last_index(board));
}
