#include "export/writers/writer.h"

#include "base/arithmetic.h"
#include "text/language.h"
#include "text/unicode.h"

int grid_column_width(const struct grid *grid, size_t column) {
    int widest = 0;
    for (size_t row = 0; row < grid->rows; row++)
        widest = larger(widest, text_width(grid_cell(grid, row, column)));
    return widest;
}

static void write_columns(struct handout *handout, const struct grid *grid, size_t first,
                          size_t end) {
    struct pool *pool = &handout->pool;
    const size_t columns = 1 + end - first;
    const char **cells = pool_allocate(pool, grid->rows * columns, sizeof *cells);
    bool *is_number = pool_allocate(pool, columns, sizeof *is_number);
    for (size_t column = 0; column < columns; column++) {
        const size_t source = column ? first + column - 1 : 0;
        is_number[column] = grid->is_number[source];
        for (size_t row = 0; row < grid->rows; row++)
            cells[row * columns + column] = grid_cell(grid, row, source);
    }
    handout->writer->grid(handout,
                          &(struct grid){grid->rows, columns, cells, is_number, grid->has_lines});
}

void grid_write(struct handout *handout, const struct grid *grid) {
    enum { GAP = 2 };
    if (grid->columns == 1)
        handout->writer->grid(handout, grid);
    for (size_t first = 1, end = 1; first < grid->columns; first = end) {
        int width = grid_column_width(grid, 0) + GAP + grid_column_width(grid, end++) + GAP;
        while (end < grid->columns && (width += grid_column_width(grid, end) + GAP) <= PAPER_WIDTH)
            end++;
        write_columns(handout, grid, first, end);
    }
}

void write_remarks(struct handout *handout, const struct narration *narration) {
    for (size_t i = 0; i < narration->count; i++)
        handout->writer->paragraph(handout, narration->remarks[i].label,
                                   narration->remarks[i].sentence);
}

void printed_board_write_cells(struct handout *handout, const struct printed_board *printed) {
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            handout->writer->paragraph(
                handout, pool_format(&handout->pool, tr("%s:"), cell_name(row, column)),
                printed->cell[row][column]);
    }
}

void write_ascii_squares(FILE *file, const struct squares *squares) {
    enum { LINES = 5, TRIMMINGS = 7 };
    static const char RULE[] = "-----------------";
    const int digits = squares->digits;
    const size_t across = (size_t)(PAPER_WIDTH / (2 * digits + TRIMMINGS));
    for (size_t first = 0; first < squares->count; first += across) {
        for (size_t line = 0; line < LINES; line++) {
            for (size_t i = first; i < squares->count && i < first + across; i++) {
                if (line % 2)
                    fprintf(file, "  |%*s |%*s |", digits, squares->cells[i][line - 1], digits,
                            squares->cells[i][line]);
                else
                    fprintf(file, "  +%.*s+%.*s+", digits + 1, RULE, digits + 1, RULE);
            }
            putc('\n', file);
        }
    }
}

void write_blanks(struct handout *handout, const struct exercise *exercise) {
    struct buffer text = {0};
    for (const struct blank *blank = exercise->blanks;
         blank < exercise->blanks + exercise->blank_count; blank++)
        buffer_add_item(&text, "   ",
                        pool_format(&handout->pool, "%s %s", blank->label,
                                    *blank->value ? blank->value : BLANK));
    handout->writer->paragraph(handout, "", pool_adopt(&handout->pool, &text));
}
