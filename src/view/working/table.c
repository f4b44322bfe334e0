#include "view/working/table.h"

#include "base/memory.h"
#include "explain/system/stages.h"
#include "explain/system/table.h"
#include "explain/working.h"
#include "state/app.h"

struct columns {
    struct table_column all[MOST_TABLE_COLUMNS];
    size_t count, current;
};

/* Empty columns would tell too soon that there is a solution. */
static struct columns columns_of(const struct narration *narration, const dayan_table *table) {
    const dayan_stage stage = dayan_table_stage(table);
    struct columns columns = {0};
    columns.count = table_columns(narration, table, columns.all);
    while (columns.current + 1 < columns.count && columns.all[columns.current + 1].stage <= stage)
        columns.current++;
    if (stage <= DAYAN_STAGE_AGREEMENT)
        columns.count = columns.current + 1;
    else if (stage < DAYAN_STAGE_CHECK && columns.all[columns.count - 1].stage == DAYAN_STAGE_CHECK)
        columns.count--;
    return columns;
}

/* The columns still to come go first, then earlier ones, and last the congruences. */
static void list_spare_columns(struct table_view *view, const struct columns *columns) {
    static const dayan_stage least_needed[] = {DAYAN_STAGE_REDUCED,    DAYAN_STAGE_PLAIN_FORM,
                                               DAYAN_STAGE_COFACTOR,   DAYAN_STAGE_FIXED_MODULUS,
                                               DAYAN_STAGE_MULTIPLIER, DAYAN_STAGE_TERM,
                                               DAYAN_STAGE_STATEMENT};
    for (size_t i = columns->count - 1; i > columns->current; i--)
        view->spare_columns[view->spare_count++] = i;
    for (size_t rank = 0; rank < COUNT_OF(least_needed); rank++) {
        for (size_t i = 0; i < columns->current; i++) {
            if (columns->all[i].stage == least_needed[rank])
                view->spare_columns[view->spare_count++] = i;
        }
    }
}

static bool conflicts(const struct app *app, size_t row) {
    return revealed(app).entry && table_marks_conflict(app->working.table, row);
}

static bool is_current_cell(const dayan_table *table, dayan_stage stage, size_t row) {
    return stage != DAYAN_STAGE_STATEMENT && stage != DAYAN_STAGE_CHECK &&
           table_is_at(table, stage, row);
}

static bool is_current_column(const struct app *app, dayan_stage stage) {
    return revealed(app).entry && working_is_folded(&app->working) && stage != DAYAN_STAGE_CHECK &&
           dayan_stage_step(stage) == dayan_stage_step(dayan_table_stage(app->working.table));
}

static struct table_cell_view cell_of(struct narration *narration, const struct app *app,
                                      struct table_column column, size_t row) {
    const dayan_table *table = app->working.table;
    const char *text = table_cell(narration, table, column, row);
    const bool is_current =
        is_current_cell(table, column.stage, row) || is_current_column(app, column.stage);
    const enum style style = is_current ? STYLE_CHANGED : STYLE_PLAIN;
    if (!table_shows(table, column.stage, row, !revealed(app).entry))
        return (struct table_cell_view){{is_current ? "?" : "", style}, text};
    return (struct table_cell_view){{text, conflicts(app, row) ? STYLE_FAILURE : style}, text};
}

static enum style pointer_of(const struct app *app, const struct columns *columns, size_t row) {
    if (conflicts(app, row))
        return STYLE_FAILURE;
    const dayan_stage stage = columns->all[columns->current].stage;
    return is_current_cell(app->working.table, stage, row) && !is_current_column(app, stage)
               ? STYLE_CHANGED
               : STYLE_PLAIN;
}

struct table_view view_table(struct pool *pool, const struct app *app, size_t first_row,
                             size_t rows, size_t digits) {
    const dayan_table *table = app->working.table;
    const size_t all_rows = app->working.problem.count;
    struct narration narration = working_narration(pool, digits, &app->working);
    const struct columns columns = columns_of(&narration, table);
    struct table_view view = {
        .title = step_title(&narration, dayan_stage_step(dayan_table_stage(table)),
                            app->preferences.shows_qin_names),
        .extent = rows < all_rows ? phrase(&narration, tr("rows %zu to %zu of %zu"), first_row + 1,
                                           first_row + rows, all_rows)
                                  : "",
        .columns = pool_allocate(pool, columns.count, sizeof *view.columns),
        .column_count = columns.count,
        .spare_columns = pool_allocate(pool, columns.count, sizeof *view.spare_columns),
        .pointers = pool_allocate(pool, rows, sizeof *view.pointers)};
    for (size_t i = 0; i < columns.count; i++) {
        const struct table_column column = columns.all[i];
        view.columns[i] = (struct table_column_view){
            column.heading, app->preferences.shows_qin_names ? column.qin_name : "",
            column.content == CELL_FORMULA,
            pool_allocate(pool, rows, sizeof(struct table_cell_view))};
        for (size_t row = 0; row < rows; row++)
            view.columns[i].cells[row] = cell_of(&narration, app, column, first_row + row);
    }
    for (size_t row = 0; row < rows; row++)
        view.pointers[row] = pointer_of(app, &columns, first_row + row);
    list_spare_columns(&view, &columns);
    view.is_cut = narration.has_shortened;
    return view;
}

size_t view_totals(struct pool *pool, const struct app *app, size_t digits,
                   struct styled_text totals[MOST_TOTALS]) {
    const dayan_table *table = app->working.table;
    struct narration narration = working_narration(pool, digits, &app->working);
    size_t count = 0;
    for (dayan_stage stage = DAYAN_STAGE_PRODUCT; stage <= DAYAN_STAGE_ANSWER; stage++) {
        if (!total_name(&narration, stage) || !dayan_table_reached(table, stage, 0))
            continue;
        const bool is_shown = table_shows(table, stage, 0, !revealed(app).entry);
        enum style style = table_is_at(table, stage, 0) ? STYLE_CHANGED : STYLE_PLAIN;
        if (stage == DAYAN_STAGE_ANSWER && is_shown &&
            app->working.kind->last_total == PURPOSE_ANSWER)
            style = STYLE_RESULT;
        const char *value =
            is_shown ? num(&narration, stage_result(dayan_table_system(table), stage, 0)) : "?";
        totals[count++] = (struct styled_text){
            phrase(&narration, "%s = %s", total_name(&narration, stage), value), style};
    }
    return count;
}
