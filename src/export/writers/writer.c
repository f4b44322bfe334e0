#include "export/writers/writer.h"

#include "text/language.h"
#include "text/unicode.h"

int grid_column_width(const struct grid *grid, size_t column) {
    int widest = 0;
    for (size_t row = 0; row < grid->rows; row++) {
        const int width = text_width(grid_cell(grid, row, column));
        widest = width > widest ? width : widest;
    }
    return widest;
}

static void write_columns(struct sheet *sheet, const struct grid *grid, size_t first, size_t end) {
    struct pool *pool = &sheet->pool;
    const size_t columns = 1 + end - first;
    const char **cells = pool_allocate(pool, grid->rows * columns, sizeof *cells);
    bool *is_number = pool_allocate(pool, columns, sizeof *is_number);
    for (size_t column = 0; column < columns; column++) {
        const size_t source = column ? first + column - 1 : 0;
        is_number[column] = grid->is_number[source];
        for (size_t row = 0; row < grid->rows; row++)
            cells[row * columns + column] = grid_cell(grid, row, source);
    }
    sheet->writer->grid(sheet, &(struct grid){grid->rows, columns, cells, is_number});
}

void grid_write(struct sheet *sheet, const struct grid *grid) {
    enum { GAP = 2 };
    for (size_t first = 1, end = 1; first < grid->columns; first = end) {
        int width = grid_column_width(grid, 0) + GAP + grid_column_width(grid, end++) + GAP;
        while (end < grid->columns && (width += grid_column_width(grid, end) + GAP) <= PAGE_WIDTH)
            end++;
        write_columns(sheet, grid, first, end);
    }
}

void write_remarks(struct sheet *sheet, const struct voice *voice) {
    for (size_t i = 0; i < voice->count; i++)
        sheet->writer->paragraph(sheet, voice->remarks[i].label, voice->remarks[i].sentence);
}

void printed_board_write_cells(struct sheet *sheet, const struct printed_board *printed) {
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            sheet->writer->paragraph(sheet,
                                     pool_format(&sheet->pool, tr("%s:"), cell_name(row, column)),
                                     printed->cell[row][column]);
    }
}

void write_ascii_squares(FILE *file, const struct squares *squares) {
    enum { SQUARES_ACROSS = 5, LINES = 5 };
    for (size_t first = 0; first < squares->count; first += SQUARES_ACROSS) {
        for (size_t line = 0; line < LINES; line++) {
            for (size_t i = first; i < squares->count && i < first + SQUARES_ACROSS; i++) {
                if (line % 2)
                    fprintf(file, "  |%4s |%4s |", squares->cells[i][line - 1],
                            squares->cells[i][line]);
                else
                    fputs("  +-----+-----+", file);
            }
            putc('\n', file);
        }
    }
}

void write_blanks(struct sheet *sheet, const struct exercise *exercise) {
    struct buffer text = {0};
    for (const struct blank *blank = exercise->blanks;
         blank < exercise->blanks + exercise->blank_count; blank++)
        buffer_add_item(
            &text, "   ",
            pool_format(&sheet->pool, "%s %s", blank->label, *blank->value ? blank->value : BLANK));
    sheet->writer->paragraph(sheet, "", pool_adopt(&sheet->pool, &text));
}
