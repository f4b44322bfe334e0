#include "ui/draw/table.h"

#include "base/memory.h"
#include "explain/system.h"
#include "explain/table.h"
#include "ui/mode.h"

enum {
    GAP = 2,
    LEAST_DIGITS = 5,
    TOTAL_NAMES_WIDTH = 30,
    NARROW_PANE = 60,
    TRIMMINGS = 6 /* title, space, headings, two rules, totals */
};

struct layout {
    const dayan_table *table;
    size_t first_row;
    int rows, margin;
    struct table_column columns[MOST_TABLE_COLUMNS];
    int widths[MOST_TABLE_COLUMNS];
    bool hidden[MOST_TABLE_COLUMNS];
    const char **cells[MOST_TABLE_COLUMNS];
    size_t count;
};

int table_height(const struct app *app) {
    return (int)app->working.problem.count + TRIMMINGS;
}

static int total_width(const struct layout *layout) {
    int width = layout->margin - GAP;
    for (size_t i = 0; i < layout->count; i++)
        width += layout->hidden[i] ? 0 : layout->widths[i] + GAP;
    return width;
}

/* Cells not yet reached count too, so that the columns hold still. */
static void measure(struct voice *voice, struct pane pane, struct layout *layout) {
    for (size_t i = 0; i < layout->count; i++) {
        layout->cells[i] = pool_allocate(voice->pool, (size_t)layout->rows, sizeof(char *));
        layout->widths[i] = pane_measure(pane, layout->columns[i].heading);
        for (int y = 0; y < layout->rows && !layout->hidden[i]; y++) {
            layout->cells[i][y] = table_cell(voice, layout->table, layout->columns[i].stage,
                                             layout->first_row + (size_t)y);
            layout->widths[i] = larger(layout->widths[i], pane_measure(pane, layout->cells[i][y]));
        }
    }
}

/* Numbers are shortened first. Then columns go: those to come, then earlier ones. */
static void fit(struct frame *frame, struct pane pane, struct layout *layout) {
    static const size_t lengths[] = {24, 9};
    static const dayan_stage least_needed[] = {DAYAN_STAGE_REDUCED,    DAYAN_STAGE_PLAIN_FORM,
                                               DAYAN_STAGE_COFACTOR,   DAYAN_STAGE_FIXED_MODULUS,
                                               DAYAN_STAGE_MULTIPLIER, DAYAN_STAGE_TERM};
    const dayan_stage stage = dayan_table_stage(layout->table);
    size_t current = 0;
    while (current + 1 < layout->count && layout->columns[current + 1].stage <= stage)
        current++;
    /* Empty columns would tell too soon that there is a solution. */
    const bool is_known_solvable = stage > DAYAN_STAGE_AGREEMENT;
    for (size_t i = current + 1; i < layout->count; i++)
        layout->hidden[i] = !is_known_solvable || layout->columns[i].stage == DAYAN_STAGE_CHECK;
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        struct voice voice = frame_voice(frame, lengths[i]);
        measure(&voice, pane, layout);
        frame->is_cut |= voice.has_shortened;
        if (total_width(layout) <= pane.width)
            return;
    }
    for (size_t i = layout->count - 1; i > current && total_width(layout) > pane.width; i--)
        layout->hidden[i] = true;
    for (size_t turn = 0; turn < COUNT_OF(least_needed); turn++) {
        for (size_t i = 1; i < current && total_width(layout) > pane.width; i++)
            layout->hidden[i] |= layout->columns[i].stage == least_needed[turn];
    }
    layout->hidden[0] = current > 0 && total_width(layout) > pane.width;
}

static void put_cell(struct pane pane, const struct layout *layout, size_t column, int y,
                     enum style style, const char *text) {
    int x = layout->margin;
    for (size_t i = 0; i < column; i++)
        x += layout->hidden[i] ? 0 : layout->widths[i] + GAP;
    if (layout->columns[column].is_number)
        x += layout->widths[column] - pane_measure(pane, text);
    if (!layout->hidden[column])
        pane_fit(pane, x, y, style, text);
}

static void draw_row(struct frame *frame, struct pane pane, const struct layout *layout, int y) {
    const struct app *app = frame->app;
    const size_t row = layout->first_row + (size_t)y;
    const bool conflicts = revealed(app).entry && table_marks_conflict(layout->table, row);
    bool is_pointed_at = conflicts;
    for (size_t i = 0; i < layout->count; i++) {
        const dayan_stage stage = layout->columns[i].stage;
        const bool is_new = stage != DAYAN_STAGE_STATEMENT && stage != DAYAN_STAGE_CHECK &&
                            table_is_at(layout->table, stage, row);
        const enum style style = is_new ? STYLE_CHANGED : STYLE_PLAIN;
        is_pointed_at |= is_new;
        if (layout->hidden[i])
            continue;
        if (!table_shows(layout->table, stage, row, !revealed(app).entry)) {
            put_cell(pane, layout, i, y, style, is_new ? "?" : "");
            continue;
        }
        put_cell(pane, layout, i, y, conflicts ? STYLE_FAILURE : style, layout->cells[i][y]);
    }
    pane_put(pane, 0, y, conflicts ? STYLE_FAILURE : STYLE_CHANGED,
             is_pointed_at ? pane_glyph(pane, GLYPH_POINTER) : " ");
    pane_put(pane, 1, y, STYLE_QUIET,
             pool_format(frame->pool, "%*zu", layout->margin - 1 - GAP, row + 1));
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
        if (stage == DAYAN_STAGE_ANSWER && is_shown)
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

void draw_table(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    struct voice voice = frame_voice(frame, ALL_DIGITS);
    const int count = (int)app->working.problem.count;
    const bool is_trimmed = pane.height >= smaller(count, 3) + TRIMMINGS;
    struct layout layout = {.table = app->working.table,
                            .rows = smaller(count, pane.height - (is_trimmed ? TRIMMINGS : 2)),
                            .margin = 1 + pane_measure(pane, phrase(&voice, "%2d", count)) + GAP};
    layout.first_row =
        (size_t)larger(0, smaller((int)app->table_row - layout.rows / 2, count - layout.rows));
    layout.count = table_columns(layout.table, layout.columns);
    fit(frame, pane, &layout);

    const int top = is_trimmed ? 4 : 1;
    const int foot = top + layout.rows;
    if (is_trimmed) {
        const int step = dayan_stage_step(dayan_table_stage(layout.table));
        const int x =
            pane_fit(pane, 0, 0, STYLE_STRONG, step_title(&voice, step, app->shows_qin_names));
        if (layout.rows < count)
            pane_fit(pane, x + GAP, 0, STYLE_QUIET,
                     phrase(&voice, "rows %zu to %zu of %d", layout.first_row + 1,
                            layout.first_row + (size_t)layout.rows, count));
        draw_rule(pane, top - 1, total_width(&layout));
        draw_rule(pane, foot, total_width(&layout));
    }
    if (layout.rows < count)
        frame_offer(frame, ACTION_SCROLL_TABLE);
    for (size_t i = 0; i < layout.count; i++) {
        put_cell(pane, &layout, i, is_trimmed ? 2 : 0, STYLE_QUIET, layout.columns[i].heading);
        if (is_trimmed && app->shows_qin_names && !pane.canvas->ascii)
            put_cell(pane, &layout, i, 1, STYLE_PLAIN, layout.columns[i].qin_name);
    }
    for (int y = 0; y < layout.rows; y++)
        draw_row(frame, pane_part(pane, 0, top, pane.width, layout.rows), &layout, y);
    draw_totals(frame, pane_part(pane, 0, foot + is_trimmed, pane.width, 1),
                is_trimmed && pane.width >= NARROW_PANE ? layout.margin : 0);
}
