/* The table of a system. */
#include "page/draw/draw.h"

#include "page/draw/button.h"
#include "text/unicode.h"
#include "view/working/table.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { LONG_NUMBER = 24, SHORT_NUMBER = 9, GAP = 2, ROW_NUMBER_WIDTH = 4 };

struct table {
    struct table_view view;
    int first_row, rows;
    int *widths; /* in the units of a drawing; 0 for a column that is left out */
};

/* In a browser's fonts a digit is wider than a unit, and a space narrower. */
static int cell_width(const char *text) {
    double width = text_width(text);
    for (; *text; text++)
        width += *text == ' ' ? -0.4 : isdigit((unsigned char)*text) ? 0.15 : 0;
    return (int)ceil(width);
}

/* A heading may break at a space. */
static int heading_width(struct pool *pool, const char *heading) {
    const size_t first_word = strcspn(heading, " ");
    return larger(text_width(pool_copy(pool, heading, first_word)),
                  text_width(heading + first_word) - 1);
}

static void measure(const struct frame *frame, struct table *table, size_t digits) {
    table->view =
        view_table(frame->pool, frame->app, (size_t)table->first_row, (size_t)table->rows, digits);
    table->widths = pool_allocate(frame->pool, table->view.column_count, sizeof *table->widths);
    for (size_t i = 0; i < table->view.column_count; i++) {
        const struct table_column_view *column = &table->view.columns[i];
        table->widths[i] = heading_width(frame->pool, column->heading);
        for (int row = 0; row < table->rows; row++)
            table->widths[i] = larger(table->widths[i], cell_width(column->cells[row].final));
    }
}

static bool is_too_wide(const struct frame *frame, const struct table *table) {
    int width = ROW_NUMBER_WIDTH;
    for (size_t i = 0; i < table->view.column_count; i++)
        width += table->widths[i] ? table->widths[i] + GAP : 0;
    return width > frame->page->room.stage_width;
}

/* To fit the stage, numbers are shortened first, and then columns are left out. */
static struct table fitted_table(const struct frame *frame, struct working_view working) {
    const int count = (int)working.table_rows;
    struct table table = {.rows = smaller(count, MOST_TABLE_ROWS)};
    table.first_row =
        larger(0, smaller((int)working.table_focus - table.rows / 2, count - table.rows));
    measure(frame, &table, LONG_NUMBER);
    if (is_too_wide(frame, &table))
        measure(frame, &table, SHORT_NUMBER);
    for (size_t i = 0; i < table.view.spare_count && is_too_wide(frame, &table); i++)
        table.widths[table.view.spare_columns[i]] = 0;
    return table;
}

static void draw_title(const struct frame *frame, const struct table_view *view) {
    html_put(frame->html, "<div class='table-title'><h2 data-spoken>%s</h2>", view->title);
    if (*view->extent) {
        html_put(frame->html, "<span class='quiet'>%s</span>", view->extent);
        draw_command_button(
            frame, (struct button){tr("Earlier rows"), .icon = ICON_UP, .hides_label = true},
            (struct command){ACTION_SCROLL_TABLE, BACK});
        draw_command_button(
            frame, (struct button){tr("Later rows"), .icon = ICON_DOWN, .hides_label = true},
            (struct command){ACTION_SCROLL_TABLE, FORWARD});
    }
    html_put(frame->html, "</div>");
}

static const char *alignment_of(const struct table_column_view *column) {
    return column->is_formula ? "text" : "number";
}

/* Each column is as wide as it will ever need to be, so that the table holds still. */
static void draw_headings(struct html html, const struct table *table, int room) {
    html_put(html, "<thead><tr><th scope='col' class='number'>%s</th>", tr("row"));
    for (size_t i = 0; i < table->view.column_count; i++) {
        const struct table_column_view *column = &table->view.columns[i];
        if (table->widths[i])
            html_put(html,
                     "<th scope='col' class='%s' style='min-width:%fem'>%s<small>%s</small></th>",
                     alignment_of(column), 0.5 * smaller(table->widths[i], room), column->heading,
                     column->qin_name);
    }
    html_put(html, "</tr></thead>");
}

static void draw_row(struct html html, const struct table *table, int row) {
    html_put(html, "<tr class='row-%s'><th scope='row' class='number'>%d</th>",
             class_of(table->view.pointers[row]), table->first_row + row + 1);
    for (size_t i = 0; i < table->view.column_count; i++) {
        const struct table_column_view *column = &table->view.columns[i];
        if (table->widths[i])
            html_put(html, "<td class='%s %s'>%-s</td>", alignment_of(column),
                     class_of(column->cells[row].shown.style), column->cells[row].shown.text);
    }
    html_put(html, "</tr>");
}

void draw_system_table(const struct frame *frame) {
    const struct html html = frame->html;
    const struct table table = fitted_table(frame, view_working(frame->app));
    draw_title(frame, &table.view);
    html_put(html, "<table>");
    draw_headings(html, &table, frame->page->room.stage_width - ROW_NUMBER_WIDTH - GAP);
    html_put(html, "<tbody>");
    for (int row = 0; row < table.rows; row++)
        draw_row(html, &table, row);
    html_put(html, "</tbody></table><p class='totals'>");
    struct styled_text totals[MOST_TOTALS];
    const size_t count = view_totals(frame->pool, frame->app, LONG_NUMBER, totals);
    for (size_t i = 0; i < count; i++)
        html_put(html, "<span class='%s'>%-s</span> ", class_of(totals[i].style), totals[i].text);
    html_put(html, "</p>");
}
