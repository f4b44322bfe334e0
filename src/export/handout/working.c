#include "export/handout/working.h"

#include "explain/board/proof.h"
#include "explain/system/table.h"
#include "explain/textbook/words.h"
#include "export/handout/figures.h"
#include "export/handout/limits.h"
#include "export/handout/lines.h"
#include "export/handout/pictures.h"

#include <string.h>

/* What a document can have explained: these, and each stage of a system, by its own bit. */
enum {
    MOVES_EXPLAINED = 2U << DAYAN_STAGE_CHECK,
    SQUARES_EXPLAINED = MOVES_EXPLAINED << 1,
    INVERSE_EXPLAINED = MOVES_EXPLAINED << 2,
    SIGNS_EXPLAINED = MOVES_EXPLAINED << 3,
};

/* Returns those of the matters that are new to the document, which is then to explain them. */
static unsigned take_up(struct handout *handout, unsigned matters) {
    matters &= ~handout->explained;
    handout->explained |= matters;
    return matters;
}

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
    return (struct grid){rows, PROOF_COLUMNS, cells, .is_number = is_number};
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

static void write_conclusion(struct handout *handout, const struct working *working) {
    struct narration narration = narration_for(
        handout, working, working_at_end(working, DAYAN_FORWARD) ? ALL_DIGITS : WORKING_DIGITS);
    working->kind->conclude(&narration, working);
    finish_part(handout, &narration);
}

/* Only what is particular to this board: a pair's goal, and a number that stands in for another. */
static void write_short_opening(struct handout *handout, const struct working *working) {
    struct narration goal = narration_for(handout, working, WORKING_DIGITS);
    struct narration notes = narration_for(handout, working, WORKING_DIGITS);
    if (working->kind->wants_pair)
        working->kind->introduce(&goal, working);
    if (working->is_textbook)
        explain_stand_in(&notes, &working->euclid);
    else
        explain_move(&notes, working_board(working));
    unsay(&notes, PURPOSE_DETAIL);
    unsay(&notes, PURPOSE_REASON);
    write_remarks(handout, &goal);
    finish_part(handout, &notes);
}

/* Boards that are too many or too wide for squares are set one by one, which folds them. */
static void write_squares(struct handout *handout, struct working *working) {
    enum { MOST_SQUARES = 60 };
    const dayan_board *board = working_board(working);
    if (cell_digits(board) > MOST_SQUARE_DIGITS ||
        mpz_cmp_ui(dayan_board_last_index(board), MOST_SQUARES) >= 0) {
        write_boards(handout, working);
        return;
    }
    write_short_opening(handout, working);
    struct narration narration = narration_for(handout, working, ALL_DIGITS);
    const struct squares squares = squares_of(&narration, working, true);
    handout->writer->squares(handout, &squares);
}

/* A small multiplier needs no lines: the next stop gives it, and shows that it works. */
static void write_short_board(struct handout *handout, struct working *working) {
    enum { MOST_BY_TRIAL = 30 };
    const bool seeks_multiplier = dayan_table_stage(working->table) == DAYAN_STAGE_MULTIPLIER_BOARD;
    if (!working->is_textbook) {
        write_squares(handout, working);
    } else if (seeks_multiplier &&
               mpz_cmp_ui(euclid_figure(&working->euclid, DAYAN_BOARD_B), MOST_BY_TRIAL) <= 0) {
        working_advance(working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    } else {
        struct narration narration = narration_for(handout, working, WORKING_DIGITS);
        const char *row = working->kind->heading(&narration, working).row;
        if (*row)
            handout->writer->paragraph(handout, row, "");
        write_short_opening(handout, working);
        write_lines(handout, working,
                    working->euclid.stops[PART_SIGNS] && take_up(handout, SIGNS_EXPLAINED));
    }
    if (!seeks_multiplier)
        write_conclusion(handout, working);
}

/* Whether a stop says more than the table's columns do. */
static bool adds_to_table(const struct working *working) {
    const size_t row = dayan_table_row(working->table);
    switch (dayan_table_stage(working->table)) {
    case DAYAN_STAGE_AGREEMENT:
    case DAYAN_STAGE_PRODUCT:
    case DAYAN_STAGE_SUM:
    case DAYAN_STAGE_ANSWER:
        return true;
    case DAYAN_STAGE_FIXED_MODULUS:
        return !equal(dayan_system_term(working->system, row, DAYAN_MODULUS),
                      dayan_system_term(working->system, row, DAYAN_FIXED_MODULUS));
    case DAYAN_STAGE_MULTIPLIER:
        return working->is_textbook;
    default:
        return working_at_end(working, DAYAN_FORWARD);
    }
}

static void write_short_stop(struct handout *handout, const struct working *working) {
    const bool is_last = working_at_end(working, DAYAN_FORWARD);
    const bool is_product = dayan_table_stage(working->table) == DAYAN_STAGE_PRODUCT;
    struct narration narration =
        narration_for(handout, working, is_last ? ALL_DIGITS : WORKING_DIGITS);
    working->kind->introduce(&narration, working);
    unsay(&narration, PURPOSE_REASON);
    if (!is_last) {
        unsay(&narration, PURPOSE_ANSWER);
        unsay(&narration, PURPOSE_DETAIL);
    }
    if (is_product && working->is_textbook)
        say_also(&narration,
                 tr("Row k has the remainder aₖ and the modulus mₖ. Mₖ is %s ÷ mₖ, and yₖ is its "
                    "inverse modulo mₖ. The Chinese remainder theorem says to add the terms aₖ × "
                    "Mₖ × yₖ."),
                 total_name(&narration, DAYAN_STAGE_PRODUCT));
    finish_part(handout, &narration);
    if (is_product)
        write_table(handout, working, WITHOUT_CHECK);
}

void write_short_working(struct handout *handout, struct working *working) {
    do {
        if (working_board(working))
            write_short_board(handout, working);
        else if (adds_to_table(working))
            write_short_stop(handout, working);
    } while (job_goes_on(handout->job) && working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
}

static unsigned matters_of(const struct working *working) {
    unsigned matters = 0;
    for (dayan_stage stage = 0; working->table && stage <= DAYAN_STAGE_CHECK; stage++)
        matters |= table_has_stage(working->table, stage) ? 1U << stage : 0;
    bool has_moves = dayan_congruence_divisions(dayan_board_congruence(working->lone_board)) > 0;
    for (size_t row = 0; working->table && row < working->problem.count; row++)
        has_moves |= needs_board(working->system, row);
    return matters | (has_moves ? MOVES_EXPLAINED : 0);
}

void write_working(struct handout *handout, struct working *working) {
    const bool knows_moves = handout->explained & MOVES_EXPLAINED;
    if (working->is_textbook || (!take_up(handout, matters_of(working)) && knows_moves)) {
        write_short_working(handout, working);
        return;
    }
    struct written written = {0};
    do {
        write_headings(handout, working, &written);
        if (working_board(working)) {
            (knows_moves ? write_squares : write_boards)(handout, working);
            write_conclusion(handout, working);
        } else {
            write_table_stop(handout, working, &written);
        }
    } while (job_goes_on(handout->job) && working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    buffer_finish(&written.step);
}

void write_why(struct handout *handout, struct working *working) {
    const unsigned matters =
        SQUARES_EXPLAINED | (working->kind->has_no_unknown ? 0 : INVERSE_EXPLAINED);
    if (working->table || working->is_textbook ||
        (!take_up(handout, matters) && !working->problem.opening.shows_why))
        return;
    write_board_pictures(handout, working);
    if (has_algebra(working))
        write_proof(handout, working);
}
