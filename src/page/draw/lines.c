/* The textbook's lines, beside the board or in its place. */
#include "page/draw/draw.h"

#include "view/working/lines.h"

enum { LINE_DIGITS = 9, MOST_ROWS = 10 };

static void draw_line(struct html html, const struct line_view *line) {
    html_put(html, "<li%s>", line->is_current ? " aria-current=step data-reveal" : "");
    for (const struct styled_text *piece = line->pieces; piece < line->pieces + line->count;
         piece++) {
        if (piece->style == STYLE_PLAIN)
            html_put(html, "%s", piece->text);
        else
            html_put(html, "<span class='%s'>%s</span>", class_of(piece->style), piece->text);
    }
    html_put(html, "</li>");
}

void draw_textbook_lines(const struct frame *frame) {
    const struct lines_view view =
        view_lines(frame->pool, frame->app, LINE_DIGITS, (int[]){MOST_ROWS, MOST_ROWS});
    open_scroller(frame, "lines", tr("The textbook's lines"));
    for (const struct block_of_lines *block = view.blocks; block < view.blocks + view.count;
         block++) {
        html_put(frame->html, "<div><h2>%s</h2><ul>", block->title);
        for (int row = 0; row < block->count; row++)
            draw_line(frame->html, &block->lines[row]);
        html_put(frame->html, "</ul></div>");
    }
    html_put(frame->html, "</section>");
}
