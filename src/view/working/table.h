/* The table of a system, filled in as far as the working has got. */
#pragma once

#include "view/view.h"

struct table_cell_view {
    struct styled_text shown;
    const char *final; /* what will stand there, so that a column can hold still; not to be shown */
};

struct table_column_view {
    const char *heading, *qin_name; /* the name may be "" */
    bool is_formula;
    struct table_cell_view *cells;
};

struct table_view {
    const char *title;
    const char *extent; /* "rows 3 to 9 of 20", or "" if it has them all */
    struct table_column_view *columns;
    size_t column_count;
    /* The columns that can be done without, the least needed first. */
    size_t *spare_columns, spare_count;
    enum style *pointers; /* for each row; plain if it is not being worked on */
    bool is_cut;          /* whether any number lost digits */
};

/* So many rows, from the first given. */
struct table_view view_table(struct pool *pool, const struct app *app, size_t first_row,
                             size_t rows, size_t digits);

enum { MOST_TOTALS = 3 };

/* "product = 105": what stands under the table. Returns how many. */
size_t view_totals(struct pool *pool, const struct app *app, size_t digits,
                   struct styled_text totals[MOST_TOTALS]);
