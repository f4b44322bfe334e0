#include "export/writer.h"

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
                                     pool_format(&sheet->pool, "%s:", cell_name(row, column)),
                                     printed->cell[row][column]);
    }
}

void write_empty_squares(FILE *file, size_t squares) {
    enum { SQUARES_ACROSS = 5 };
    while (squares > 0) {
        const size_t across = squares < SQUARES_ACROSS ? squares : SQUARES_ACROSS;
        for (int line = 0; line < 5; line++) {
            for (size_t i = 0; i < across; i++)
                fputs(line % 2 ? "  |     |     |" : "  +-----+-----+", file);
            putc('\n', file);
        }
        putc('\n', file);
        squares -= across;
    }
    fputs("  Answer: __________\n", file);
}
