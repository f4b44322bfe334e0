/* The sentences under the picture, and the field that answers them. */
#include "tui/draw/draw.h"

#include "base/memory.h"
#include "text/join.h"
#include "text/language.h"

/* A notice stands above the sentences until the next key. Returns the rows that it takes. */
static int draw_notice(struct notice_view notice, struct pane pane, int indent) {
    const char *text =
        indent ? notice.text : text_joined(&pane.canvas->pool, notice.label, notice.text);
    const int rows =
        pane_wrap(pane_part(pane, indent, 0, pane.width, pane.height), 0, STYLE_STRONG, text);
    pane_fit(pane, 0, 0, STYLE_ACTING, notice.label);
    return rows;
}

/* Says that more screens follow, at the end of the lowest line that has room. */
static void draw_more(struct pane pane, int screen, int screens) {
    const char *pointer = pane_glyph(pane, GLYPH_POINTER);
    const char *const choices[] = {
        pool_format(&pane.canvas->pool, tr("%d/%d, more %s"), screen + 1, screens, pointer),
        pointer};
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        const int x = pane.width - pane_measure(pane, choices[i]);
        for (int y = pane.height - 1; y >= 0; y--) {
            if (pane_is_blank(pane, x - 2, y)) {
                pane_put(pane, x, y, STYLE_ACTING, choices[i]);
                return;
            }
        }
    }
}

int draw_caption(struct frame *frame, struct pane pane, const struct caption *caption, int screen) {
    const struct notice_view notice = view_notice(frame->app);
    const bool has_more = screen + 1 < caption->screens;
    int rows = caption->has_field + (notice.text != NULL);
    for (size_t i = 0; i < caption->count; i++)
        rows += caption->lines[i].screen == screen;

    /* The sentences come first; the space over them and the timeline take what is left. */
    pane = pane_part(pane, 0, pane.height - rows >= 2, pane.width, pane.height);
    const struct pane words = pane_part(pane, 0, 0, pane.width, pane.height - caption->has_field);
    int y = notice.text ? draw_notice(notice, words, caption->indent) : 0;
    for (const struct caption_line *line = caption->lines; line < caption->lines + caption->count;
         line++) {
        if (line->screen != screen || y == words.height)
            continue;
        pane_put(words, caption->indent, y, line->sentence->style, line->text);
        if (line->sentence->is_answer)
            frame->answer =
                (struct area){words.x, frame->answer.height ? frame->answer.y : words.y + y,
                              words.width, frame->answer.height + 1};
        pane_fit(words, 0, y++, line->sentence->label_style, line->label);
    }
    if (caption->has_field)
        draw_field(pane_part(pane, larger(0, caption->indent - FIELD_INDENT), y++, pane.width, 1),
                   view_field(frame->app));
    frame->is_cut |= caption->is_cut || (has_more && caption->has_field);
    if (!has_more || caption->has_field)
        return pane.height - y;
    draw_more(pane, screen, caption->screens);
    return 0;
}
