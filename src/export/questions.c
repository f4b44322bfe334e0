#include "export/questions.h"

#include "explain/kind.h"
#include "explain/table.h"

#include <inttypes.h>

struct grid system_grid(struct voice *voice, const dayan_table *table, enum filling filling) {
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t all = table_columns(table, columns);
    const size_t used[] = {[ONLY_CONGRUENCES] = 1, [LEFT_BLANK] = all - 1, [FILLED_IN] = all};
    const size_t width = 1 + used[filling];
    const size_t rows = dayan_system_count(dayan_table_system(table));
    const char **cells = pool_allocate(voice->pool, (rows + 1) * width, sizeof *cells);
    bool *is_number = pool_allocate(voice->pool, width, sizeof *is_number);
    cells[0] = "row";
    is_number[0] = true;
    for (size_t row = 1; row <= rows; row++)
        cells[row * width] = phrase(voice, "%zu", row);
    for (size_t i = 0; i < used[filling]; i++) {
        cells[1 + i] = columns[i].heading;
        is_number[1 + i] = columns[i].content != CELL_FORMULA;
        for (size_t row = 0; row < rows; row++)
            cells[(row + 1) * width + 1 + i] =
                filling == FILLED_IN || i == 0 ? table_cell(voice, table, columns[i], row) : "";
    }
    return (struct grid){rows + 1, width, cells, is_number};
}

/* Goes through the working, and counts a square for each starting board and each division. */
static size_t count_squares(struct working *working) {
    size_t squares = 0;
    do {
        squares += working_board(working) != NULL;
    } while (working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    return squares;
}

static void write_question(struct sheet *sheet, size_t index) {
    struct working working;
    working_init(&working, sheet->job->list, index, DAYAN_PACE_DIVIDE);
    struct voice voice = voice_of(&sheet->pool, ALL_DIGITS, working.problem.unknown);
    const struct grid grid =
        working.table ? system_grid(&voice, working.table, LEFT_BLANK) : (struct grid){0};
    const char *statement = working.kind->statement(&voice, &working);
    sheet->writer->exercise(sheet, phrase(&voice, "%zu.", index + 1), statement,
                            grid.rows ? &grid : NULL, count_squares(&working));
    working_finish(&working);
    pool_clear(&sheet->pool);
}

void write_questions(struct sheet *sheet) {
    struct job *job = sheet->job;
    const struct writer *writer = sheet->writer;
    const struct worksheet *worksheet = job->worksheet;
    writer->begin(sheet, pool_format(&sheet->pool, "Worksheet: level %d, seed %" PRIu64,
                                     worksheet->level, worksheet->seed));
    writer->paragraph(sheet, "",
                      "Find the smallest positive answer to each problem, and check it. Use one "
                      "square for each starting board, and one more for each division.");
    for (size_t index = job->first; index < job->end && job_goes_on(job); index++)
        write_question(sheet, index);
    writer->new_page(sheet);
    writer->heading(sheet, 1,
                    pool_format(&sheet->pool, "Key: level %d, seed %" PRIu64, worksheet->level,
                                worksheet->seed));
}
