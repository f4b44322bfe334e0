/* Why it works: the substitutions as far as this board. */
#include "explain/proof.h"
#include "text/language.h"
#include "ui/view.h"

enum {
    MOST_ROWS = 12,
    GAP = 2,
    WIDEST_NUMBER = 9,
    NARROW_NUMBER = 5,
    NARROW_PANE = 36,
    LEAST_TABLE = 8
};

struct proof_table {
    const char *rows[1 + MOST_ROWS][PROOF_COLUMNS]; /* the headings, then the newest first */
    int count;
};

static void gather_rows(struct voice *voice, struct proof_table *proof, const dayan_board *board,
                        int most) {
    dayan_board *earlier = dayan_board_copy(board);
    proof_headings(voice, proof->rows[0]);
    proof->count = 0;
    do
        proof_row(voice, earlier, proof->rows[++proof->count]);
    while (proof->count < smaller(most, MOST_ROWS) &&
           dayan_board_step(earlier, DAYAN_BACK, DAYAN_WHOLE_STEP));
    dayan_board_destroy(earlier);
}

/* Sets where each column starts, and returns the whole width. */
static int measure(struct pane pane, const struct proof_table *proof, int starts[PROOF_COLUMNS]) {
    static const int least_widths[PROOF_COLUMNS] = {9, 0, 0}; /* "x = y + z" is sure to come */
    int x = 0;
    for (int column = 0; column < PROOF_COLUMNS; column++) {
        int width = least_widths[column];
        for (int row = 0; row <= proof->count; row++)
            width = larger(width, pane_measure(pane, proof->rows[row][column]));
        starts[column] = x;
        x += width + GAP;
    }
    return x - GAP;
}

static void draw_as_table(struct pane pane, const struct proof_table *proof,
                          const int starts[PROOF_COLUMNS]) {
    for (int column = 0; column < PROOF_COLUMNS; column++) {
        pane_put(pane, starts[column], 0, STYLE_QUIET, proof->rows[0][column]);
        for (int row = 1; row <= proof->count; row++)
            pane_put(pane, starts[column], 1 + proof->count - row,
                     row == 1 ? STYLE_CHANGED : STYLE_PLAIN, proof->rows[row][column]);
    }
}

/* Too wide for a table: each row becomes three lines. */
static void draw_as_list(struct voice *voice, struct pane pane, const struct proof_table *proof) {
    const int count = smaller(proof->count, larger(1, (pane.height + 1) / (PROOF_COLUMNS + 1)));
    for (int row = count, y = 0; row >= 1; row--, y++) {
        const enum style style = row == 1 ? STYLE_CHANGED : STYLE_PLAIN;
        const char *const *parts = proof->rows[row];
        if (*parts[0])
            pane_fit(pane, 0, y++, style, phrase(voice, tr("Let %s"), parts[0]));
        pane_fit(pane, 0, y++, style, parts[1]);
        pane_fit(pane, 0, y++, style, phrase(voice, "%s = %s", unknown(voice), parts[2]));
    }
}

static void draw_proof(struct frame *frame, struct pane pane) {
    struct voice voice =
        frame_voice(frame, pane.width < NARROW_PANE ? NARROW_NUMBER : WIDEST_NUMBER);
    const char *moral = proof_moral(&voice);
    const int moral_rows = pane_count_lines(pane, moral);
    if (pane.height >= moral_rows + LEAST_TABLE) {
        pane_fit(pane, 0, 0, STYLE_STRONG, tr("Why it works"));
        pane_wrap(pane, pane.height - moral_rows, STYLE_PLAIN, moral);
        pane = pane_part(pane, 0, 2, pane.width, pane.height - moral_rows - 3);
    }
    struct proof_table proof;
    int starts[PROOF_COLUMNS];
    gather_rows(&voice, &proof, working_board(&frame->app->working), pane.height - 1);
    if (measure(pane, &proof, starts) <= pane.width && pane.height > 1)
        draw_as_table(pane, &proof, starts);
    else
        draw_as_list(&voice, pane, &proof);
}

const struct view proof_view = {.draw = draw_proof,
                                .side_width = 39,

                                .promise = N_("Each board will show why it works.")};
