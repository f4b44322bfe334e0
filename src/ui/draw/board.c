#include "ui/draw/board.h"

#include "explain/board.h"
#include "explain/drawing.h"
#include "text/ascii.h"
#include "text/language.h"
#include "ui/clock.h"
#include "ui/draw/cell.h"
#include "ui/mode.h"

#include <math.h>

enum { LONGEST_NOTE_NUMBER = 9, MOST_PASSES = 3 };

static const enum style row_styles[] = {[DAYAN_UPPER] = STYLE_UPPER, [DAYAN_LOWER] = STYLE_LOWER};

/* What is written on the board beside its numbers. */
struct marks {
    bool has_move;
    dayan_row changing;
    struct move_notes notes[2]; /* by column */
    const char *quotient[2];
};

static struct marks marks_of_move(struct voice *voice, const dayan_board *board) {
    struct marks marks = {.has_move = true, .changing = dayan_board_changed_row(board)};
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
        marks.notes[column] = explain_column(voice, board, column);
    if (dayan_board_move(board) == DAYAN_DIVISION)
        marks.quotient[0] = phrase(voice, tr("quotient %s"), num(voice, dayan_board_times(board)));
    return marks;
}

/* Only what the student has already worked out. */
static struct marks marks_of_question(struct voice *voice, const dayan_board *board,
                                      const struct practice *practice) {
    struct marks marks = {.has_move = true, .changing = dayan_board_next_run(board, NULL)};
    const dayan_column asked = practice->topic == TOPIC_RIGHT ? DAYAN_RIGHT : DAYAN_LEFT;
    marks.notes[DAYAN_LEFT].amount[0] = marks.notes[DAYAN_RIGHT].amount[0] =
        times_note(voice, practice->times);
    marks.notes[asked].change[0] = tr("(next: ?)");
    marks.notes[asked].change[1] = "(?)";
    if (asked == DAYAN_LEFT) {
        const char *found = num(voice, ask_move(voice, board, TOPIC_RIGHT, practice->times).value);
        marks.notes[DAYAN_RIGHT].change[0] = phrase(voice, tr("(next: %s)"), found);
        marks.notes[DAYAN_RIGHT].change[1] = phrase(voice, "(%s)", found);
    }
    return marks;
}

static struct marks marks_of(struct frame *frame, const dayan_board *board) {
    struct voice voice = frame_voice(frame, LONGEST_NOTE_NUMBER);
    if (move_under_way(frame->app))
        return marks_of_question(&voice, board, move_under_way(frame->app));
    if (revealed(frame->app).move && dayan_board_move(board) != DAYAN_NO_MOVE)
        return marks_of_move(&voice, board);
    return (struct marks){0};
}

static void draw_lines(struct pane pane) {
    const int right = pane.width - 1;
    const int foot = pane.height - 1;
    for (int y = 0; y <= foot; y++) {
        const bool is_rule = y == 0 || 2 * y == foot || y == foot;
        for (int x = 0; x <= right; x++) {
            const bool is_post = x == 0 || 2 * x == right || x == right;
            const unsigned across = (x > 0 ? SIDE_LEFT : 0U) | (x < right ? SIDE_RIGHT : 0U);
            const unsigned down = (y > 0 ? SIDE_UP : 0U) | (y < foot ? SIDE_DOWN : 0U);
            const unsigned sides = (is_rule ? across : 0) | (is_post ? down : 0);
            if (sides)
                pane_put(pane, x, y, STYLE_QUIET,
                         line_glyph(LINE_FRAME, sides, pane.canvas->ascii));
        }
    }
}

static void draw_on_rule(struct pane strip, int y, enum style style, const char *text) {
    if (*text)
        pane_put(strip, (strip.width - pane_measure(strip, text) - 2) / 2, y, style,
                 pool_format(&strip.canvas->pool, " %s ", text));
}

/* Qin's names stand on the outer rules; without them, his quotient lies above the right column. */
static void draw_rule_words(struct frame *frame, struct pane strip, const struct marks *marks,
                            dayan_column column) {
    const struct app *app = frame->app;
    const int room = strip.width - 2;
    for (dayan_row row = DAYAN_UPPER; app->shows_qin_names && row <= DAYAN_LOWER; row++) {
        const char *name =
            qin_cell_name(working_board(&app->working), row, column, revealed(app).entry);
        const char *const forms[2] = {name, text_without_glosses(frame->pool, name)};
        draw_on_rule(strip, row == DAYAN_UPPER ? 0 : strip.height - 1, STYLE_PLAIN,
                     fitting_form(strip, forms, room));
    }
    if (!app->shows_qin_names && column == DAYAN_RIGHT)
        draw_on_rule(strip, 0, STYLE_PLAIN, fitting_form(strip, marks->quotient, room));
    if (!marks->has_move)
        return;
    const char *arrow = pane_glyph(strip, marks->changing == DAYAN_UPPER ? GLYPH_UP : GLYPH_DOWN);
    const char *amount = fitting_form(strip, marks->notes[column].amount, room - 2);
    draw_on_rule(strip, strip.height / 2, row_styles[acting_row(marks->changing)],
                 *amount ? pool_format(frame->pool, "%s %s", arrow, amount) : arrow);
}

static struct cell_place place_of(struct pane strip, struct board_size size, dayan_row row) {
    const int down = (strip.height - FRAME_LINES) / 2;
    return (struct cell_place){
        pane_part(strip, 0, row == DAYAN_UPPER ? 1 : down + 2, strip.width, down), size, 0,
        row_styles[row]};
}

/* The changing cell after so many of the passes that stand for its subtractions. */
static mpz_srcptr after_passes(struct pool *pool, const dayan_board *board, dayan_column column,
                               int done, int passes) {
    mpz_srcptr times =
        divided(pool, multiplied(pool, dayan_board_times(board), from_long(pool, done)),
                from_long(pool, passes));
    mpz_srcptr amount = multiplied(
        pool, times, dayan_board_cell(board, acting_row(dayan_board_changed_row(board)), column));
    return (column == DAYAN_LEFT ? plus : minus)(pool, dayan_board_before(board, column), amount);
}

/* A copy of the acting number crosses over, a few times for a division; then the rods change. */
static void draw_change(struct frame *frame, struct pane strip, struct board_size size,
                        dayan_column column, double part) {
    const double crossed = 0.6;
    const dayan_board *board = working_board(&frame->app->working);
    const dayan_row row = dayan_board_changed_row(board);
    const int passes = mpz_cmp_si(dayan_board_times(board), MOST_PASSES) > 0
                           ? MOST_PASSES
                           : (int)mpz_get_si(dayan_board_times(board));
    const double crossings = passes * part / crossed;
    const int done = smaller((int)crossings, passes - 1);
    const struct cell_place place = place_of(strip, size, row);
    draw_changing_cell(place, after_passes(frame->pool, board, column, done, passes),
                       dayan_board_cell(board, row, column),
                       fmax(0, (part - crossed) / (1 - crossed)));
    if (part == 0 || crossings > passes)
        return;
    struct cell_place copy = place_of(strip, size, acting_row(row));
    copy.shift = (int)lround((place.pane.y - copy.pane.y) * eased(crossings - done, 0, 0.9));
    draw_travelling_copy(copy, dayan_board_cell(board, acting_row(row), column),
                         column == DAYAN_LEFT ? "+" : "−");
    pane_clear(copy.pane); /* it comes out from behind the acting cell, which is drawn next */
}

static enum style style_of(const struct app *app, dayan_row row, dayan_column column) {
    const dayan_board *board = working_board(&app->working);
    const bool has_found_one = revealed(app).entry && dayan_board_at_end(board, DAYAN_FORWARD) &&
                               is_one(problem_number(board, DAYAN_GCD));
    return has_found_one && row == DAYAN_UPPER && column == DAYAN_LEFT ? STYLE_RESULT
                                                                       : row_styles[row];
}

void draw_board(struct frame *frame, struct pane pane, struct board_size size) {
    static const char *const no_notes[2] = {NULL, NULL};
    const dayan_board *board = working_board(&frame->app->working);
    const struct marks marks = marks_of(frame, board);
    const int across = (pane.width - FRAME_LINES) / 2;
    draw_lines(pane);
    frame->is_cut |= !size.is_whole;
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
        const struct pane strip =
            pane_part(pane, column == DAYAN_LEFT ? 1 : across + 2, 0, across, pane.height);
        const double part = column_progress(column, motion_progress(frame->app));
        draw_rule_words(frame, strip, &marks, column);
        if (part < 1)
            draw_change(frame, strip, size, column, part);
        for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
            struct cell_place place = place_of(strip, size, row);
            place.style = style_of(frame->app, row, column);
            if (row != marks.changing || part == 1)
                draw_cell(place, dayan_board_cell(board, row, column),
                          row == marks.changing ? marks.notes[column].change : no_notes);
        }
    }
}
