/* Why the board works. A hop goes a places round a ring of b. The upper row says that so many hops
 * land so far past 0, and the lower row that so many land so far short of it. */
#include "explain/board/animation.h"
#include "explain/pictures/picture.h"
#include "explain/shapes/dial.h"
#include "text/unicode.h"

#include <math.h>
#include <stdlib.h>

enum { RULER_HEIGHT = 3 * LINE_HEIGHT, LEAST_RADIUS = 3 };

static const enum ink inks[] = {[DAYAN_UPPER] = INK_UPPER, [DAYAN_LOWER] = INK_LOWER};

static mpz_srcptr hops_of(const dayan_board *board, dayan_row row) {
    return dayan_board_cell(board, row, DAYAN_LEFT);
}

static mpz_srcptr miss_of(const dayan_board *board, dayan_row row) {
    return dayan_board_cell(board, row, DAYAN_RIGHT);
}

/* A row's miss as a part of `whole`, once `part` of the move is made. */
static double moving_miss(const dayan_board *board, dayan_row row, mpz_srcptr whole, double part) {
    const double now = ratio(miss_of(board, row), whole);
    if (row != dayan_board_changed_row(board))
        return now;
    return between(now, ratio(dayan_board_before(board, DAYAN_RIGHT), whole), 1 - part);
}

static void add_trip_labels(struct drawing *drawing, const dayan_board *board, dayan_row row,
                            double y) {
    struct narration *narration = drawing->narration;
    mpz_srcptr hops = cell_in_motion(board, row, DAYAN_LEFT, drawing->progress);
    const char *miss = num(narration, cell_in_motion(board, row, DAYAN_RIGHT, drawing->progress));
    const double x = row == DAYAN_UPPER ? drawing->width : 0;
    const enum anchor anchor = row == DAYAN_UPPER ? ANCHOR_END : ANCHOR_START;
    add_label(drawing, inks[row], (struct point){x, y}, anchor,
              phrase(narration, plural(hops, "%s hop", "%s hops"), num(narration, hops)));
    add_label(drawing, inks[row], (struct point){x, y + LINE_HEIGHT}, anchor,
              phrase(narration, row == DAYAN_UPPER ? tr("%s past") : tr("%s short"), miss));
}

/* The stretch between the marks, magnified. A mark slides first, and then the scale follows it. */
static void add_ruler(struct drawing *drawing, const dayan_board *board, double y) {
    struct pool *pool = drawing->narration->pool;
    const double slide = eased(drawing->progress, 0.05, RIGHT_COLUMN_DONE);
    const double zoom = eased(drawing->progress, RIGHT_COLUMN_DONE, 1);
    mpz_srcptr span = plus(pool, miss_of(board, DAYAN_UPPER), miss_of(board, DAYAN_LOWER));
    const double past = moving_miss(board, DAYAN_UPPER, span, zoom);
    const double short_of = moving_miss(board, DAYAN_LOWER, span, zoom);
    /* Both ends keep a column clear of 0, however lopsided the misses are. */
    const double scale = (drawing->width - 3) / (past + short_of);
    const struct point zero = {1.5 + scale * short_of, y};
    const struct point ends[] = {
        [DAYAN_UPPER] = {zero.x + 1 + scale * moving_miss(board, DAYAN_UPPER, span, slide), y},
        [DAYAN_LOWER] = {zero.x - 1 - scale * moving_miss(board, DAYAN_LOWER, span, slide), y}};
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        add_span(drawing, SHAPE_BAR, inks[row],
                 (struct point){zero.x + (row == DAYAN_UPPER ? 1 : -1), y}, ends[row]);
        add_mark(drawing, inks[row], ends[row]);
        add_trip_labels(drawing, board, row, y + LINE_HEIGHT);
    }
    add_label(drawing, INK_PLAIN, zero, ANCHOR_MIDDLE, "0");
}

/* The first UL + LL landings, which cut the ring into gaps of the two right numbers. */
static void add_landings(struct drawing *drawing, struct dial dial, const dayan_board *board) {
    struct pool *pool = drawing->narration->pool;
    mpz_srcptr count = plus(pool, cell_in_motion(board, DAYAN_UPPER, DAYAN_LEFT, drawing->progress),
                            cell_in_motion(board, DAYAN_LOWER, DAYAN_LEFT, drawing->progress));
    for (long hop = 1; mpz_cmp_si(count, hop) > 0; hop++)
        add_dial_mark(drawing, dial, INK_PLAIN,
                      multiplied(pool, from_long(pool, hop), problem_number(board, DAYAN_BOARD_A)));
}

static void add_legend(struct drawing *drawing, struct dial dial, const dayan_board *board) {
    struct narration *narration = drawing->narration;
    const char *const lines[] = {
        phrase(narration, plural(dial.modulus, "%s place", "%s places"),
               num(narration, dial.modulus)),
        phrase(narration, tr("hop %s"), num(narration, problem_number(board, DAYAN_BOARD_A))),
        phrase(narration, tr("aim at %s"), num(narration, aim_of(narration->pool, board)))};
    for (int line = -1; line <= 1; line++) {
        const char *text = lines[line + 1];
        if (hypot(text_width(text) / 2.0, 1 + LINE_HEIGHT * abs(line)) + 1 < dial.radius)
            add_label(drawing, line == 1 ? INK_GOAL : INK_FAINT,
                      (struct point){dial.centre.x, dial.centre.y + line * LINE_HEIGHT},
                      ANCHOR_MIDDLE, text);
    }
}

static void add_ring(struct drawing *drawing, struct dial dial, const dayan_board *board) {
    struct pool *pool = drawing->narration->pool;
    const double slide = eased(drawing->progress, 0.05, RIGHT_COLUMN_DONE);
    const double least_turn = 1e-9; /* so that each mark stays on its own side of 0 */
    const double short_of = moving_miss(board, DAYAN_LOWER, dial.modulus, slide);
    const double past = moving_miss(board, DAYAN_UPPER, dial.modulus, slide);
    /* Taking whole turns away leaves the mark where it is. */
    const double upper = mpz_sgn(hops_of(board, DAYAN_LOWER))
                             ? past
                             : dial_turns(pool, dial, miss_of(board, DAYAN_UPPER));
    add_dial(drawing, dial);
    add_dial_arc(drawing, dial, INK_LOWER, -short_of, short_of);
    add_dial_arc(drawing, dial, INK_UPPER, 0, upper);
    if (past > 1) /* the whole turns that are still to be taken away */
        add_dial_arc(drawing, (struct dial){.centre = dial.centre, .radius = dial.radius - 1.5},
                     INK_UPPER, 0, 1);
    if (dial_has_ticks(dial))
        add_landings(drawing, dial, board);
    if (!is_one(problem_number(board, DAYAN_GIVEN_C)) || dial_has_ticks(dial))
        add_dial_mark(drawing, dial, INK_GOAL, problem_number(board, DAYAN_GIVEN_C));
    add_mark(drawing, INK_LOWER, point_on(dial.centre, dial.radius, -fmax(short_of, least_turn)));
    add_mark(drawing, INK_UPPER, point_on(dial.centre, dial.radius, fmax(upper, least_turn)));
}

static void draw(struct drawing *drawing, const struct working *working) {
    const dayan_board *board = working_board(working);
    struct dial dial = {.modulus = problem_number(board, DAYAN_BOARD_B)};
    const int room = drawing->height - RULER_HEIGHT - DIAL_MARGIN;
    dial.radius = fmin((room - 1) / 2.0, drawing->width / 2.0 - 1);
    dial.has_margin =
        dial_has_numbers(dial) || (dial_has_ticks(dial) && dial.radius > 3 * LEAST_RADIUS);
    if (dial.has_margin)
        dial.radius = fmin((room - DIAL_MARGIN) / 2.0, drawing->width / 2.0 - 1 - DIAL_MARGIN);
    /* The ruler keeps close under the ring, and the two stand in the middle. */
    const bool has_ring = dial.radius >= LEAST_RADIUS;
    const double used =
        has_ring ? 2 * dial.radius + DIAL_MARGIN + (dial.has_margin ? DIAL_MARGIN : 1) : 0;
    const int spare_lines = (int)(drawing->height - RULER_HEIGHT - used) / LINE_HEIGHT;
    const int top = spare_lines / 2 * LINE_HEIGHT;
    dial.centre = (struct point){floor(drawing->width / 2.0), top + DIAL_MARGIN + dial.radius};
    if (has_ring)
        add_ring(drawing, dial, board);
    add_ruler(drawing, board,
              top + LINE_HEIGHT * (ceil(used / LINE_HEIGHT) + (spare_lines > 0)) + 1);
    const size_t count = drawing->count;
    if (has_ring)
        add_legend(drawing, dial, board);
    drawing->legend_count = drawing->count - count;
}

static void say_start(struct narration *narration, const dayan_board *board) {
    const char *a = num(narration, problem_number(board, DAYAN_BOARD_A));
    mpz_srcptr b = problem_number(board, DAYAN_BOARD_B);
    say(narration, PURPOSE_PICTURE, tr("On the ring."),
        plural(b, "Hop %s at a time round %s place. Which hop ends on %s?",
               "Hop %s at a time round %s places. Which hop ends on %s?"),
        a, num(narration, b), num(narration, aim_of(narration->pool, board)));
}

static void say_joined_trips(struct narration *narration, const char *label,
                             const dayan_board *board) {
    const dayan_row row = dayan_board_changed_row(board);
    const bool is_past = row == DAYAN_UPPER;
    mpz_srcptr times = dayan_board_times(board);
    mpz_srcptr hops = hops_of(board, row);
    const char *before = num(narration, dayan_board_before(board, DAYAN_RIGHT));
    const char *other = num(narration, miss_of(board, acting_row(row)));
    if (is_one(times))
        say(narration, PURPOSE_PICTURE, label,
            is_past ? tr("Go %s past 0, then make the trip that falls %s short.")
                    : tr("Stop %s short of 0, then make the trip that goes %s past."),
            before, other);
    else
        say(narration, PURPOSE_PICTURE, label,
            is_past ? plural(times, "Go %s past 0, then make %s trip that falls %s short.",
                             "Go %s past 0, then make %s trips that each fall %s short.")
                    : plural(times, "Stop %s short of 0, then make %s trip that goes %s past.",
                             "Stop %s short of 0, then make %s trips that each go %s past."),
            before, num(narration, times), other);
    say_also(narration,
             is_past ? plural(hops, "Together they end %s past, after %s hop.",
                              "Together they end %s past, after %s hops.")
                     : plural(hops, "Together they end %s short, after %s hop.",
                              "Together they end %s short, after %s hops."),
             num(narration, miss_of(board, row)), num(narration, hops));
}

static void say_move(struct narration *narration, const dayan_board *board) {
    const dayan_row row = dayan_board_changed_row(board);
    const char *label = tr("On the ring.");
    if (mpz_sgn(hops_of(board, DAYAN_LOWER)) == 0)
        say(narration, PURPOSE_PICTURE, label,
            tr("Whole turns change nothing: %s past 0 is the same place as %s past."),
            num(narration, dayan_board_before(board, DAYAN_RIGHT)),
            num(narration, miss_of(board, row)));
    else if (is_one(hops_of(board, row)))
        say(narration, PURPOSE_PICTURE, label,
            tr("The hop that ends %s past 0 is also %s short of a full turn."),
            num(narration, miss_of(board, acting_row(row))), num(narration, miss_of(board, row)));
    else
        say_joined_trips(narration, label, board);
}

static void say_ending(struct narration *narration, const dayan_board *board) {
    struct pool *pool = narration->pool;
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    mpz_srcptr aim = aim_of(pool, board);
    if (!mpz_divisible_p(aim, gcd))
        say_also(narration, tr("Hops land only on multiples of %s, and so never on %s."),
                 num(narration, gcd), num(narration, aim));
    else if (equal(aim, gcd) && dayan_board_at_end(board, DAYAN_BACK))
        say_also(narration, tr("The first hop does it."));
    else if (equal(aim, gcd))
        say_also(narration, dayan_board_changed_row(board) == DAYAN_UPPER
                                ? tr("That is the aim.")
                                : tr("It is the upper row's trip that ends on the aim."));
    else if (mpz_sgn(aim) != 0)
        say_also(narration,
                 plural(divided(pool, aim, gcd),
                        "The upper row's trip moves on by %s, so %s such trip lands on %s.",
                        "The upper row's trip moves on by %s, so %s such trips land on %s."),
                 num(narration, gcd), num(narration, divided(pool, aim, gcd)), num(narration, aim));
    mpz_srcptr round_trip = plus(pool, hops_of(board, DAYAN_UPPER), hops_of(board, DAYAN_LOWER));
    if (mpz_divisible_p(aim, gcd) && !is_one(gcd) && mpz_sgn(hops_of(board, DAYAN_LOWER)))
        say_also(narration,
                 plural(round_trip, "Both trips together come back to 0, after %s hop.",
                        "Both trips together come back to 0, after %s hops."),
                 num(narration, round_trip));
}

static void say_ring(struct narration *narration, const struct working *working) {
    const dayan_board *board = working_board(working);
    if (dayan_board_at_end(board, DAYAN_BACK))
        say_start(narration, board);
    else
        say_move(narration, board);
    if (dayan_board_at_end(board, DAYAN_FORWARD))
        say_ending(narration, board);
    else if (is_one(dayan_board_index(board)))
        say_also(narration, tr("Each row is a trip: its hops, then how far it ends from 0."));
    else if (dayan_board_move(board) != DAYAN_NO_MOVE &&
             dayan_board_changed_row(board) == DAYAN_UPPER &&
             equal(miss_of(board, DAYAN_UPPER), problem_number(board, DAYAN_GIVEN_C)))
        say_also(narration,
                 tr("That is the aim already. The board goes on, as its end serves any aim."));
}

const struct picture ring_picture = {.title = N_("Ring"),
                                     .draw = draw,
                                     .say = say_ring,
                                     .promise = N_("Each board will have its ring.")};
