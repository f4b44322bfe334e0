/* The line that holds the numbers of a "what if". */
#include "tui/draw/draw.h"

#include "text/language.h"
#include "tui/draw/cell.h"
#include "view/working/what_if.h"

void draw_what_if(struct frame *frame, struct pane pane, int indent) {
    enum { GAP = 3 };
    const struct what_if_view view = view_what_if(frame->pool, frame->app, pane.width - indent);
    pane_fit(pane_part(pane, 0, 0, indent, 1), 0, 0, STYLE_ACTING, tr("What if?"));
    int x = indent;
    for (const struct what_if_piece *piece = view.pieces; piece < view.pieces + view.count;
         piece++) {
        x = pane_fit(pane, x, 0, STYLE_STRONG, piece->before);
        pane_target(pane_part(pane, x, 0, pane_measure(pane, piece->digits), 1), piece->command);
        x = pane_fit(pane, x, 0, piece->is_picked ? STYLE_SELECTED : STYLE_STRONG, piece->digits);
    }
    x = pane_fit(pane, x, 0, STYLE_STRONG, view.after) + GAP;
    const char *outcome = fitting_form(pane, view.outcome, pane.width - x);
    pane_put(pane, pane.width - pane_measure(pane, outcome), 0, STYLE_ACTING, outcome);
}
