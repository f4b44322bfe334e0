#include "export/handout/worksheet.h"

#include "explain/system/table.h"
#include "explain/working.h"
#include "input/reader.h"
#include "text/language.h"

struct grid system_grid(struct narration *narration, const dayan_table *table,
                        enum filling filling) {
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t all = table_columns(table, columns);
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
    return (struct grid){rows + 1, width, cells, is_number};
}

static void add_square(struct narration *narration, struct squares *squares, size_t *capacity,
                       const dayan_board *board, bool is_worked) {
    squares->cells = pool_reserve(narration->pool, squares->cells, capacity, squares->count,
                                  sizeof *squares->cells);
    const char **cell = squares->cells[squares->count++];
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            *cell++ = is_worked ? num(narration, dayan_board_cell(board, row, column)) : "";
    }
}

/* Goes through the working, with a square for each board that it stops at. */
static void add_squares(struct narration *narration, struct exercise *exercise,
                        struct working *working, bool is_worked) {
    size_t groups = 0;
    size_t squares = 0;
    do {
        const dayan_board *board = working_board(working);
        if (board && (!exercise->groups || dayan_board_at_end(board, DAYAN_BACK))) {
            exercise->groups = pool_reserve(narration->pool, exercise->groups, &groups,
                                            exercise->group_count, sizeof *exercise->groups);
            exercise->groups[exercise->group_count++] =
                (struct squares){.label = working->kind->heading(narration, working).part};
            squares = 0;
        }
        if (board)
            add_square(narration, &exercise->groups[exercise->group_count - 1], &squares, board,
                       is_worked);
    } while (working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
}

static void add_blank(struct exercise *exercise, const char *label, const char *value) {
    exercise->blanks[exercise->blank_count++] = (struct blank){label, value};
}

static const char *answer_text(struct narration *narration, const struct working *working) {
    const struct result result = working->kind->result(narration->pool, working);
    return result.count ? num(narration, result.numbers[0]) : tr("none");
}

static void write_exercise(struct handout *handout, struct working *working, const char *label,
                           bool is_worked) {
    struct narration narration = narration_of(&handout->pool, ALL_DIGITS, working->problem.unknown);
    struct exercise exercise = {.label = label,
                                .statement = working->kind->statement(&narration, working)};
    if (working->table) {
        exercise.table =
            system_grid(&narration, working->table, is_worked ? WITHOUT_CHECK : LEFT_BLANK);
        add_blank(&exercise, tr("Product:"),
                  is_worked ? num(&narration, working_answer(working, DAYAN_PERIOD)) : "");
        add_blank(&exercise, tr("Sum:"),
                  is_worked ? num(&narration, dayan_system_sum(working->system)) : "");
    }
    add_blank(&exercise, tr("Answer:"), is_worked ? answer_text(&narration, working) : "");
    if (is_worked && !working_answer(working, DAYAN_PERIOD))
        add_blank(&exercise, tr("Why:"), working->kind->obstacle(&narration, working));
    add_squares(&narration, &exercise, working, is_worked);
    handout->writer->exercise(handout, &exercise);
    pool_clear(&handout->pool);
}

static const char *number_label(struct handout *handout, size_t index) {
    return pool_format(&handout->pool, "%zu.", index + 1);
}

/* The seed means nothing to a student, so it stays out of the title. */
static void write_foot(struct handout *handout) {
    const struct worksheet *worksheet = handout->job->worksheet;
    const unsigned long long seed = worksheet->seed;
    handout->writer->foot(handout,
                          pool_format(&handout->pool,
                                      tr("To make this sheet again, use level %d and seed %llu."),
                                      worksheet->level, seed));
}

void write_worked_exercise(struct handout *handout, struct working *working) {
    write_exercise(handout, working, number_label(handout, handout->job->current), true);
    if (handout->job->current + 1 == handout->job->end)
        write_foot(handout);
}

/* No level has any of the examples, so they give no problem away. */
static void write_example(struct handout *handout, const char *problem) {
    struct document document;
    struct working working;
    document_init(&document, problem);
    working_init(&working, &document, 0, DAYAN_PACE_DIVIDE);
    write_exercise(handout, &working, tr("Example."), true);
    working_finish(&working);
    document_finish(&document);
}

static void write_board_reminder(struct handout *handout, int level) {
    handout->writer->paragraph(
        handout, tr("Reminder."),
        tr("Take the smaller right number from the larger as often as you can, without "
           "reaching 0. Add the left number beside it to the other left number as many "
           "times. Stop when the upper right is 1, and read the upper left."));
    if (level == HARDEST_LEVEL)
        handout->writer->paragraph(
            handout, "",
            tr("Equal right numbers also stop a board. If the upper right does not "
               "divide the right side, write none. If it does, multiply the upper left "
               "by that quotient, and keep the remainder by modulus ÷ upper right."));
    write_example(handout, "13x = 1 mod 55");
}

/* The example has just the columns that the level's own tables have. */
static void write_table_reminder(struct handout *handout, int level) {
    const struct writer *writer = handout->writer;
    const char *example = "N = 1 mod 2, N = 3 mod 5, N = 4 mod 7";
    const char *introduction = tr("Fill it in one column at a time.");
    if (level == HARDEST_LEVEL) {
        example = "2N = 3 mod 17, N = 2 mod 3";
        introduction =
            tr("First solve the row that has a coefficient by itself, in the first squares. "
               "Write the result under “that is”, and use its remainder from then on.");
    } else if (level_has_systems(level - 1)) { /* after the first such level, moduli share primes */
        example = "N = 2 mod 3, N = 3 mod 4, N = 7 mod 10";
        introduction =
            tr("Where moduli share a prime, only the one with its highest power keeps it; in "
               "a tie, the smallest. Write what is left of each under “fixed”, and use that "
               "as the modulus from then on. If it is 1, the row's term is 0.");
    }
    writer->paragraph(handout, tr("A system's table."), introduction);
    writer->paragraph(handout, "",
                      tr("Multiply the moduli to get the product. A row's cofactor is the product "
                         "÷ its modulus. Divide the cofactor by that modulus, and write what is "
                         "left over under “reduced”."));
    writer->paragraph(
        handout, "",
        tr("Find the multiplier in the row's squares, marked step 4. Start with the "
           "reduced number above the modulus on the right, and 1 above 0 on the left."));
    writer->paragraph(handout, "",
                      tr("The use number is cofactor × multiplier. The term is the remainder in "
                         "the row's congruence × the use number. Add the terms, and divide the sum "
                         "by the product: what is left over is the answer."));
    write_example(handout, example);
}

void write_exercises(struct handout *handout) {
    struct job *job = handout->job;
    const struct writer *writer = handout->writer;
    const int level = job->worksheet->level;
    writer->begin(handout, pool_format(&handout->pool, tr("Worksheet: level %d"), level));
    writer->paragraph(handout, "",
                      pool_format(&handout->pool, "%s %s   %s %s", tr("Name:"), BLANK BLANK,
                                  tr("Class:"), BLANK));
    writer->paragraph(
        handout, "",
        tr("Find the smallest positive answer to each problem. Use one square to start, "
           "and one for each division."));
    write_board_reminder(handout, level);
    if (level_has_systems(level))
        write_table_reminder(handout, level);

    struct buffer answers = {0};
    for (size_t index = job->first; index < job->end && job_goes_on(job); index++) {
        struct working working;
        working_init(&working, job->document, index, DAYAN_PACE_DIVIDE);
        struct narration narration =
            narration_of(&handout->pool, ALL_DIGITS, working.problem.unknown);
        buffer_add_item(
            &answers, ", ",
            phrase(&narration, "(%zu)\u00A0%s", index + 1, answer_text(&narration, &working)));
        write_exercise(handout, &working, number_label(handout, index), false);
        working_finish(&working);
    }
    write_foot(handout);
    if (!job->omits_key) {
        writer->new_page(handout);
        writer->heading(handout, 1, pool_format(&handout->pool, tr("Key: level %d"), level));
        writer->paragraph(handout, tr("Answers."), buffer_text(&answers));
    }
    buffer_finish(&answers);
}
