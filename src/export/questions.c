#include "export/questions.h"

#include "explain/table.h"

#include <inttypes.h>

struct grid system_grid(struct voice *voice, const dayan_table *table, enum filling filling) {
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t all = table_columns(table, columns);
    const size_t used[] = {[ONLY_CONGRUENCES] = 1, [LEFT_BLANK] = all - 1, [FILLED_IN] = all};
    const size_t width = 1 + used[filling];
    const size_t rows = dayan_system_count(dayan_table_system(table));
    const char **cells = pool_allocate(&voice->pool, (rows + 1) * width, sizeof *cells);
    bool *is_number = pool_allocate(&voice->pool, width, sizeof *is_number);
    cells[0] = "row";
    is_number[0] = true;
    for (size_t row = 1; row <= rows; row++)
        cells[row * width] = phrase(voice, "%zu", row);
    for (size_t i = 0; i < used[filling]; i++) {
        cells[1 + i] = columns[i].heading;
        is_number[1 + i] = columns[i].is_number;
        for (size_t row = 0; row < rows; row++)
            cells[(row + 1) * width + 1 + i] = filling == FILLED_IN || i == 0
                                                   ? table_cell(voice, table, columns[i].stage, row)
                                                   : "";
    }
    return (struct grid){rows + 1, width, cells, is_number};
}

static size_t squares_for(const dayan_congruence *congruence) {
    return congruence ? dayan_congruence_divisions(congruence) + 1 : 0;
}

static void write_question(struct sheet *sheet, size_t index) {
    struct voice *voice = &sheet->voice;
    struct working working;
    working_init(&working, sheet->job->list, index, DAYAN_PACE_DIVIDE);
    voice->unknown = working.problem.unknown;
    voice->digits = ALL_DIGITS;
    const char *label = phrase(voice, "%zu.", index + 1);
    if (working.table) {
        const struct grid grid = system_grid(voice, working.table, LEFT_BLANK);
        size_t squares = 0;
        for (size_t row = 0; row < working.problem.count; row++)
            squares += squares_for(dayan_system_finding(working.system, row));
        sheet->writer->exercise(sheet, label, problem_text(voice, &working), &grid, squares);
    } else {
        sheet->writer->exercise(sheet, label, problem_text(voice, &working), NULL,
                                squares_for(working.given[0]));
    }
    working_finish(&working);
    voice_clear(voice);
}

void write_questions(struct sheet *sheet) {
    struct job *job = sheet->job;
    const struct writer *writer = sheet->writer;
    const struct worksheet *worksheet = job->worksheet;
    static const char NAME[] = "level %d, seed %" PRIu64;
    const char *name = phrase(&sheet->voice, NAME, worksheet->level, worksheet->seed);
    writer->begin(sheet, phrase(&sheet->voice, "Worksheet: %s", name));
    writer->paragraph(sheet, "",
                      "Find the smallest positive answer to each problem, and check it. Use one "
                      "square for each starting board, and one more for each division.");
    for (size_t index = job->first; index < job->end && job_goes_on(job); index++)
        write_question(sheet, index);
    writer->new_page(sheet);
    name = phrase(&sheet->voice, NAME, worksheet->level, worksheet->seed);
    writer->heading(sheet, 1, phrase(&sheet->voice, "Key: %s", name));
}
