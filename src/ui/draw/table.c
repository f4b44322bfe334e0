#include "ui/draw/table.h"

#include "base/memory.h"
#include "explain/kind.h"
#include "explain/system.h"
#include "explain/table.h"
#include "text/language.h"
#include "ui/mode.h"

enum {
    GAP = 2,
    WIDE_GAP = 4,
    LEAST_DIGITS = 5,
    TOTAL_NAMES_WIDTH = 30,
    NARROW_PANE = 60,
    WIDE_PANE = 110,
    BARE_TRIMMINGS = 2, /* headings and totals */
    TRIMMINGS = 4,      /* with a title and a rule */
    FEWEST_ROWS = 3,
    AIRY_TRIMMINGS = 7, /* with spaces too */
};

struct columns {
    const dayan_table *table;
    size_t first_row;
    int rows, pitch, margin, gap;
    struct table_column all[MOST_TABLE_COLUMNS];
    int widths[MOST_TABLE_COLUMNS];
    bool hidden[MOST_TABLE_COLUMNS];
    const char **cells[MOST_TABLE_COLUMNS];
    size_t count;
};

int table_rows_needed(const struct app *app) {
    return (int)app->working.problem.count + TRIMMINGS;
}

int table_rows_wanted(const struct app *app) {
    return 2 * (int)app->working.problem.count + AIRY_TRIMMINGS;
}

static int total_width(const struct columns *columns) {
    int width = columns->margin - columns->gap;
    for (size_t i = 0; i < columns->count; i++)
        width += columns->hidden[i] ? 0 : columns->widths[i] + columns->gap;
    return width;
}

/* Cells not yet reached count too, so that the columns hold still. */
static void measure(struct voice *voice, struct pane pane, struct columns *columns) {
    for (size_t i = 0; i < columns->count; i++) {
        columns->cells[i] = pool_allocate(voice->pool, (size_t)columns->rows, sizeof(char *));
        columns->widths[i] = pane_measure(pane, columns->all[i].heading);
        for (int y = 0; y < columns->rows && !columns->hidden[i]; y++) {
            columns->cells[i][y] =
                table_cell(voice, columns->table, columns->all[i], columns->first_row + (size_t)y);
            columns->widths[i] =
                larger(columns->widths[i], pane_measure(pane, columns->cells[i][y]));
        }
    }
}

/* Numbers are shortened first. Then columns go: those to come, then earlier ones. */
static void fit(struct frame *frame, struct pane pane, struct columns *columns) {
    static const size_t lengths[] = {24, 9};
    static const dayan_stage least_needed[] = {DAYAN_STAGE_REDUCED,    DAYAN_STAGE_PLAIN_FORM,
                                               DAYAN_STAGE_COFACTOR,   DAYAN_STAGE_FIXED_MODULUS,
                                               DAYAN_STAGE_MULTIPLIER, DAYAN_STAGE_TERM};
    const dayan_stage stage = dayan_table_stage(columns->table);
    size_t current = 0;
    while (current + 1 < columns->count && columns->all[current + 1].stage <= stage)
        current++;
    /* Empty columns would tell too soon that there is a solution. */
    const bool is_known_solvable = stage > DAYAN_STAGE_AGREEMENT;
    for (size_t i = current + 1; i < columns->count; i++)
        columns->hidden[i] = !is_known_solvable || columns->all[i].stage == DAYAN_STAGE_CHECK;
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        struct voice voice = frame_voice(frame, lengths[i]);
        measure(&voice, pane, columns);
        frame->is_cut |= voice.has_shortened;
        if (total_width(columns) <= pane.width)
            return;
    }
    for (size_t i = columns->count - 1; i > current && total_width(columns) > pane.width; i--)
        columns->hidden[i] = true;
    for (size_t turn = 0; turn < COUNT_OF(least_needed); turn++) {
        for (size_t i = 1; i < current && total_width(columns) > pane.width; i++)
            columns->hidden[i] |= columns->all[i].stage == least_needed[turn];
    }
    columns->hidden[0] = current > 0 && total_width(columns) > pane.width;
}

static void put_cell(struct pane pane, const struct columns *columns, size_t column, int y,
                     enum style style, const char *text) {
    int x = columns->margin;
    for (size_t i = 0; i < column; i++)
        x += columns->hidden[i] ? 0 : columns->widths[i] + columns->gap;
    if (columns->all[column].content != CELL_FORMULA)
        x += columns->widths[column] - pane_measure(pane, text);
    if (!columns->hidden[column])
        pane_fit(pane, x, y, style, text);
}

static void draw_row(struct frame *frame, struct pane pane, const struct columns *columns,
                     int index) {
    const struct app *app = frame->app;
    const size_t row = columns->first_row + (size_t)index;
    const int y = index * columns->pitch;
    const bool conflicts = revealed(app).entry && table_marks_conflict(columns->table, row);
    bool is_pointed_at = conflicts;
    for (size_t i = 0; i < columns->count; i++) {
        const dayan_stage stage = columns->all[i].stage;
        const bool is_new = stage != DAYAN_STAGE_STATEMENT && stage != DAYAN_STAGE_CHECK &&
                            table_is_at(columns->table, stage, row);
        const enum style style = is_new ? STYLE_CHANGED : STYLE_PLAIN;
        is_pointed_at |= is_new;
        if (columns->hidden[i])
            continue;
        if (!table_shows(columns->table, stage, row, !revealed(app).entry)) {
            put_cell(pane, columns, i, y, style, is_new ? "?" : "");
            continue;
        }
        put_cell(pane, columns, i, y, conflicts ? STYLE_FAILURE : style, columns->cells[i][index]);
    }
    pane_put(pane, 0, y, conflicts ? STYLE_FAILURE : STYLE_CHANGED,
             is_pointed_at ? pane_glyph(pane, GLYPH_POINTER) : " ");
    pane_put(pane, 1, y, STYLE_QUIET,
             pool_format(frame->pool, "%*zu", columns->margin - 1 - GAP, row + 1));
}

static void draw_totals(struct frame *frame, struct pane pane, int x) {
    const dayan_table *table = frame->app->working.table;
    struct voice voice =
        frame_voice(frame, (size_t)larger(LEAST_DIGITS, (pane.width - TOTAL_NAMES_WIDTH) / 3));
    for (dayan_stage stage = DAYAN_STAGE_PRODUCT; stage <= DAYAN_STAGE_ANSWER; stage++) {
        if (!total_name(&voice, stage) || !dayan_table_reached(table, stage, 0))
            continue;
        const bool is_shown = table_shows(table, stage, 0, !revealed(frame->app).entry);
        enum style style = table_is_at(table, stage, 0) ? STYLE_CHANGED : STYLE_PLAIN;
        if (stage == DAYAN_STAGE_ANSWER && is_shown &&
            frame->app->working.kind->last_total == PURPOSE_ANSWER)
            style = STYLE_RESULT;
        const char *value =
            is_shown ? num(&voice, stage_result(dayan_table_system(table), stage, 0)) : "?";
        x = pane_fit(pane, x, 0, style,
                     phrase(&voice, "%s = %s", total_name(&voice, stage), value)) +
            (pane.width < NARROW_PANE ? GAP : 2 * GAP);
    }
}

static void draw_rule(struct pane pane, int y, int width) {
    for (int x = 0; x < smaller(width, pane.width); x++)
        pane_put(pane, x, y, STYLE_QUIET, line_glyph(LINE_FRAME, SIDES_ACROSS, pane.canvas->ascii));
}

static void draw_title_line(struct frame *frame, struct pane pane, const struct columns *columns) {
    struct voice voice = frame_voice(frame, ALL_DIGITS);
    const size_t count = frame->app->working.problem.count;
    const int step = dayan_stage_step(dayan_table_stage(columns->table));
    const int x =
        pane_fit(pane, 0, 0, STYLE_STRONG, step_title(&voice, step, frame->app->shows_qin_names));
    if ((size_t)columns->rows < count)
        pane_fit(pane, x + GAP, 0, STYLE_QUIET,
                 phrase(&voice, tr("rows %zu to %zu of %zu"), columns->first_row + 1,
                        columns->first_row + (size_t)columns->rows, count));
}

void draw_table(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    const int count = (int)app->working.problem.count;
    const bool is_trimmed = pane.height >= smaller(count, FEWEST_ROWS) + TRIMMINGS;
    const bool is_airy = pane.height >= table_rows_wanted(app);
    const bool is_wide = pane.width >= WIDE_PANE;
    struct columns columns = {
        .table = app->working.table,
        .rows = smaller(count, pane.height - (is_trimmed ? TRIMMINGS : BARE_TRIMMINGS)),
        .pitch = 1 + is_airy,
        .margin = 1 + pane_measure(pane, pool_format(frame->pool, "%2d", count)) + GAP,
        .gap = is_wide ? WIDE_GAP : GAP};
    columns.first_row =
        (size_t)larger(0, smaller((int)app->table_row - columns.rows / 2, count - columns.rows));
    columns.count = table_columns(columns.table, columns.all);
    fit(frame, pane, &columns);
    if (is_wide)
        pane = pane_part(pane, (pane.width - larger(total_width(&columns), NARROW_PANE)) / 2, 0,
                         pane.width, pane.height);
    if (columns.rows < count)
        frame_offer(frame, ACTION_SCROLL_TABLE);

    if (is_trimmed) {
        draw_title_line(frame, pane_part(pane, 0, is_airy, pane.width, 1), &columns);
        pane = pane_part(pane, 0, is_airy ? 3 : 1, pane.width, pane.height);
        draw_rule(pane, 1, total_width(&columns));
    }
    for (size_t i = 0; i < columns.count; i++) {
        put_cell(pane, &columns, i, 0, STYLE_QUIET, columns.all[i].heading);
        if (is_trimmed && app->shows_qin_names && !pane.canvas->ascii)
            put_cell(pane, &columns, i, 1, STYLE_PLAIN, columns.all[i].qin_name);
    }
    pane = pane_part(pane, 0, 1 + is_trimmed, pane.width, pane.height);
    for (int index = 0; index < columns.rows; index++)
        draw_row(frame, pane, &columns, index);
    draw_totals(frame, pane_part(pane, 0, columns.rows * columns.pitch, pane.width, 1),
                is_trimmed && pane.width >= NARROW_PANE ? columns.margin : 0);
}
