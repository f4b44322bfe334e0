/* The table of a system. */
#include "tui/draw/draw.h"

#include "tui/layout/layout.h"
#include "view/working/table.h"

enum {
    GAP = 2,
    WIDE_GAP = 4,
    LEAST_DIGITS = 5,
    TOTAL_NAMES_WIDTH = 30,
    NARROW_PANE = 60,
    WIDE_PANE = 110,
    BARE_TRIMMINGS = 2, /* headings and totals */
    FEWEST_ROWS = 3,
};

struct table {
    struct table_view view;
    int first_row, rows, pitch, margin, gap;
    int *widths; /* 0 for a column that is left out */
};

/* Where a column starts. For the column count, it is one gap past the end of the table. */
static int column_start(const struct table *table, size_t column) {
    int x = table->margin;
    for (size_t i = 0; i < column; i++)
        x += table->widths[i] ? table->widths[i] + table->gap : 0;
    return x;
}

static int total_width(const struct table *table) {
    return column_start(table, table->view.column_count) - table->gap;
}

static void measure(struct frame *frame, struct pane pane, struct table *table, size_t digits) {
    table->view =
        view_table(frame->pool, frame->app, (size_t)table->first_row, (size_t)table->rows, digits);
    table->widths = pool_allocate(frame->pool, table->view.column_count, sizeof *table->widths);
    frame->is_cut |= table->view.is_cut;
    for (size_t i = 0; i < table->view.column_count; i++) {
        const struct table_column_view *column = &table->view.columns[i];
        table->widths[i] = pane_measure(pane, column->heading);
        for (int y = 0; y < table->rows; y++)
            table->widths[i] = larger(table->widths[i], pane_measure(pane, column->cells[y].final));
    }
}

/* Numbers are shortened first. Then columns go. */
static void fit(struct frame *frame, struct pane pane, struct table *table) {
    enum { LONG_NUMBER = 24, SHORT_NUMBER = 9 };
    measure(frame, pane, table, LONG_NUMBER);
    if (total_width(table) > pane.width)
        measure(frame, pane, table, SHORT_NUMBER);
    for (size_t i = 0; i < table->view.spare_count && total_width(table) > pane.width; i++)
        table->widths[table->view.spare_columns[i]] = 0;
}

static void put_cell(struct pane pane, const struct table *table, size_t column, int y,
                     struct styled_text cell) {
    int x = column_start(table, column);
    if (!table->view.columns[column].is_formula)
        x += table->widths[column] - pane_measure(pane, cell.text);
    if (table->widths[column])
        pane_fit(pane, x, y, cell.style, cell.text);
}

static void draw_row(struct pane pane, const struct table *table, int index) {
    const int y = index * table->pitch;
    const enum style pointer = table->view.pointers[index];
    for (size_t i = 0; i < table->view.column_count; i++)
        put_cell(pane, table, i, y, table->view.columns[i].cells[index].shown);
    if (pointer == STYLE_PLAIN)
        pane_put(pane, 0, y, STYLE_CHANGED, " ");
    else
        pane_put(pane, 0, y, pointer, pane_glyph(pane, GLYPH_POINTER));
    pane_put(pane, 1, y, STYLE_QUIET,
             pool_format(&pane.canvas->pool, "%*d", table->margin - 1 - GAP,
                         table->first_row + index + 1));
}

static void draw_totals(struct frame *frame, struct pane pane, int x) {
    struct styled_text totals[MOST_TOTALS];
    const int digits = larger(LEAST_DIGITS, (pane.width - TOTAL_NAMES_WIDTH) / MOST_TOTALS);
    const size_t count = view_totals(frame->pool, frame->app, (size_t)digits, totals);
    for (size_t i = 0; i < count; i++)
        x = pane_fit(pane, x, 0, totals[i].style, totals[i].text) +
            (pane.width < NARROW_PANE ? GAP : 2 * GAP);
}

/* Returns the pane under the title. */
static struct pane draw_trimmings(struct pane pane, const struct table *table, bool is_airy) {
    const int x = pane_fit(pane, 0, is_airy, STYLE_STRONG, table->view.title);
    pane_fit(pane, x + GAP, is_airy, STYLE_QUIET, table->view.extent);
    pane = pane_part(pane, 0, is_airy ? 3 : 1, pane.width, pane.height);
    for (int i = 0; i < smaller(total_width(table), pane.width); i++)
        pane_put(pane, i, 1, STYLE_QUIET, line_glyph(LINE_FRAME, SIDES_ACROSS, pane.canvas->ascii));
    for (size_t i = 0; i < table->view.column_count && !pane.canvas->ascii; i++)
        put_cell(pane, table, i, 1,
                 (struct styled_text){table->view.columns[i].qin_name, STYLE_PLAIN});
    return pane;
}

void draw_table(struct frame *frame, struct pane pane, struct working_view working) {
    const int count = (int)working.table_rows;
    const bool is_trimmed = pane.height >= smaller(count, FEWEST_ROWS) + TABLE_TRIMMINGS;
    const bool is_airy = pane.height >= airy_table_height(count);
    const bool is_wide = pane.width >= WIDE_PANE;
    struct table table = {
        .rows = smaller(count, pane.height - (is_trimmed ? TABLE_TRIMMINGS : BARE_TRIMMINGS)),
        .pitch = 1 + is_airy,
        .margin = 1 + pane_measure(pane, pool_format(frame->pool, "%2d", count)) + GAP,
        .gap = is_wide ? WIDE_GAP : GAP};
    table.first_row =
        larger(0, smaller((int)working.table_focus - table.rows / 2, count - table.rows));
    fit(frame, pane, &table);
    if (table.rows < count)
        frame_offer(frame, ACTION_SCROLL_TABLE);

    if (is_trimmed)
        pane = draw_trimmings(pane, &table, is_airy);
    for (size_t i = 0; i < table.view.column_count; i++)
        put_cell(pane, &table, i, 0,
                 (struct styled_text){table.view.columns[i].heading, STYLE_QUIET});
    pane = pane_part(pane, 0, 1 + is_trimmed, pane.width, pane.height);
    for (int index = 0; index < table.rows; index++)
        draw_row(pane, &table, index);
    draw_totals(frame, pane_part(pane, 0, table.rows * table.pitch, pane.width, 1),
                is_trimmed && pane.width >= NARROW_PANE ? table.margin : 0);
}
