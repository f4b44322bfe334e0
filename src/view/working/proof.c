#include "view/working/proof.h"

#include "explain/board/proof.h"
#include "state/app.h"

_Static_assert((int)PROOF_PARTS == (int)PROOF_COLUMNS, "a row has a part for each column");

static struct proof_row row_of(struct narration *narration, const dayan_board *board,
                               enum style style) {
    struct proof_row row = {.style = style};
    proof_row(narration, board, row.cells);
    row.lines[0] = *row.cells[0] ? phrase(narration, tr("Let %s"), row.cells[0]) : "";
    row.lines[1] = row.cells[1];
    row.lines[2] = phrase(narration, "%s = %s", unknown(narration), row.cells[2]);
    return row;
}

struct proof_view view_proof(struct pool *pool, const struct app *app, size_t digits,
                             int most_rows) {
    struct narration narration = working_narration(pool, digits, &app->working);
    struct proof_view view = {
        .title = tr("Why it works"),
        .moral = proof_moral(&narration),
        .rows = pool_allocate(pool, (size_t)larger(1, most_rows), sizeof *view.rows)};
    proof_headings(&narration, view.headings);
    dayan_board *board = dayan_board_copy(working_board(&app->working));
    do {
        view.rows[view.count] = row_of(&narration, board, view.count ? STYLE_PLAIN : STYLE_CHANGED);
        view.count++;
    } while (view.count < most_rows && dayan_board_step(board, DAYAN_BACK, DAYAN_WHOLE_STEP));
    dayan_board_destroy(board);
    return view;
}
