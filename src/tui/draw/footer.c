/* The keys on offer. It is drawn last, since the rest decides which are needed. */
#include "tui/draw/draw.h"

#include "view/offers.h"

enum { GAP = 2 };

/* "←→", "Home/End" or "q". */
static const char *keys_of(struct pane pane, const struct offer *offer) {
    if (!offer->back.key)
        return offer->forward.key;
    return pool_format(&pane.canvas->pool, "%s%s%s", offer->back.key,
                       pane_measure(pane, offer->back.key) == 1 ? "" : "/", offer->forward.key);
}

static int width_of(struct pane pane, const struct offer *offer) {
    return pane_measure(pane, keys_of(pane, offer)) + 1 + pane_measure(pane, offer->word);
}

static bool is_needed(const struct frame *frame, struct command command) {
    if (command.action == ACTION_OPEN)
        return command.value == PANEL_IN_FULL && frame->is_cut;
    return frame->needed_actions >> command.action & 1;
}

static void hide_what_does_not_fit(struct pane pane, struct offers_view offers) {
    int room = pane.width;
    for (enum rank rank = RANK_ALWAYS; rank > RANK_HIDDEN; rank--) {
        for (struct offer *offer = offers.all; offer < offers.all + offers.count; offer++) {
            if (offer->rank != rank)
                continue;
            const int width = width_of(pane, offer);
            if (width <= room)
                room -= width + GAP;
            else
                offer->rank = RANK_HIDDEN;
        }
    }
}

/* A tap on the first half of a pair of keys goes back; on the rest, or the word, forward. */
static int draw_offer(struct pane pane, int x, const struct offer *offer) {
    const char *keys = keys_of(pane, offer);
    pane_target(pane_part(pane, x, 0, width_of(pane, offer), 1), offer->forward.command);
    if (offer->back.key)
        pane_target(pane_part(pane, x, 0, pane_measure(pane, keys) / 2, 1), offer->back.command);
    x = pane_put(pane, x, 0, STYLE_STRONG, keys);
    return pane_put(pane, x + 1, 0, STYLE_QUIET, offer->word);
}

void draw_footer(struct frame *frame, struct pane pane) {
    const struct offers_view offers = view_offers(frame->pool, frame->app);
    for (struct offer *offer = offers.all; offer < offers.all + offers.count; offer++) {
        if (is_needed(frame, offer->forward.command))
            offer->rank = RANK_IMPORTANT;
    }
    hide_what_does_not_fit(pane, offers);
    int x = 0;
    for (const struct offer *offer = offers.all; offer < offers.all + offers.count; offer++) {
        if (offer->rank != RANK_HIDDEN)
            x = draw_offer(pane, x, offer) + GAP;
    }
}
