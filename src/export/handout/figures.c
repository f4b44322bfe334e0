#include "export/handout/figures.h"

#include "explain/system/table.h"

struct grid system_grid(struct narration *narration, const dayan_table *table,
                        enum filling filling) {
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t all = table_columns(narration, table, columns);
    const size_t used[] = {[ONLY_CONGRUENCES] = 1,
                           [LEFT_BLANK] = all - 1,
                           [WITHOUT_CHECK] = all - 1,
                           [FILLED_IN] = all};
    const size_t width = 1 + used[filling];
    const size_t rows = dayan_system_count(dayan_table_system(table));
    const char **cells = pool_allocate(narration->pool, (rows + 1) * width, sizeof *cells);
    bool *is_number = pool_allocate(narration->pool, width, sizeof *is_number);
    cells[0] = tr("row");
    is_number[0] = true;
    for (size_t row = 1; row <= rows; row++)
        cells[row * width] = phrase(narration, "%zu", row);
    for (size_t i = 0; i < used[filling]; i++) {
        cells[1 + i] = columns[i].heading;
        is_number[1 + i] = columns[i].content != CELL_FORMULA;
        for (size_t row = 0; row < rows; row++)
            cells[(row + 1) * width + 1 + i] = filling != LEFT_BLANK || i == 0
                                                   ? table_cell(narration, table, columns[i], row)
                                                   : "";
    }
    return (struct grid){rows + 1, width, cells, .is_number = is_number};
}

struct squares squares_of(struct narration *narration, const struct working *working,
                          bool is_worked) {
    dayan_board *board = working_board(working);
    struct squares squares = {.label = working->kind->heading(narration, working).part,
                              .digits = larger(LEAST_SQUARE_DIGITS, (int)cell_digits(board))};
    size_t capacity = 0;
    do {
        squares.cells = pool_reserve(narration->pool, squares.cells, &capacity, squares.count,
                                     sizeof *squares.cells);
        const char **cell = squares.cells[squares.count++];
        for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
            for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
                *cell++ = is_worked ? num(narration, dayan_board_cell(board, row, column)) : "";
        }
    } while (dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    return squares;
}
