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

void plate_write_remarks(struct sheet *sheet, const struct plate *plate) {
    for (size_t i = 0; i < plate->remark_count; i++)
        sheet->writer->paragraph(sheet, plate->remarks[i].label, plate->remarks[i].sentence);
}

void plate_write_cells(struct sheet *sheet, const struct plate *plate) {
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            sheet->writer->paragraph(sheet, phrase(&sheet->voice, "%s:", cell_name(row, column)),
                                     plate->cell[row][column]);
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
