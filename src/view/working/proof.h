/* Why it works: the substitutions as far as this board. */
#pragma once

#include "view/view.h"

enum { PROOF_PARTS = 3 };

struct proof_row {
    const char *cells[PROOF_PARTS]; /* for a table */
    const char *lines[PROOF_PARTS]; /* the same, to stand alone; the first may be "" */
    enum style style;
};

struct proof_view {
    const char *title, *moral;
    const char *headings[PROOF_PARTS];
    struct proof_row *rows; /* the newest first */
    int count;
};

/* It has at least one row. */
struct proof_view view_proof(struct pool *pool, const struct app *app, size_t digits,
                             int most_rows);
