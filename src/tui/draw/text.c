/* A text, scrolled, under its title. */
#include "tui/draw/draw.h"

#include "text/language.h"
#include "tui/layout/wrapped_text.h"

void draw_text(struct frame *frame, struct pane pane) {
    const struct wrapped_text wrapped =
        wrapped_text_of(frame->pool, frame->app, frame->window->size);
    const int top = smaller(frame->window->scroll, wrapped.overflow);
    const char *aside = "";
    if (top < wrapped.overflow)
        aside = pool_format(frame->pool, tr("more %s"), pane_glyph(pane, GLYPH_DOWN));
    if (wrapped.overflow)
        frame_offer(frame, ACTION_LINE);

    pane = draw_title(frame, pane, wrapped.width, wrapped.title, aside);
    for (int y = 0; y < pane.height && top + y < (int)wrapped.count; y++) {
        const struct text_line *line = &wrapped.lines[top + y];
        pane_put(pane, 0, y, STYLE_ACTING, line->label);
        pane_fit(pane, line->indent, y, line->is_strong ? STYLE_STRONG : STYLE_PLAIN, line->text);
    }
}
