/* The table of a system: its columns, and what stands in them. */
#pragma once

#include "explain/formula.h"

struct table_column {
    dayan_stage stage; /* that fills it in */
    enum { CELL_FORMULA, CELL_RESULT, CELL_USE_NUMBER } content;
    const char *heading;
    const char *qin_name; /* or "" */
    const char *letters;  /* the textbook's heading; "" if it is the same, NULL if it has none */
};

enum { MOST_TABLE_COLUMNS = 9 };

/* Whether the working stops at this stage for any row. */
bool table_has_stage(const dayan_table *table, dayan_stage stage);
/* The columns that this system needs, left to right. Returns how many. */
size_t table_columns(const struct narration *narration, const dayan_table *table,
                     struct table_column columns[MOST_TABLE_COLUMNS]);
/* Whether the working has filled an entry in. Practice hides the one that it is asking for. */
bool table_shows(const dayan_table *table, dayan_stage stage, size_t row, bool hides_current);
bool table_is_at(const dayan_table *table, dayan_stage stage, size_t row);
/* Whether this is the last stop of its step. */
bool table_ends_step(const dayan_table *table);
/* Whether an earlier row has shown why this stage is done. */
bool table_repeats_reason(const dayan_table *table);
/* Whether the row has a board in step 4, with a move to make. */
bool needs_board(const dayan_system *system, size_t row);
/* Whether the working has ended in a conflict that this row is part of. */
bool table_marks_conflict(const dayan_table *table, size_t row);
/* The row being worked on; or at a conflict, if `may_tell`, the later of its rows. */
size_t table_focus(const dayan_table *table, bool may_tell);
/* What stands in a cell once the working has reached it; "" if nothing ever does. */
const char *table_cell(struct narration *narration, const dayan_table *table,
                       struct table_column column, size_t row);
/* Cofactor × multiplier: it leaves 1 in its own row, and 0 in the others. */
mpz_srcptr use_number(struct pool *pool, const dayan_system *system, size_t row);
/* The number that a stop works out, or NULL. */
mpz_srcptr stage_result(const dayan_system *system, dayan_stage stage, size_t row);
/* "product", "sum" or "N", for the stages whose result stands under the table; otherwise NULL. */
const char *total_name(struct narration *narration, dayan_stage stage);
