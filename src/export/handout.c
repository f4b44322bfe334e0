#include "export/handout.h"

#include "explain/proof.h"
#include "explain/system.h"
#include "explain/table.h"
#include "export/questions.h"
#include "text/wrap.h"

enum {
    WORKING_DIGITS = 100, /* the statement, the cells and the answer are always whole */
    TABLE_DIGITS = 20,
    LONGEST_RUN = 12,
    RUN_ENDS = 3,
    MOST_DIVISIONS = 500,
    DIVISION_ENDS = 20,
};

static void write_remarks(struct sheet *sheet, enum weight lightest) {
    for (size_t i = 0; i < sheet->voice.count; i++) {
        const struct remark *remark = &sheet->voice.remarks[i];
        if (remark->weight >= lightest)
            sheet->writer->paragraph(sheet, remark->label, remark->sentence);
    }
    voice_clear(&sheet->voice);
}

static void write_board(struct sheet *sheet, const dayan_board *board, size_t digits) {
    struct voice *voice = &sheet->voice;
    explain_move(voice, board);
    struct printed_board printed = {.caption = "Start",
                                    .digits = digits,
                                    .remarks = voice->remarks,
                                    .remark_count = voice->count};
    if (dayan_board_move(board) != DAYAN_NO_MOVE) {
        printed.caption = phrase(voice, "Move %s", num(voice, dayan_board_index(board)));
        printed.changed[dayan_board_changed_row(board)] = true;
    }
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            printed.cell[row][column] =
                number_text(&voice->pool, dayan_board_cell(board, row, column), ALL_DIGITS);
    }
    sheet->writer->board(sheet, &printed);
    voice_clear(voice);
}

/* Passes over the middle of a very long working, and returns how many divisions that was. */
static size_t skip_divisions(dayan_board *board) {
    const size_t divisions = dayan_congruence_divisions(dayan_board_congruence(board));
    if (divisions <= MOST_DIVISIONS || dayan_board_division(board) != DIVISION_ENDS)
        return 0;
    while (dayan_board_division(board) < divisions - DIVISION_ENDS)
        dayan_board_step(board, DAYAN_FORWARD, DAYAN_WHOLE_STEP);
    return divisions - DIVISION_ENDS - DIVISION_ENDS;
}

static void elide(struct sheet *sheet, dayan_board *board) {
    struct voice *voice = &sheet->voice;
    const size_t divisions = skip_divisions(board);
    if (divisions)
        say(voice, WEIGHT_MAIN, "Left out.", "%zu more divisions go the same way.", divisions);

    mpz_ptr ahead = pool_number(&voice->pool);
    const dayan_row row = dayan_board_next_run(board, ahead);
    if (dayan_board_move(board) == DAYAN_SUBTRACTION && row == dayan_board_changed_row(board) &&
        mpz_cmp_ui(dayan_board_subtractions(board), RUN_ENDS) == 0 &&
        mpz_cmp_ui(ahead, LONGEST_RUN - RUN_ENDS) > 0) {
        mpz_sub_ui(ahead, ahead, RUN_ENDS);
        dayan_board_subtract(board, ahead);
        say(voice, WEIGHT_MAIN, "Left out.", "The same move is made %s more times.",
            num(voice, ahead));
    }
    write_remarks(sheet, WEIGHT_ASIDE);
}

/* Leaves the board at its end. */
static void write_boards(struct sheet *sheet, dayan_board *board) {
    const size_t digits = cell_digits(board);
    do {
        write_board(sheet, board, digits);
        elide(sheet, board);
    } while (job_goes_on(sheet->job) && dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    dayan_board_step(board, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
}

static void write_proof(struct sheet *sheet, const dayan_board *last) {
    static const bool is_number[PROOF_COLUMNS] = {false};
    struct voice *voice = &sheet->voice;
    dayan_board *board = dayan_board_create(dayan_board_congruence(last), DAYAN_PACE_DIVIDE);
    sheet->writer->heading(sheet, sheet->depth + 1, "Why it works");
    explain_substitution(voice, board);
    say(voice, WEIGHT_MAIN, "", "Each division is a substitution. %s", proof_moral(voice));
    write_remarks(sheet, WEIGHT_ASIDE);

    const size_t divisions = dayan_congruence_divisions(dayan_board_congruence(last));
    const char **cells =
        pool_allocate(&voice->pool, (divisions + 2) * PROOF_COLUMNS, sizeof *cells);
    size_t rows = 1;
    voice->digits = TABLE_DIGITS;
    proof_headings(voice, cells);
    do {
        proof_row(voice, board, &cells[PROOF_COLUMNS * rows++]);
        if (skip_divisions(board)) {
            for (size_t column = 0; column < PROOF_COLUMNS; column++)
                cells[PROOF_COLUMNS * rows + column] = "…";
            rows++;
        }
    } while (dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    grid_write(sheet, &(struct grid){rows, PROOF_COLUMNS, cells, is_number});
    dayan_board_destroy(board);

    voice->digits = WORKING_DIGITS;
    explain_conclusion(voice, last);
    write_remarks(sheet, WEIGHT_ASIDE);
}

static void write_congruence(struct sheet *sheet, dayan_board *board) {
    write_boards(sheet, board);
    sheet->voice.digits = ALL_DIGITS;
    explain_result(&sheet->voice, board);
    write_remarks(sheet, WEIGHT_ASIDE);
    sheet->voice.digits = WORKING_DIGITS;
    if (!sheet->job->worksheet)
        write_proof(sheet, board);
}

static void write_table(struct sheet *sheet, const dayan_table *table, enum filling filling) {
    sheet->voice.digits = TABLE_DIGITS;
    const struct grid grid = system_grid(&sheet->voice, table, filling);
    grid_write(sheet, &grid);
    sheet->voice.digits = WORKING_DIGITS;
}

static void write_stop(struct sheet *sheet, struct working *working) {
    struct voice *voice = &sheet->voice;
    const dayan_table *table = working->table;
    dayan_board *board = dayan_table_board(table);
    voice->unknown = working_unknown(working);
    if (board) {
        sheet->writer->heading(
            sheet, sheet->depth + 2,
            phrase(voice, "Row %zu: %s", dayan_table_row(table) + 1,
                   congruence_text(voice, dayan_board_congruence(board), false)));
        write_boards(sheet, board);
        if (dayan_table_stage(table) == DAYAN_STAGE_COEFFICIENT_BOARD)
            explain_result(voice, board);
    } else {
        if (dayan_table_stage(table) == DAYAN_STAGE_CHECK) {
            write_table(sheet, table, FILLED_IN);
            voice->digits = ALL_DIGITS;
        }
        explain_stage(voice, table);
    }
}

static void write_system(struct sheet *sheet, struct working *working) {
    const dayan_table *table = working->table;
    int step = -1;
    bool gave_reason[DAYAN_STAGE_CHECK + 1] = {false};
    write_table(sheet, table, ONLY_CONGRUENCES);
    do {
        const dayan_stage stage = dayan_table_stage(table);
        if (dayan_stage_step(stage) != step) {
            step = dayan_stage_step(stage);
            sheet->writer->heading(sheet, sheet->depth + 1, step_title(&sheet->voice, step, false));
        }
        if (stage == DAYAN_STAGE_ANSWER) { /* the check that follows gives the answer itself */
            explain_stage(&sheet->voice, table);
            sheet->voice.count = 1;
        } else {
            write_stop(sheet, working);
        }
        /* The reason for a step is the same in every row, so it is given once. */
        const bool repeats = gave_reason[stage] || sheet->job->worksheet;
        for (size_t i = 0; i < sheet->voice.count; i++)
            gave_reason[stage] |= sheet->voice.remarks[i].weight == WEIGHT_ASIDE;
        write_remarks(sheet, repeats ? WEIGHT_WORKING : WEIGHT_ASIDE);
    } while (job_goes_on(sheet->job) && working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
}

static void write_opening(struct sheet *sheet, const struct working *working) {
    struct voice *voice = &sheet->voice;
    const struct problem *problem = &working->problem;
    if (sheet->depth > 1)
        sheet->writer->heading(sheet, sheet->depth,
                               *problem->title
                                   ? problem->title
                                   : phrase(voice, "Problem %zu", sheet->job->current + 1));
    for (const char *story = problem->story; *story;)
        sheet->writer->paragraph(sheet, "", next_paragraph(&voice->pool, &story));
    voice->digits = ALL_DIGITS;
    sheet->writer->paragraph(sheet, "Problem.", problem_text(voice, working));
    voice->digits = WORKING_DIGITS;
}

void handout_begin(struct sheet *sheet) {
    const struct job *job = sheet->job;
    sheet->depth = job->end - job->first > 1 || job->worksheet ? 2 : 1;
    if (job->worksheet) {
        write_questions(sheet);
        return;
    }
    struct problem first;
    list_problem(job->list, job->first, &first);
    const char *title = first.count > 1 ? "Simultaneous congruences" : "Finding one";
    if (sheet->depth > 1)
        title = "Worked problems";
    else if (*first.title)
        title = first.title;
    sheet->writer->begin(sheet, title);
    problem_finish(&first);
}

void handout_problem(struct sheet *sheet, struct working *working) {
    sheet->voice.unknown = working->problem.unknown;
    write_opening(sheet, working);
    if (working->table)
        write_system(sheet, working);
    else
        write_congruence(sheet, working->lone_board);
}

void handout_end(struct sheet *sheet) {
    if (sheet->writer->end)
        sheet->writer->end(sheet);
    voice_clear(&sheet->voice);
}
