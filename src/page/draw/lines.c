/* The textbook's lines, beside the board or in its place. */
#include "page/draw/draw.h"

#include "text/join.h"
#include "view/working/lines.h"

enum { LINE_DIGITS = 9, MOST_ROWS = 10 };

/* A line that is too long breaks before an = or ≡. */
static void draw_plain_piece(const struct frame *frame, const char *text) {
    for (const char *space = text; *space; space++) {
        if (is_before_relation(space)) {
            html_put(frame->html, "%s</span> <span class='long formula'>",
                     pool_copy(frame->pool, text, (size_t)(space - text)));
            text = space + 1;
        }
    }
    html_put(frame->html, "%s", text);
}

static void draw_line(const struct frame *frame, const struct line_view *line) {
    const struct html html = frame->html;
    html_put(html, "<li%s><span class='long formula'>",
             line->is_current ? " aria-current=step data-reveal" : "");
    for (const struct styled_text *piece = line->pieces; piece < line->pieces + line->count;
         piece++) {
        if (piece->style == STYLE_PLAIN)
            draw_plain_piece(frame, piece->text);
        else
            html_put(html, "<span class='%s'>%s</span>", class_of(piece->style), piece->text);
    }
    html_put(html, "</span></li>");
}

void draw_textbook_lines(const struct frame *frame) {
    const struct lines_view view =
        view_lines(frame->pool, frame->app, LINE_DIGITS, (int[]){MOST_ROWS, MOST_ROWS});
    open_scroller(frame, "lines", tr("The textbook's lines"));
    for (const struct block_of_lines *block = view.blocks; block < view.blocks + view.count;
         block++) {
        html_put(frame->html, "<div><h2>%s</h2><ul>", block->title);
        for (int row = 0; row < block->count; row++)
            draw_line(frame, &block->lines[row]);
        html_put(frame->html, "</ul></div>");
    }
    html_put(frame->html, "</section>");
}
