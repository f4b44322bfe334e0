#include "tui/draw/text.h"

#include "text/language.h"
#include "tui/draw/title.h"
#include "tui/layout/wrapped_text.h"

void draw_text(struct frame *frame, struct pane pane) {
    const struct text_page page = text_page_of(frame->pool, frame->app, frame->window->size);
    const int top = smaller(frame->window->scroll, page.overflow);
    const char *aside = "";
    if (top < page.overflow)
        aside = pool_format(frame->pool, tr("more %s"), pane_glyph(pane, GLYPH_DOWN));
    if (page.overflow)
        frame_offer(frame, ACTION_LINE);

    pane = draw_title(frame, pane, page.width, page.title, aside);
    for (int y = 0; y < pane.height && top + y < (int)page.count; y++) {
        const struct text_line *line = &page.lines[top + y];
        pane_put(pane, 0, y, STYLE_ACTING, line->label);
        pane_fit(pane, line->indent, y, line->is_strong ? STYLE_STRONG : STYLE_PLAIN, line->text);
    }
}
