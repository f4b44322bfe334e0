/* A page of text, scrolled, under its title. */
#include "text/language.h"
#include "ui/view.h"

struct pane draw_title(struct frame *frame, struct pane pane, int width, const char *title,
                       const char *aside) {
    pane = pane_part(pane, (pane.width - width) / 2, 0, width, pane.height);
    const int start = pane.width - pane_measure(pane, aside);
    const int height = page_height(frame->app);
    pane_fit(pane_part(pane, 0, 0, start - 1, 1), 0, 0, STYLE_STRONG, title);
    pane_fit(pane, larger(start, 0), 0, STYLE_QUIET, aside);
    return pane_part(pane, 0, (frame->app->height - height) / 2, pane.width, height);
}

void draw_page(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    struct page page;
    page_init(&page, app);
    const int overflow = larger(0, (int)page.count - page_height(app));
    const int top = smaller(app->scroll, overflow);
    const char *aside = "";
    if (top < overflow)
        aside = pool_format(frame->pool, tr("more %s"), pane_glyph(pane, GLYPH_DOWN));
    if (overflow)
        frame_offer(frame, ACTION_LINE);

    pane = draw_title(frame, pane, page.width, page.title, aside);
    for (int y = 0; y < pane.height && top + y < (int)page.count; y++) {
        const struct page_line *line = &page.lines[top + y];
        pane_put(pane, 0, y, STYLE_ACTING, line->lead);
        pane_put(pane, line->indent, y, STYLE_PLAIN, line->text);
    }
    page_finish(&page);
}
