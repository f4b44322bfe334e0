#include "view/working/board.h"

#include "explain/board/animation.h"
#include "state/motion.h"
#include "text/ascii.h"

#include <math.h>

enum { LONGEST_ANNOTATED = 9 };

static const enum style row_styles[] = {[DAYAN_UPPER] = STYLE_UPPER, [DAYAN_LOWER] = STYLE_LOWER};

static struct number_view number_of(struct pool *pool, mpz_srcptr number, struct cell_room room) {
    const bool is_whole = has_at_most_digits(number, room.whole);
    struct number_view view =
        still_number(number_text(pool, number, is_whole ? ALL_DIGITS : room.cut));
    view.length = is_whole ? 0 : digit_count(number);
    return view;
}

static void set_numbers(struct board_view *view, struct pool *pool, const struct app *app,
                        struct cell_room room) {
    const dayan_board *board = working_board(&app->working);
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
        for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
            const struct number_view number =
                number_of(pool, dayan_board_cell(board, row, column), room);
            view->columns[column].cells[row] = (struct cell_view){.number = number,
                                                                  .name = cell_name(row, column),
                                                                  .final_digits = number.digits,
                                                                  .style = row_styles[row]};
        }
    }
    const bool has_found_one = revealed(app).entry && !app->working.is_textbook &&
                               dayan_board_at_end(board, DAYAN_FORWARD) &&
                               is_one(problem_number(board, DAYAN_GCD));
    if (has_found_one)
        view->columns[DAYAN_LEFT].cells[DAYAN_UPPER].style = STYLE_RESULT;
}

static void set_direction(struct board_view *view, dayan_row changing) {
    view->acting_row = (int)acting_row(changing);
    view->acting_style = row_styles[acting_row(changing)];
}

static void annotate_move(struct board_view *view, struct narration *narration,
                          const dayan_board *board) {
    const dayan_row row = dayan_board_changed_row(board);
    set_direction(view, row);
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
        const struct move_arithmetic arithmetic = explain_column(narration, board, column);
        view->columns[column].amount =
            (struct text_forms){arithmetic.amount[0], arithmetic.amount[1]};
        view->columns[column].cells[row].annotation =
            (struct text_forms){arithmetic.change[0], arithmetic.change[1]};
    }
    if (dayan_board_move(board) == DAYAN_DIVISION)
        view->columns[DAYAN_RIGHT].above.full =
            phrase(narration, tr("quotient %s"), num(narration, dayan_board_times(board)));
}

/* Only what the student has already worked out. */
static void annotate_question(struct board_view *view, struct narration *narration,
                              const dayan_board *board, const struct practice *practice) {
    const dayan_row row = dayan_board_next_run(board, NULL);
    struct column_view *left = &view->columns[DAYAN_LEFT];
    struct column_view *right = &view->columns[DAYAN_RIGHT];
    const struct text_forms asked = {tr("(next: ?)"), "(?)"};
    set_direction(view, row);
    left->amount.full = right->amount.full = times_text(narration, practice->times);
    if (practice->topic == TOPIC_RIGHT) {
        right->cells[row].annotation = asked;
        return;
    }
    const char *found =
        num(narration, ask_move(narration, board, TOPIC_RIGHT, practice->times).value);
    left->cells[row].annotation = asked;
    right->cells[row].annotation = (struct text_forms){phrase(narration, tr("(next: %s)"), found),
                                                       phrase(narration, "(%s)", found)};
}

/* The larger number is on its way, to a cell that cannot spare it. */
static void annotate_refusal(struct board_view *view, struct narration *narration,
                             const dayan_board *board) {
    const dayan_row larger = dayan_board_next_run(board, NULL);
    struct column_view *right = &view->columns[DAYAN_RIGHT];
    set_direction(view, acting_row(larger));
    view->acting_style = right->cells[acting_row(larger)].style = STYLE_FAILURE;
    right->amount.full = phrase(narration, tr("take %s?"),
                                num(narration, dayan_board_cell(board, larger, DAYAN_RIGHT)));
    right->cells[acting_row(larger)].annotation =
        (struct text_forms){tr("there are only"), tr("only")};
}

static struct text_forms qin_name(struct pool *pool, const struct app *app, dayan_row row,
                                  dayan_column column) {
    const char *name =
        qin_cell_name(working_board(&app->working), row, column, revealed(app).entry);
    return (struct text_forms){name, text_without_glosses(pool, name)};
}

static mpz_srcptr changing_cell_after(struct pool *pool, const dayan_board *board,
                                      dayan_column column, mpz_srcptr times) {
    mpz_srcptr amount = multiplied(
        pool, times, dayan_board_cell(board, acting_row(dayan_board_changed_row(board)), column));
    return (column == DAYAN_LEFT ? plus : minus)(pool, dayan_board_before(board, column), amount);
}

static const char *sign_of_pass(struct pool *pool, dayan_column column, mpz_srcptr times) {
    const char *sign = column == DAYAN_LEFT ? "+" : "−";
    return is_one(times)
               ? sign
               : pool_format(pool, "%s %s ×", sign, number_text(pool, times, LONGEST_ANNOTATED));
}

static void set_in_motion(struct column_view *view, struct pool *pool, const dayan_board *board,
                          dayan_column column, struct column_in_motion motion,
                          struct cell_room room) {
    const dayan_row row = dayan_board_changed_row(board);
    const struct number_view old =
        number_of(pool, changing_cell_after(pool, board, column, motion.made), room);
    struct cell_view *cell = &view->cells[row];
    const struct number_view result = cell->number;
    cell->number = motion.shows_result ? result : old;
    cell->number.other_digits = motion.shows_result ? old.digits : result.digits;
    cell->number.lift = 1 - fabs(2 * motion.change - 1);
    cell->style = row_styles[row];
    cell->awaits_result = motion.change > 0 && !motion.shows_result;
    if (motion.change == 0)
        cell->annotation = (struct text_forms){0};
    if (motion.carried)
        view->copy = (struct copy_view){sign_of_pass(pool, column, motion.carried),
                                        view->cells[acting_row(row)].number, motion.way};
}

bool column_has_moved(const struct app *app, int column, double since) {
    return column == DAYAN_RIGHT ? since < RIGHT_COLUMN_DONE
                                 : since == 0 || motion_progress(app) > RIGHT_COLUMN_DONE;
}

struct board_view view_board(struct pool *pool, const struct app *app, struct cell_room room) {
    const dayan_board *board = working_board(&app->working);
    const enum topic topic = app->practice.topic;
    struct narration narration = working_narration(pool, LONGEST_ANNOTATED, &app->working);
    struct board_view view = {.takes_rows = app_context(app) & ON_ROWS};
    set_numbers(&view, pool, app, room);
    if (mode_of(app) == MODE_ASKING && (topic == TOPIC_RIGHT || topic == TOPIC_LEFT))
        annotate_question(&view, &narration, board, &app->practice);
    else if (app->attempt.took_larger)
        annotate_refusal(&view, &narration, board);
    else if (revealed(app).move && dayan_board_move(board) != DAYAN_NO_MOVE &&
             (!app->working.is_textbook || euclid_moves_board(&app->working.euclid)))
        annotate_move(&view, &narration, board);
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
        const struct column_in_motion motion =
            column_in_motion(pool, board, column, motion_progress(app));
        if (!motion.is_done)
            set_in_motion(&view.columns[column], pool, board, column, motion, room);
        if (app->preferences.shows_qin_names) {
            view.columns[column].above = qin_name(pool, app, DAYAN_UPPER, column);
            view.columns[column].below = qin_name(pool, app, DAYAN_LOWER, column);
        }
    }
    return view;
}
