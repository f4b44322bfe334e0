/* Where a problem is typed or pasted. */
#include "tui/draw/draw.h"

#include "view/panels/draft.h"

static void draw_examples(struct pane pane, int y, struct draft_view draft) {
    enum { MEANING_COLUMN = 30 };
    y = pane_wrap(pane, y, draft.word ? STYLE_PLAIN : STYLE_QUIET, draft.invitation);
    for (size_t i = 0; i < draft.example_count; i++, y++) {
        pane_fit(pane, 2, y, STYLE_PLAIN, draft.examples[i].problem);
        if (pane.width >= 2 * MEANING_COLUMN)
            pane_fit(pane, MEANING_COLUMN, y, STYLE_QUIET, draft.examples[i].meaning);
    }
}

void draw_draft(struct frame *frame, struct pane pane) {
    enum { CRAMPED_HEIGHT = 10, ROWS_UNDER_FIELD = 5, LEAST_FIELD = 2 };
    const struct draft_view draft = view_draft(frame->pool, frame->app);
    pane = draw_title(frame, pane, WIDEST_PROSE, draft.title, "");
    const int spacing = pane.height > CRAMPED_HEIGHT;
    const int field_rows = larger(LEAST_FIELD, pane.height - ROWS_UNDER_FIELD - 2 * spacing);
    int y =
        draw_field(pane_part(pane, 0, 0, pane.width, field_rows), view_field(frame->app)) + spacing;
    if (!draft.complaint) {
        draw_examples(pane, y, draft);
        return;
    }
    y = pane_wrap(pane, y, STYLE_FAILURE, draft.complaint);
    if (draft.advice)
        pane_wrap(pane, y, STYLE_PLAIN, draft.advice);
}
