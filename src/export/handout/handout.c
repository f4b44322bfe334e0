#include "export/handout/handout.h"

#include "explain/board/proof.h"
#include "explain/kind.h"
#include "explain/story/search.h"
#include "export/handout/pictures.h"
#include "export/handout/story.h"
#include "export/handout/worksheet.h"
#include "text/language.h"

#include <string.h>

enum {
    WORKING_DIGITS = 100, /* the statement, the cells and the answer are always whole */
    TABLE_DIGITS = 20,
    LONGEST_RUN = 12,
    RUN_ENDS = 3,
    MOST_DIVISIONS = 500,
    DIVISION_ENDS = 20,
};

static struct voice voice_for(struct sheet *sheet, const struct working *working, size_t digits) {
    return working_voice(&sheet->pool, digits, working);
}

static void finish_part(struct sheet *sheet, const struct voice *voice) {
    write_remarks(sheet, voice);
    pool_clear(&sheet->pool);
}

static void write_board(struct sheet *sheet, const struct working *working, size_t digits) {
    const dayan_board *board = working_board(working);
    struct voice voice = voice_for(sheet, working, WORKING_DIGITS);
    if (dayan_board_at_end(board, DAYAN_BACK))
        working->kind->introduce(&voice, working);
    explain_move(&voice, board);
    struct printed_board printed = {.caption = tr("Start"), .digits = digits, .words = &voice};
    if (dayan_board_move(board) != DAYAN_NO_MOVE) {
        printed.caption = phrase(&voice, tr("Move %s"), num(&voice, dayan_board_index(board)));
        printed.changed[dayan_board_changed_row(board)] = true;
    }
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            printed.cell[row][column] =
                number_text(&sheet->pool, dayan_board_cell(board, row, column), ALL_DIGITS);
    }
    sheet->writer->board(sheet, &printed);
    pool_clear(&sheet->pool);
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

static void elide(struct voice *voice, dayan_board *board) {
    const size_t divisions = skip_divisions(board);
    if (divisions)
        say(voice, PURPOSE_STEP, tr("Left out."),
            tr_plural(divisions, "%zu more division goes the same way.",
                      "%zu more divisions go the same way."),
            divisions);

    mpz_ptr ahead = pool_number(voice->pool);
    const dayan_row row = dayan_board_next_run(board, ahead);
    if (dayan_board_move(board) == DAYAN_SUBTRACTION && row == dayan_board_changed_row(board) &&
        mpz_cmp_ui(dayan_board_subtractions(board), RUN_ENDS) == 0 &&
        mpz_cmp_ui(ahead, LONGEST_RUN - RUN_ENDS) > 0) {
        mpz_sub_ui(ahead, ahead, RUN_ENDS);
        dayan_board_subtract(board, ahead);
        say(voice, PURPOSE_STEP, tr("Left out."),
            once_or_plural(ahead, N_("The same move is made once more."),
                           "The same move is made %s more time.",
                           "The same move is made %s more times."),
            num(voice, ahead));
    }
}

/* Leaves the board at its end. */
static void write_boards(struct sheet *sheet, struct working *working) {
    dayan_board *board = working_board(working);
    const size_t digits = cell_digits(board);
    do {
        write_board(sheet, working, digits);
        struct voice voice = voice_for(sheet, working, WORKING_DIGITS);
        elide(&voice, board);
        finish_part(sheet, &voice);
    } while (job_goes_on(sheet->job) && dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    dayan_board_step(board, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
}

static struct grid substitutions(struct voice *voice, dayan_board *board) {
    static const bool is_number[PROOF_COLUMNS] = {false};
    const size_t divisions = dayan_congruence_divisions(dayan_board_congruence(board));
    const char **cells = pool_allocate(voice->pool, (divisions + 2) * PROOF_COLUMNS, sizeof *cells);
    size_t rows = 1;
    proof_headings(voice, cells);
    do {
        proof_row(voice, board, &cells[PROOF_COLUMNS * rows++]);
        if (skip_divisions(board)) {
            for (size_t column = 0; column < PROOF_COLUMNS; column++)
                cells[PROOF_COLUMNS * rows + column] = "…";
            rows++;
        }
    } while (dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    return (struct grid){rows, PROOF_COLUMNS, cells, is_number};
}

static void write_proof(struct sheet *sheet, const struct working *working) {
    const dayan_board *last = working_board(working);
    dayan_board *board = dayan_board_create(dayan_board_congruence(last), DAYAN_PACE_DIVIDE);
    sheet->writer->heading(sheet, sheet->depth + 1, tr("Why it works, in algebra"));
    struct voice opening = voice_for(sheet, working, WORKING_DIGITS);
    explain_substitution(&opening, board);
    say(&opening, PURPOSE_STEP, "", tr("Each division is a substitution. %s"),
        proof_moral(&opening));
    finish_part(sheet, &opening);

    struct voice cells = voice_for(sheet, working, TABLE_DIGITS);
    const struct grid grid = substitutions(&cells, board);
    grid_write(sheet, &grid);
    dayan_board_destroy(board);

    struct voice closing = voice_for(sheet, working, WORKING_DIGITS);
    explain_conclusion(&closing, last);
    finish_part(sheet, &closing);
}

static void write_table(struct sheet *sheet, const struct working *working, enum filling filling) {
    struct voice voice = voice_for(sheet, working, TABLE_DIGITS);
    const struct grid grid = system_grid(&voice, working->table, filling);
    grid_write(sheet, &grid);
}

/* What has been written already, so that it is not written again. */
struct written {
    struct buffer step;
    bool drew_pictures[DAYAN_STAGE_CHECK + 1];
};

static void write_headings(struct sheet *sheet, const struct working *working,
                           struct written *written) {
    struct voice voice = voice_for(sheet, working, WORKING_DIGITS);
    const struct location where = working->kind->locate(&voice, working);
    if (strcmp(where.step, buffer_text(&written->step)) != 0) {
        sheet->writer->heading(sheet, sheet->depth + 1, where.step);
        buffer_clear(&written->step);
        buffer_add(&written->step, where.step);
    }
    if (*where.heading)
        sheet->writer->heading(sheet, sheet->depth + 2, where.heading);
}

static void write_table_stop(struct sheet *sheet, const struct working *working,
                             struct written *written) {
    const bool is_last = working_at_end(working, DAYAN_FORWARD);
    const bool has_answer = is_last && working_answer(working, DAYAN_RESIDUE);
    if (working_at_end(working, DAYAN_BACK) || has_answer)
        write_table(sheet, working, has_answer ? FILLED_IN : ONLY_CONGRUENCES);

    struct voice voice = voice_for(sheet, working, has_answer ? ALL_DIGITS : WORKING_DIGITS);
    working->kind->introduce(&voice, working);
    if (!is_last) /* the last stop gives it again */
        unsay(&voice, PURPOSE_ANSWER);
    finish_part(sheet, &voice);
    if (!written->drew_pictures[dayan_table_stage(working->table)])
        written->drew_pictures[dayan_table_stage(working->table)] =
            write_table_pictures(sheet, working);
}

static void write_board_stops(struct sheet *sheet, struct working *working) {
    write_boards(sheet, working);
    struct voice voice = voice_for(
        sheet, working, working_at_end(working, DAYAN_FORWARD) ? ALL_DIGITS : WORKING_DIGITS);
    working->kind->conclude(&voice, working);
    finish_part(sheet, &voice);
}

static void write_opening(struct sheet *sheet, const struct working *working) {
    struct voice voice = voice_for(sheet, working, ALL_DIGITS);
    const struct problem *problem = &working->problem;
    if (sheet->depth > 1)
        sheet->writer->heading(sheet, sheet->depth,
                               *problem->title
                                   ? problem->title
                                   : phrase(&voice, tr("Problem %zu"), sheet->job->current + 1));
    write_story(sheet, problem->story);
    sheet->writer->paragraph(sheet, tr_in("the problem to solve", "Solve."),
                             working->kind->statement(&voice, working));
}

static void write_search(struct sheet *sheet, const struct working *working) {
    struct pool pool = {0};
    struct voice voice = working_voice(&pool, WORKING_DIGITS, working);
    write_story(sheet, search_story(&voice, working, false));
    pool_clear(&pool);
}

static void write_working(struct sheet *sheet, struct working *working) {
    struct written written = {0};
    do {
        write_headings(sheet, working, &written);
        if (working_board(working))
            write_board_stops(sheet, working);
        else
            write_table_stop(sheet, working, &written);
    } while (job_goes_on(sheet->job) && working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    buffer_finish(&written.step);
}

void handout_begin(struct sheet *sheet) {
    const struct job *job = sheet->job;
    sheet->depth = job->end - job->first > 1 ? 2 : 1;
    if (job->worksheet)
        write_questions(sheet);
    else if (sheet->depth > 1)
        sheet->writer->begin(sheet, tr("Worked problems"));
}

void handout_problem(struct sheet *sheet, struct working *working) {
    const struct problem *problem = &working->problem;
    if (sheet->job->worksheet) {
        write_key_entry(sheet, working);
        return;
    }
    if (sheet->depth == 1) /* the only problem names the document */
        sheet->writer->begin(sheet, *problem->title ? problem->title : tr(working->kind->title));
    write_opening(sheet, working);
    const bool has_working = shows_working(working);
    if (shows_search(working))
        write_search(sheet, working);
    if (has_working)
        write_working(sheet, working);
    write_story(sheet, problem->ending);
    if (has_working && !working->table)
        write_board_pictures(sheet, working);
    if (has_working && !working->table && has_algebra(working))
        write_proof(sheet, working);
}

void handout_end(struct sheet *sheet) {
    write_story_answers(sheet);
    if (sheet->writer->end)
        sheet->writer->end(sheet);
    pool_clear(&sheet->pool);
}
