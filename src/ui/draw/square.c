#include "ui/draw/square.h"

#include "base/memory.h"
#include "explain/board.h"
#include "text/unicode.h"
#include "ui/mode.h"

enum { FRAME_LINES = 3, ROOMY_CELL = 21, LONGEST_NOTE_NUMBER = 9 };

/* From the largest down. */
static const struct look {
    enum rod_size rods;
    int digit_scale;
} looks[] = {
    {RODS_GIANT, 3},    {RODS_HUGE, 2},     {RODS_LARGE, 2},    {RODS_LARGE, 1},
    {RODS_STANDARD, 2}, {RODS_STANDARD, 1}, {RODS_STANDARD, 0}, {RODS_NARROW, 0},
    {RODS_LOW, 0},      {RODS_NONE, 2},     {RODS_NONE, 1},     {RODS_NONE, 0},
};

static int padding_of(int digit_scale) {
    return 1 + digit_scale;
}

/* Large digits have the note on a line of its own, between them and the rods. */
static int cell_height(struct look look) {
    return rods_height(look.rods) + digits_height(look.digit_scale) + (look.digit_scale > 0) +
           (look.digit_scale > 1 && look.rods >= RODS_HUGE);
}

struct square square_fitting(const dayan_board *board, int width, int height, bool ascii) {
    const int digits = (int)cell_digits(board);
    const int room = (width - FRAME_LINES) / 2;
    const struct look *look = looks;
    int needed = 0;
    for (;; look++) {
        needed = larger(rods_width(look->rods, digits), digits_width(look->digit_scale, digits)) +
                 2 * padding_of(look->digit_scale);
        const bool can_draw = !ascii || (rods_suit_ascii(look->rods) && look->digit_scale % 2 == 0);
        if (look == &looks[COUNT_OF(looks) - 1] ||
            (can_draw && needed <= room && 2 * cell_height(*look) + FRAME_LINES <= height))
            break;
    }
    int rows = cell_height(*look);
    if (rows == 1 && height >= 2 * 3 + FRAME_LINES)
        rows = 3;
    return (struct square){.rods = look->rods,
                           .digit_scale = look->digit_scale,
                           .width = 2 * smaller(room, larger(needed, ROOMY_CELL)) + FRAME_LINES,
                           .height = 2 * rows + FRAME_LINES,
                           .digits = digits,
                           .is_whole = needed <= room};
}

/* What is written on the board beside its numbers. */
struct marks {
    bool has_move;
    dayan_row changing;
    struct move_notes notes[2]; /* by column */
    enum style styles[2][2];
};

static void mark_rows(struct marks *marks, dayan_row changing) {
    marks->has_move = true;
    marks->changing = changing;
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
        marks->styles[changing][column] = STYLE_CHANGED;
        marks->styles[acting_row(changing)][column] = STYLE_ACTING;
    }
}

static void mark_move(struct voice *voice, struct marks *marks, const dayan_board *board) {
    mark_rows(marks, dayan_board_changed_row(board));
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
        marks->notes[column] = explain_column(voice, board, column);
}

/* Only what the student has already worked out. */
static void mark_question(struct voice *voice, struct marks *marks, const dayan_board *board,
                          const struct practice *practice) {
    const dayan_column asked = practice->topic == TOPIC_RIGHT ? DAYAN_RIGHT : DAYAN_LEFT;
    mark_rows(marks, dayan_board_next_run(board, pool_number(voice->pool)));
    marks->notes[DAYAN_LEFT].amount[0] = marks->notes[DAYAN_RIGHT].amount[0] =
        times_note(voice, practice->times);
    marks->notes[asked].change[0] = "(next: ?)";
    marks->notes[asked].change[1] = "(?)";
    if (asked == DAYAN_LEFT) {
        const char *found = num(voice, ask_move(voice, board, TOPIC_RIGHT, practice->times).value);
        marks->notes[DAYAN_RIGHT].change[0] = phrase(voice, "(next: %s)", found);
        marks->notes[DAYAN_RIGHT].change[1] = phrase(voice, "(%s)", found);
    }
}

static struct marks marks_of(struct frame *frame, const dayan_board *board) {
    const struct app *app = frame->app;
    struct marks marks = {.styles = {{STYLE_STRONG, STYLE_STRONG}, {STYLE_STRONG, STYLE_STRONG}}};
    struct voice voice = frame_voice(frame, LONGEST_NOTE_NUMBER);
    if (revealed(app).move && dayan_board_move(board) != DAYAN_NO_MOVE)
        mark_move(&voice, &marks, board);
    if (move_under_way(app))
        mark_question(&voice, &marks, board, move_under_way(app));
    if (revealed(app).entry && dayan_board_at_end(board, DAYAN_FORWARD) &&
        is_one(problem_number(board, DAYAN_GCD)))
        marks.styles[DAYAN_UPPER][DAYAN_LEFT] = STYLE_RESULT;
    return marks;
}

/* The longer form if it fits, or the shorter, or "". */
static const char *fitting_form(struct pane pane, const char *const forms[2], int room) {
    for (int form = 0; form < 2; form++) {
        if (forms[form] && pane_measure(pane, forms[form]) <= room)
            return forms[form];
    }
    return "";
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

static void draw_on_rule(struct frame *frame, struct pane rule, enum style style,
                         const char *text) {
    const int width = pane_measure(rule, text) + 2;
    if (*text && width <= rule.width)
        pane_put(rule, (rule.width - width) / 2, 0, style, pool_format(frame->pool, " %s ", text));
}

static void draw_cell(struct frame *frame, struct pane pane, struct square square,
                      mpz_srcptr number, enum style style, const char *const notes[2]) {
    const int padding = padding_of(square.digit_scale);
    pane = pane_part(pane, padding, 0, pane.width - 2 * padding, pane.height);
    const int most = pane.width - (pane_measure(pane, "…") - 1);
    const bool is_whole = has_at_most_digits(number, (size_t)pane.width);
    const char *digits = number_text(frame->pool, number, is_whole ? ALL_DIGITS : (size_t)most);

    const bool is_roomy = square.rods == RODS_NONE && square.digit_scale == 0 && pane.height > 1;
    const int digits_top = is_roomy ? 1 : pane.height - digits_height(square.digit_scale);
    const int rods_top = square.rods >= RODS_HUGE;
    draw_rods(pane_part(pane, 0, rods_top, pane.width, pane.height), square.rods, style, digits);
    draw_digits(pane_part(pane, 0, digits_top, pane.width, pane.height), square.digit_scale, style,
                digits);
    if (!is_whole && is_roomy) {
        const char *length = pool_format(frame->pool, "%zu digits", digit_count(number));
        if (text_width(length) <= pane.width)
            pane_put(pane, pane.width - text_width(length), 2, STYLE_QUIET, length);
    }

    /* The note leads up to the number, or stands over it if there is a line to spare. */
    int room = pane.width - digits_width(square.digit_scale, pane_measure(pane, digits)) - padding;
    int y = digits_top + digits_height(square.digit_scale) / 2;
    if ((is_roomy || square.digit_scale > 0) && fitting_form(pane, notes, room) != notes[0]) {
        room = pane.width;
        y = digits_top - 1;
    }
    const char *note = fitting_form(pane, notes, room);
    pane_put(pane, room - pane_measure(pane, note), y, STYLE_PLAIN, note);
}

void draw_square(struct frame *frame, struct pane pane, struct square square,
                 const dayan_board *board) {
    static const char *const no_notes[2] = {NULL, NULL};
    const struct marks marks = marks_of(frame, board);
    const int across = (square.width - FRAME_LINES) / 2;
    const int down = (square.height - FRAME_LINES) / 2;
    pane = pane_part(pane, 0, 0, square.width, square.height);
    draw_lines(pane);
    if (!square.is_whole)
        frame->is_cut = true;

    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
        const struct pane strip =
            pane_part(pane, column == DAYAN_LEFT ? 1 : across + 2, 0, across, pane.height);
        for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
            const bool is_upper = row == DAYAN_UPPER;
            draw_cell(frame, pane_part(strip, 0, is_upper ? 1 : down + 2, across, down), square,
                      dayan_board_cell(board, row, column), marks.styles[row][column],
                      row == marks.changing ? marks.notes[column].change : no_notes);
            if (!frame->app->shows_qin_names)
                continue;
            const char *name = qin_cell_name(board, row, column, revealed(frame->app).entry);
            const char *const forms[2] = {name, text_without_glosses(frame->pool, name)};
            draw_on_rule(frame, pane_part(strip, 0, is_upper ? 0 : pane.height - 1, across, 1),
                         STYLE_PLAIN, fitting_form(pane, forms, across - 2));
        }
        if (!marks.has_move)
            continue;
        const char *arrow = pane_glyph(pane, marks.changing == DAYAN_UPPER ? GLYPH_UP : GLYPH_DOWN);
        const char *amount = fitting_form(pane, marks.notes[column].amount, across - 4);
        draw_on_rule(frame, pane_part(strip, 0, down + 1, across, 1), STYLE_ACTING,
                     *amount ? pool_format(frame->pool, "%s %s", arrow, amount) : arrow);
    }
}
