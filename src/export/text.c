/* Plain text. Cells are named in words and nothing is drawn, so that a screen reader can follow. */
#include "export/writer.h"

#include "text/unicode.h"
#include "text/wrap.h"

#include <string.h>

static const char *shown(struct sheet *sheet, const char *text) {
    return sheet->job->ascii ? text_ascii(&sheet->voice.pool, text) : text;
}

/* A number cut over lines could not be copied, so such a paragraph is left to the terminal. */
static bool has_long_number(const char *text) {
    for (; *text; text += *text != '\0') {
        const size_t digits = strspn(text, "0123456789");
        if (digits > PAGE_WIDTH / 2)
            return true;
        text += digits;
    }
    return false;
}

static void pay_gap(struct sheet *sheet, bool in_any_case) {
    if (sheet->owes_gap || in_any_case)
        putc('\n', sheet->job->file);
    sheet->owes_gap = false;
}

static void paragraph(struct sheet *sheet, const char *label, const char *text) {
    pay_gap(sheet, false);
    text = shown(sheet, *label ? phrase(&sheet->voice, "%s %s", label, text) : text);
    if (has_long_number(text)) {
        fprintf(sheet->job->file, "%s\n", text);
        return;
    }
    while (*text)
        fprintf(sheet->job->file, "%s\n", wrap_next(&sheet->voice.pool, &text, PAGE_WIDTH));
}

static void begin(struct sheet *sheet, const char *title) {
    fprintf(sheet->job->file, "%s\n", shown(sheet, title));
    sheet->owes_gap = true;
}

static void heading(struct sheet *sheet, int depth, const char *text) {
    pay_gap(sheet, true);
    fprintf(sheet->job->file, depth == sheet->depth ? "\n%s\n" : "%s\n", shown(sheet, text));
}

static void plate(struct sheet *sheet, const struct plate *plate) {
    FILE *file = sheet->job->file;
    const bool is_square = plate->digits <= MOST_SQUARE_DIGITS;
    pay_gap(sheet, true);
    fprintf(file, "%s\n", shown(sheet, plate->caption));
    plate_write_remarks(sheet, plate);
    if (!is_square)
        plate_write_cells(sheet, plate);
    for (dayan_row row = DAYAN_UPPER; is_square && row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            fprintf(file, "    %s %*s", cell_name(row, column), (int)plate->digits,
                    plate->cell[row][column]);
        putc('\n', file);
    }
    sheet->owes_gap = true;
}

static void grid(struct sheet *sheet, const struct grid *original) {
    struct pool *pool = &sheet->voice.pool;
    struct grid grid = *original;
    grid.cells = pool_allocate(pool, grid.rows * grid.columns, sizeof *grid.cells);
    for (size_t i = 0; i < grid.rows * grid.columns; i++)
        grid.cells[i] = shown(sheet, original->cells[i]);
    int *widths = pool_allocate(pool, grid.columns, sizeof *widths);
    for (size_t column = 0; column < grid.columns; column++)
        widths[column] = grid_column_width(&grid, column);

    pay_gap(sheet, true);
    for (size_t row = 0; row < grid.rows; row++) {
        int owed = 0; /* spaces are written only when something follows them */
        for (size_t column = 0; column < grid.columns; column++) {
            const char *cell = grid_cell(&grid, row, column);
            const int slack = widths[column] - text_width(cell);
            owed += 2 + (grid.is_number[column] ? slack : 0);
            if (*cell)
                fprintf(sheet->job->file, "%*s%s", owed, "", cell);
            owed = (*cell ? 0 : owed) + (grid.is_number[column] ? 0 : slack);
        }
        putc('\n', sheet->job->file);
    }
    sheet->owes_gap = true;
}

static void exercise(struct sheet *sheet, const char *label, const char *text,
                     const struct grid *table, size_t squares) {
    pay_gap(sheet, true);
    paragraph(sheet, label, text);
    if (table)
        grid(sheet, table);
    pay_gap(sheet, false);
    write_empty_squares(sheet->job->file, squares);
}

static void new_page(struct sheet *sheet) {
    putc('\f', sheet->job->file);
}

const struct writer text_writer = {begin, heading,  paragraph, plate,
                                   grid,  exercise, new_page,  NULL};
