#include "ui/draw/caption.h"

#include "base/memory.h"
#include "text/language.h"
#include "text/wrap.h"
#include "ui/caption.h"
#include "ui/draw/field.h"

static enum style label_style(enum purpose purpose) {
    switch (purpose) {
    case PURPOSE_ANSWER:
        return STYLE_RESULT;
    case PURPOSE_NO_ANSWER:
    case PURPOSE_CORRECTION:
        return STYLE_FAILURE;
    case PURPOSE_NOTICE:
        return STYLE_ACTING;
    default:
        return STYLE_STRONG;
    }
}

/* It stands over the page until the next key. Returns the rows that it takes. */
static int draw_notice(const struct app *app, struct pane pane, int indent) {
    if (!app->notice.length)
        return 0;
    const char *text = indent
                           ? app->notice.bytes
                           : text_joined(&pane.canvas->pool, app->notice_label, app->notice.bytes);
    const int rows =
        pane_wrap(pane_part(pane, indent, 0, pane.width, pane.height), 0, STYLE_STRONG, text);
    pane_fit(pane, 0, 0, label_style(PURPOSE_NOTICE), app->notice_label);
    return rows;
}

/* At the end of the lowest line that has room for it. */
static void draw_more(struct pane pane, int page, int pages) {
    const char *pointer = pane_glyph(pane, GLYPH_POINTER);
    const char *const wordings[] = {
        pool_format(&pane.canvas->pool, tr("%d/%d, more %s"), page + 1, pages, pointer), pointer};
    for (size_t i = 0; i < COUNT_OF(wordings); i++) {
        const int x = pane.width - pane_measure(pane, wordings[i]);
        for (int y = pane.height - 1; y >= 0; y--) {
            if (pane_is_blank(pane, x - 2, y)) {
                pane_put(pane, x, y, STYLE_ACTING, wordings[i]);
                return;
            }
        }
    }
}

int draw_caption(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    const struct caption caption =
        caption_of(frame->pool, app, (struct area){0, 0, pane.width, pane.height});
    const int page = smaller(app->page, caption.pages - 1);
    const bool has_more = page + 1 < caption.pages;
    int rows = caption.has_field + (app->notice.length > 0);
    for (size_t i = 0; i < caption.count; i++)
        rows += caption.lines[i].page == page;

    /* The sentences come first; the space over them and the timeline take what is left. */
    pane = pane_part(pane, 0, pane.height - rows >= 2, pane.width, pane.height);
    const struct pane words = pane_part(pane, 0, 0, pane.width, pane.height - caption.has_field);
    int y = draw_notice(app, words, caption.indent);
    for (const struct caption_line *line = caption.lines; line < caption.lines + caption.count;
         line++) {
        if (line->page != page || y == words.height)
            continue;
        const enum style style = label_style(line->purpose);
        pane_put(words, caption.indent, y, style == STYLE_STRONG ? STYLE_PLAIN : STYLE_STRONG,
                 line->text);
        pane_fit(words, 0, y++, style, line->label);
    }
    if (caption.has_field)
        draw_field(pane_part(pane, larger(0, caption.indent - FIELD_INDENT), y++, pane.width, 1),
                   &app->entry, NULL);
    frame->is_cut |= caption.is_cut || (has_more && caption.has_field);
    frame->has_more = has_more && !caption.has_field;
    if (!frame->has_more)
        return pane.height - y;
    draw_more(pane, page, caption.pages);
    return 0;
}
