/* The textbook's lines, beside the board or in its place. */
#include "tui/draw/draw.h"

#include "base/memory.h"
#include "view/working/lines.h"

enum { POINTER_WIDTH = 2, GUTTER = 3, LEAST_BLOCK = 24, FEWEST_ROWS_WITH_TITLE = 3 };

static int width_of_block(struct pane pane, const struct block_of_lines *block) {
    const int title = POINTER_WIDTH + pane_measure(pane, block->title);
    int widest = larger(LEAST_BLOCK, smaller(title, pane.width));
    for (const struct line_view *line = block->lines; line < block->lines + block->count; line++) {
        int width = POINTER_WIDTH;
        for (size_t i = 0; i < line->count; i++)
            width += pane_measure(pane, line->pieces[i].text);
        widest = larger(widest, width);
    }
    return widest;
}

static void draw_block(struct pane pane, const struct block_of_lines *block) {
    const int top = smaller(1, pane.height - block->count);
    if (top > 0)
        pane_fit(pane, POINTER_WIDTH, 0, STYLE_QUIET, block->title);
    for (int row = 0; row < block->count; row++) {
        const struct line_view *line = &block->lines[row];
        int x = POINTER_WIDTH;
        if (line->is_current)
            pane_put(pane, 0, top + row, STYLE_STRONG, pane_glyph(pane, GLYPH_POINTER));
        for (size_t i = 0; i < line->count && x < pane.width; i++)
            x = pane_fit(pane, x, top + row, line->pieces[i].style, line->pieces[i].text);
    }
}

/* The blocks stand side by side, or one above the other. The one being written comes first for
 * room, and is alone if there is little. */
struct arrangement {
    struct lines_view view;
    struct area areas[MOST_BLOCKS];
    bool fits;
};

static struct arrangement side_by_side(struct frame *frame, struct pane pane, size_t digits) {
    const int rows = pane.height - (pane.height >= FEWEST_ROWS_WITH_TITLE);
    struct arrangement made = {
        .view = view_lines(frame->pool, frame->app, digits, (int[]){rows, rows})};
    int x = 0;
    for (int i = 0; i < made.view.count; i++) {
        const int width = width_of_block(pane, &made.view.blocks[i]);
        made.areas[i] = (struct area){x, 0, width, pane.height};
        x += width + GUTTER;
    }
    made.fits = x - GUTTER <= pane.width;
    return made;
}

static struct arrangement stacked(struct frame *frame, struct pane pane, size_t digits,
                                  struct lines_view whole) {
    enum { TRIMMINGS = 3, FEWEST_SHARED_ROWS = 4 };
    const int room = pane.height - TRIMMINGS;
    const int first =
        room < FEWEST_SHARED_ROWS
            ? 0
            : smaller(whole.blocks[0].count, larger(room / 3, room - whole.blocks[1].count));
    const int top = first ? first + 2 : 0;
    struct arrangement made = {
        view_lines(frame->pool, frame->app, digits, (int[]){first, pane.height - top - 1}),
        .areas = {{0, 0, pane.width, top}, {0, top, pane.width, pane.height - top}}};
    made.fits = larger(width_of_block(pane, &made.view.blocks[0]),
                       width_of_block(pane, &made.view.blocks[1])) <= pane.width;
    return made;
}

void draw_lines_of_working(struct frame *frame, struct pane pane) {
    static const size_t lengths[] = {20, 9, 5};
    struct arrangement made = {0};
    /* Each try works the lines out again, so numbers that cannot be whole skip the first. */
    const bool is_long = view_working(frame->app).board_digits > lengths[0];
    for (size_t i = is_long; i < COUNT_OF(lengths) && !made.fits; i++) {
        made = side_by_side(frame, pane, lengths[i]);
        if (!made.fits && made.view.count > 1)
            made = stacked(frame, pane, lengths[i], made.view);
    }
    frame->is_cut |= made.view.is_cut || !made.fits;
    for (int i = 0; i < made.view.count; i++) {
        if (made.areas[i].height)
            draw_block(pane_area(pane, made.areas[i]), &made.view.blocks[i]);
    }
}
