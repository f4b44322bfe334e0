/* The line under the sentences. */
#include "tui/draw/draw.h"

#include "view/working/timeline.h"

static void draw_dot(struct pane pane, int x, enum tense tense) {
    static const struct {
        enum style style;
        enum glyph glyph;
    } looks[] = {[TENSE_PAST] = {STYLE_ACTING, GLYPH_PAST},
                 [TENSE_PRESENT] = {STYLE_CHANGED, GLYPH_PRESENT},
                 [TENSE_FUTURE] = {STYLE_QUIET, GLYPH_FUTURE}};
    pane_put(pane, x, 0, looks[tense].style, pane_glyph(pane, looks[tense].glyph));
}

/* A dot for each board, or only for the ends if they would crowd. */
static void draw_moves(struct pane pane, struct moves_view moves) {
    const double rounding = 1e-9; /* or an inexact position could fall a column short */
    const int span = pane.width - 1;
    const int here = (int)(moves.position * span + rounding);
    const int gaps = moves.count <= span / 2 ? moves.count : 1;
    for (int x = 0; x <= span; x++) {
        const bool is_travelled = x < here;
        pane_put(pane, x, 0, is_travelled ? STYLE_ACTING : STYLE_QUIET,
                 pane_glyph(pane, is_travelled ? GLYPH_TRAVELLED : GLYPH_AHEAD));
        pane_target(pane_part(pane, x, 0, 1, 1),
                    (struct command){ACTION_SEEK, x * SEEK_RANGE / span});
    }
    for (int dot = 0; dot <= gaps; dot++) {
        const int x = dot * span / gaps;
        draw_dot(pane, x, x < here ? TENSE_PAST : TENSE_FUTURE);
    }
    draw_dot(pane, here, TENSE_PRESENT);
}

static void draw_steps(struct pane pane, const struct step_view *steps, size_t count) {
    enum { WIDTH_WITH_NAMES = 76, WIDTH_WITH_GAP = 5 };
    int x = 0;
    for (const struct step_view *step = steps; step < steps + count; step++) {
        pane_target(pane_part(pane, x, 0, pane.width, 1), step->command);
        draw_dot(pane, x, step->tense);
        x = pane_put(pane, x + 2, 0, step->tense == TENSE_PRESENT ? STYLE_STRONG : STYLE_QUIET,
                     pane.width >= WIDTH_WITH_NAMES ? step->name.full : step->name.brief);
        x += pane.width >= WIDTH_WITH_GAP * (int)count ? 2 : 0;
    }
}

void draw_timeline(struct frame *frame, struct pane pane) {
    const struct timeline_view timeline = view_timeline(frame->pool, frame->app);
    if (timeline.moves.count)
        draw_moves(pane, timeline.moves);
    else if (timeline.steps)
        draw_steps(pane, timeline.steps, timeline.step_count);
}
