#include "export/questions.h"

#include "explain/table.h"

#include <inttypes.h>

struct grid system_grid(struct voice *voice, const dayan_table *table, bool filled) {
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t count = table_columns(table, columns) - !filled; /* a blank one has no check */
    const size_t rows = dayan_system_count(dayan_table_system(table));
    const char **cells = pool_allocate(&voice->pool, (rows + 1) * count, sizeof *cells);
    bool *is_number = pool_allocate(&voice->pool, count, sizeof *is_number);
    for (size_t column = 0; column < count; column++) {
        cells[column] = columns[column].heading;
        is_number[column] = columns[column].is_number;
        for (size_t row = 0; row < rows; row++)
            cells[(row + 1) * count + column] =
                filled || column == 0 ? table_cell(voice, table, columns[column].stage, row) : "";
    }
    return (struct grid){rows + 1, count, cells, is_number};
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
        const struct grid grid = system_grid(voice, working.table, false);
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
    for (size_t index = job->first; index < job->end && export_goes_on(job); index++)
        write_question(sheet, index);
    writer->new_page(sheet);
    name = phrase(&sheet->voice, NAME, worksheet->level, worksheet->seed);
    writer->heading(sheet, 1, phrase(&sheet->voice, "Key: %s", name));
}
