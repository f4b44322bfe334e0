#include "export/handout/handout.h"

#include "explain/board/proof.h"
#include "explain/story/search.h"
#include "explain/working.h"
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

static struct narration narration_for(struct handout *handout, const struct working *working,
                                      size_t digits) {
    return working_narration(&handout->pool, digits, working);
}

static void finish_part(struct handout *handout, const struct narration *narration) {
    write_remarks(handout, narration);
    pool_clear(&handout->pool);
}

static void write_board(struct handout *handout, const struct working *working, size_t digits) {
    const dayan_board *board = working_board(working);
    struct narration narration = narration_for(handout, working, WORKING_DIGITS);
    if (dayan_board_at_end(board, DAYAN_BACK))
        working->kind->introduce(&narration, working);
    explain_move(&narration, board);
    struct printed_board printed = {.caption = tr("Start"), .digits = digits, .words = &narration};
    if (dayan_board_move(board) != DAYAN_NO_MOVE) {
        printed.caption =
            phrase(&narration, tr("Move %s"), num(&narration, dayan_board_index(board)));
        printed.changed[dayan_board_changed_row(board)] = true;
    }
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            printed.cell[row][column] =
                number_text(&handout->pool, dayan_board_cell(board, row, column), ALL_DIGITS);
    }
    handout->writer->board(handout, &printed);
    pool_clear(&handout->pool);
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

/* Passes over the middle of a long working or a long run of subtractions, and says so. */
static void elide(struct narration *narration, dayan_board *board) {
    const size_t divisions = skip_divisions(board);
    if (divisions)
        say(narration, PURPOSE_WORK, tr("Left out."),
            tr_plural(divisions, "%zu more division goes the same way.",
                      "%zu more divisions go the same way."),
            divisions);

    mpz_ptr ahead = pool_number(narration->pool);
    const dayan_row row = dayan_board_next_run(board, ahead);
    if (dayan_board_move(board) == DAYAN_SUBTRACTION && row == dayan_board_changed_row(board) &&
        mpz_cmp_ui(dayan_board_subtractions(board), RUN_ENDS) == 0 &&
        mpz_cmp_ui(ahead, LONGEST_RUN - RUN_ENDS) > 0) {
        mpz_sub_ui(ahead, ahead, RUN_ENDS);
        dayan_board_subtract(board, ahead);
        say(narration, PURPOSE_WORK, tr("Left out."),
            once_or_plural(ahead, N_("The same move is made once more."),
                           "The same move is made %s more time.",
                           "The same move is made %s more times."),
            num(narration, ahead));
    }
}

/* Leaves the board at its end. */
static void write_boards(struct handout *handout, struct working *working) {
    dayan_board *board = working_board(working);
    const size_t digits = cell_digits(board);
    do {
        write_board(handout, working, digits);
        struct narration narration = narration_for(handout, working, WORKING_DIGITS);
        elide(&narration, board);
        finish_part(handout, &narration);
    } while (job_goes_on(handout->job) && dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    dayan_board_step(board, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
}

static struct grid substitutions(struct narration *narration, dayan_board *board) {
    static const bool is_number[PROOF_COLUMNS] = {false};
    const size_t divisions = dayan_congruence_divisions(dayan_board_congruence(board));
    const char **cells =
        pool_allocate(narration->pool, (divisions + 2) * PROOF_COLUMNS, sizeof *cells);
    size_t rows = 1;
    proof_headings(narration, cells);
    do {
        proof_row(narration, board, &cells[PROOF_COLUMNS * rows++]);
        if (skip_divisions(board)) {
            for (size_t column = 0; column < PROOF_COLUMNS; column++)
                cells[PROOF_COLUMNS * rows + column] = "…";
            rows++;
        }
    } while (dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    return (struct grid){rows, PROOF_COLUMNS, cells, is_number};
}

static void write_proof(struct handout *handout, const struct working *working) {
    const dayan_board *last = working_board(working);
    dayan_board *board = dayan_board_create(dayan_board_congruence(last), DAYAN_PACE_DIVIDE);
    handout->writer->heading(handout, handout->depth + 1, tr("Why it works, in algebra"));
    struct narration introduction = narration_for(handout, working, WORKING_DIGITS);
    explain_substitution(&introduction, board);
    say(&introduction, PURPOSE_WORK, "", tr("Each division is a substitution. %s"),
        proof_moral(&introduction));
    finish_part(handout, &introduction);

    struct narration cells = narration_for(handout, working, TABLE_DIGITS);
    const struct grid grid = substitutions(&cells, board);
    grid_write(handout, &grid);
    dayan_board_destroy(board);

    struct narration closing = narration_for(handout, working, WORKING_DIGITS);
    explain_conclusion(&closing, last);
    finish_part(handout, &closing);
}

static void write_table(struct handout *handout, const struct working *working,
                        enum filling filling) {
    struct narration narration = narration_for(handout, working, TABLE_DIGITS);
    const struct grid grid = system_grid(&narration, working->table, filling);
    grid_write(handout, &grid);
}

/* What has been written already, so that it is not written again. */
struct written {
    struct buffer step;
    bool drew_pictures[DAYAN_STAGE_CHECK + 1];
};

static void write_headings(struct handout *handout, const struct working *working,
                           struct written *written) {
    struct narration narration = narration_for(handout, working, WORKING_DIGITS);
    const struct heading where = working->kind->heading(&narration, working);
    if (strcmp(where.step, buffer_text(&written->step)) != 0) {
        handout->writer->heading(handout, handout->depth + 1, where.step);
        buffer_clear(&written->step);
        buffer_add(&written->step, where.step);
    }
    if (*where.row)
        handout->writer->heading(handout, handout->depth + 2, where.row);
}

static void write_table_stop(struct handout *handout, const struct working *working,
                             struct written *written) {
    const bool is_last = working_at_end(working, DAYAN_FORWARD);
    const bool has_answer = is_last && working_answer(working, DAYAN_RESIDUE);
    if (working_at_end(working, DAYAN_BACK) || has_answer)
        write_table(handout, working, has_answer ? FILLED_IN : ONLY_CONGRUENCES);

    struct narration narration =
        narration_for(handout, working, has_answer ? ALL_DIGITS : WORKING_DIGITS);
    working->kind->introduce(&narration, working);
    if (!is_last) /* the last stop gives the answer again */
        unsay(&narration, PURPOSE_ANSWER);
    finish_part(handout, &narration);
    if (!written->drew_pictures[dayan_table_stage(working->table)])
        written->drew_pictures[dayan_table_stage(working->table)] =
            write_table_pictures(handout, working);
}

static void write_board_stops(struct handout *handout, struct working *working) {
    write_boards(handout, working);
    struct narration narration = narration_for(
        handout, working, working_at_end(working, DAYAN_FORWARD) ? ALL_DIGITS : WORKING_DIGITS);
    working->kind->conclude(&narration, working);
    finish_part(handout, &narration);
}

static void write_introduction(struct handout *handout, const struct working *working) {
    struct narration narration = narration_for(handout, working, ALL_DIGITS);
    const struct problem *problem = &working->problem;
    if (handout->depth > 1)
        handout->writer->heading(
            handout, handout->depth,
            *problem->title ? problem->title
                            : phrase(&narration, tr("Problem %zu"), handout->job->current + 1));
    write_story(handout, problem->story);
    handout->writer->paragraph(handout, tr_in("the problem to solve", "Solve."),
                               working->kind->statement(&narration, working));
}

static void write_search(struct handout *handout, const struct working *working) {
    struct pool pool = {0};
    struct narration narration = working_narration(&pool, WORKING_DIGITS, working);
    write_story(handout, search_story(&narration, working, false));
    pool_clear(&pool);
}

static void write_working(struct handout *handout, struct working *working) {
    struct written written = {0};
    do {
        write_headings(handout, working, &written);
        if (working_board(working))
            write_board_stops(handout, working);
        else
            write_table_stop(handout, working, &written);
    } while (job_goes_on(handout->job) && working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    buffer_finish(&written.step);
}

/* An ending is a part of it, since it may give the answer. */
static void write_solution(struct handout *handout, struct working *working) {
    const bool has_working = shows_working(working);
    if (shows_search(working))
        write_search(handout, working);
    if (has_working)
        write_working(handout, working);
    write_story(handout, working->problem.ending);
    if (has_working && !working->table)
        write_board_pictures(handout, working);
    if (has_working && !working->table && has_algebra(working))
        write_proof(handout, working);
}

void handout_begin(struct handout *handout) {
    const struct job *job = handout->job;
    handout->depth = job->end - job->first > 1 ? 2 : 1;
    if (job->worksheet)
        write_exercises(handout);
    else if (handout->depth > 1)
        handout->writer->begin(handout, job->omits_key ? tr("Problems") : tr("Worked problems"));
}

void handout_problem(struct handout *handout, struct working *working) {
    const struct problem *problem = &working->problem;
    const bool has_key = !handout->job->omits_key;
    if (handout->job->worksheet) {
        if (has_key)
            write_worked_exercise(handout, working);
        return;
    }
    if (handout->depth == 1) /* the only problem names the document */
        handout->writer->begin(handout,
                               *problem->title ? problem->title : tr(working->kind->title));
    write_introduction(handout, working);
    if (has_key)
        write_solution(handout, working);
    else
        handout->writer->paragraph(handout, tr("Answer:"), BLANK);
}

void handout_end(struct handout *handout) {
    if (!handout->job->omits_key)
        write_story_answers(handout);
    if (handout->writer->end)
        handout->writer->end(handout);
    pool_clear(&handout->pool);
}
