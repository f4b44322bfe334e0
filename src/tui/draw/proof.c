/* Why it works, beside the board. */
#include "tui/draw/draw.h"

#include "view/working/proof.h"

enum {
    MOST_ROWS = 12,
    GAP = 2,
    WIDEST_NUMBER = 9,
    NARROW_NUMBER = 5,
    NARROW_PANE = 36,
    LEAST_TABLE = 8
};

/* Sets where each column starts, and returns the whole width. */
static int measure(struct pane pane, const struct proof_view *proof, int starts[PROOF_PARTS]) {
    static const int least_widths[PROOF_PARTS] = {9, 0, 0}; /* "x = y + z" is sure to come */
    int x = 0;
    for (int column = 0; column < PROOF_PARTS; column++) {
        int width = larger(least_widths[column], pane_measure(pane, proof->headings[column]));
        for (int row = 0; row < proof->count; row++)
            width = larger(width, pane_measure(pane, proof->rows[row].cells[column]));
        starts[column] = x;
        x += width + GAP;
    }
    return x - GAP;
}

static void draw_as_table(struct pane pane, const struct proof_view *proof,
                          const int starts[PROOF_PARTS]) {
    for (int column = 0; column < PROOF_PARTS; column++) {
        pane_put(pane, starts[column], 0, STYLE_QUIET, proof->headings[column]);
        for (int row = 0; row < proof->count; row++)
            pane_put(pane, starts[column], proof->count - row, proof->rows[row].style,
                     proof->rows[row].cells[column]);
    }
}

/* Too wide for a table: each row becomes three lines. */
static void draw_as_list(struct pane pane, const struct proof_view *proof) {
    const int count = smaller(proof->count, (pane.height + 1) / (PROOF_PARTS + 1));
    for (int row = count - 1, y = 0; row >= 0; row--, y++) {
        for (int part = 0; part < PROOF_PARTS; part++) {
            const char *line = proof->rows[row].lines[part];
            if (*line)
                pane_fit(pane, 0, y++, proof->rows[row].style, line);
        }
    }
}

void draw_proof(struct frame *frame, struct pane pane) {
    struct proof_view proof = view_proof(frame->pool, frame->app,
                                         pane.width < NARROW_PANE ? NARROW_NUMBER : WIDEST_NUMBER,
                                         smaller(pane.height - 1, MOST_ROWS));
    const int moral_rows = pane_count_lines(pane, proof.moral);
    if (pane.height >= moral_rows + LEAST_TABLE) {
        pane_fit(pane, 0, 0, STYLE_STRONG, proof.title);
        pane_wrap(pane, pane.height - moral_rows, STYLE_PLAIN, proof.moral);
        pane = pane_part(pane, 0, 2, pane.width, pane.height - moral_rows - 3);
        proof.count = smaller(proof.count, pane.height - 1);
    }
    int starts[PROOF_PARTS];
    if (measure(pane, &proof, starts) <= pane.width)
        draw_as_table(pane, &proof, starts);
    else
        draw_as_list(pane, &proof);
}
