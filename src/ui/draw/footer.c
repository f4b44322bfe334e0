#include "text/language.h"
#include "ui/draw/bars.h"
#include "ui/taps.h"
#include "ui/view.h"

enum { GAP = 2 };

struct offer {
    const char *label, *word;
    enum rank rank;
};

static int width_of(struct pane pane, struct offer offer) {
    return pane_measure(pane, offer.label) + 1 + pane_measure(pane, offer.word) + GAP;
}

void draw_footer(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    struct pool *pool = frame->pool;
    if (app->player.is_playing) {
        frame_offer(frame, ACTION_PLAY);
        frame_offer(frame, ACTION_SPEED);
    }
    if (app->list.count > 1)
        frame_offer(frame, ACTION_PROBLEM);

    struct offer *offers = pool_allocate(pool, binding_count, sizeof *offers);
    for (size_t i = 0; i < binding_count; i++) {
        const struct binding *binding = &bindings[i];
        const bool is_needed = (frame->needed_actions >> binding->action & 1) ||
                               (frame->is_cut && binding->view == &whole_view);
        const enum rank rank = is_needed ? RANK_IMPORTANT : binding->rank;
        if (binding->contexts & app_context(app) && rank != RANK_HIDDEN)
            offers[i] = (struct offer){
                binding_label(pool, binding, false, pane.canvas->ascii),
                frame->has_more && binding->action == ACTION_STEP ? tr("go on") : tr(binding->word),
                rank};
    }

    int room = pane.width + GAP;
    for (enum rank rank = RANK_ALWAYS; rank > RANK_HIDDEN; rank--) {
        for (size_t i = 0; i < binding_count; i++) {
            if (offers[i].rank == rank && width_of(pane, offers[i]) <= room)
                room -= width_of(pane, offers[i]);
            else if (offers[i].rank == rank)
                offers[i].rank = RANK_HIDDEN;
        }
    }
    int x = 0;
    for (size_t i = 0; i < binding_count; i++) {
        if (offers[i].rank == RANK_HIDDEN)
            continue;
        /* The first half of a pair of keys goes back; the rest, with the word, goes forward. */
        const int32_t(*keys)[MOST_KEYS] = bindings[i].keys;
        pane_target(pane_part(pane, x, 0, width_of(pane, offers[i]) - GAP, 1), tap_key,
                    keys[DAYAN_FORWARD][0]);
        if (keys[DAYAN_BACK][0])
            pane_target(pane_part(pane, x, 0, pane_measure(pane, offers[i].label) / 2, 1), tap_key,
                        keys[DAYAN_BACK][0]);
        x = pane_put(pane, x, 0, STYLE_STRONG, offers[i].label);
        x = pane_put(pane, x + 1, 0, STYLE_QUIET, offers[i].word) + GAP;
    }
}
