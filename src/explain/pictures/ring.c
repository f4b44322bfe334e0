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

static void add_journey(struct drawing *drawing, const dayan_board *board, dayan_row row,
                        double y) {
    struct voice *voice = drawing->voice;
    mpz_srcptr hops = cell_in_motion(board, row, DAYAN_LEFT, drawing->progress);
    const char *miss = num(voice, cell_in_motion(board, row, DAYAN_RIGHT, drawing->progress));
    const double x = row == DAYAN_UPPER ? drawing->width : 0;
    const enum anchor anchor = row == DAYAN_UPPER ? ANCHOR_END : ANCHOR_START;
    add_label(drawing, inks[row], (struct point){x, y}, anchor,
              phrase(voice, plural(hops, "%s hop", "%s hops"), num(voice, hops)));
    add_label(drawing, inks[row], (struct point){x, y + LINE_HEIGHT}, anchor,
              phrase(voice, row == DAYAN_UPPER ? tr("%s past") : tr("%s short"), miss));
}

/* The stretch between the marks, magnified. A mark slides first, and then the scale follows it. */
static void add_ruler(struct drawing *drawing, const dayan_board *board, double y) {
    struct pool *pool = drawing->voice->pool;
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
        add_journey(drawing, board, row, y + LINE_HEIGHT);
    }
    add_label(drawing, INK_PLAIN, zero, ANCHOR_MIDDLE, "0");
}

/* The first UL + LL landings, which cut the ring into gaps of the two right numbers. */
static void add_landings(struct drawing *drawing, struct face face, const dayan_board *board) {
    struct pool *pool = drawing->voice->pool;
    mpz_srcptr count = plus(pool, cell_in_motion(board, DAYAN_UPPER, DAYAN_LEFT, drawing->progress),
                            cell_in_motion(board, DAYAN_LOWER, DAYAN_LEFT, drawing->progress));
    for (long hop = 1; mpz_cmp_si(count, hop) > 0; hop++)
        add_face_mark(drawing, face, INK_PLAIN,
                      multiplied(pool, from_long(pool, hop), problem_number(board, DAYAN_BOARD_A)));
}

static void add_legend(struct drawing *drawing, struct face face, const dayan_board *board) {
    struct voice *voice = drawing->voice;
    const char *const lines[] = {
        phrase(voice, plural(face.places, "%s place", "%s places"), num(voice, face.places)),
        phrase(voice, tr("hop %s"), num(voice, problem_number(board, DAYAN_BOARD_A))),
        phrase(voice, tr("aim at %s"), num(voice, aim_of(voice->pool, board)))};
    for (int line = -1; line <= 1; line++) {
        const char *text = lines[line + 1];
        if (hypot(text_width(text) / 2.0, 1 + LINE_HEIGHT * abs(line)) + 1 < face.radius)
            add_label(drawing, line == 1 ? INK_GOAL : INK_FAINT,
                      (struct point){face.centre.x, face.centre.y + line * LINE_HEIGHT},
                      ANCHOR_MIDDLE, text);
    }
}

static void add_ring(struct drawing *drawing, struct face face, const dayan_board *board) {
    struct pool *pool = drawing->voice->pool;
    const double slide = eased(drawing->progress, 0.05, RIGHT_COLUMN_DONE);
    const double least_turn = 1e-9; /* so that each mark stays on its own side of 0 */
    const double short_of = moving_miss(board, DAYAN_LOWER, face.places, slide);
    const double past = moving_miss(board, DAYAN_UPPER, face.places, slide);
    /* Taking whole turns away leaves the mark where it is. */
    const double upper = mpz_sgn(hops_of(board, DAYAN_LOWER))
                             ? past
                             : face_turns(pool, face, miss_of(board, DAYAN_UPPER));
    add_face(drawing, face);
    add_face_arc(drawing, face, INK_LOWER, -short_of, short_of);
    add_face_arc(drawing, face, INK_UPPER, 0, upper);
    if (past > 1) /* the whole turns that are still to be taken away */
        add_face_arc(drawing, (struct face){face.centre, face.radius - 1.5, face.places, false},
                     INK_UPPER, 0, 1);
    add_legend(drawing, face, board);
    if (face_shows_places(face))
        add_landings(drawing, face, board);
    if (!is_one(problem_number(board, DAYAN_GIVEN_C)) || face_shows_places(face))
        add_face_mark(drawing, face, INK_GOAL, problem_number(board, DAYAN_GIVEN_C));
    add_mark(drawing, INK_LOWER, point_on(face.centre, face.radius, -fmax(short_of, least_turn)));
    add_mark(drawing, INK_UPPER, point_on(face.centre, face.radius, fmax(upper, least_turn)));
}

static void draw(struct drawing *drawing, const struct working *working) {
    const dayan_board *board = working_board(working);
    struct face face = {.places = problem_number(board, DAYAN_BOARD_B)};
    const int room = drawing->height - RULER_HEIGHT - FACE_MARGIN;
    face.radius = fmin((room - 1) / 2.0, drawing->width / 2.0 - 1);
    face.has_margin =
        face_numbers_places(face) || (face_shows_places(face) && face.radius > 3 * LEAST_RADIUS);
    if (face.has_margin)
        face.radius = fmin((room - FACE_MARGIN) / 2.0, drawing->width / 2.0 - 1 - FACE_MARGIN);
    /* The ruler keeps close under the ring, and the two stand in the middle. */
    const double used = face.radius < LEAST_RADIUS
                            ? 0
                            : 2 * face.radius + FACE_MARGIN + (face.has_margin ? FACE_MARGIN : 1);
    const int spare_lines = (int)(drawing->height - RULER_HEIGHT - used) / LINE_HEIGHT;
    const int top = spare_lines / 2 * LINE_HEIGHT;
    face.centre = (struct point){floor(drawing->width / 2.0), top + FACE_MARGIN + face.radius};
    if (face.radius >= LEAST_RADIUS)
        add_ring(drawing, face, board);
    add_ruler(drawing, board,
              top + LINE_HEIGHT * (ceil(used / LINE_HEIGHT) + (spare_lines > 0)) + 1);
}

static void say_start(struct voice *voice, const dayan_board *board) {
    const char *a = num(voice, problem_number(board, DAYAN_BOARD_A));
    mpz_srcptr b = problem_number(board, DAYAN_BOARD_B);
    say(voice, PURPOSE_PICTURE, tr("On the ring."),
        plural(b, "Hop %s at a time round %s place. Which hop ends on %s?",
               "Hop %s at a time round %s places. Which hop ends on %s?"),
        a, num(voice, b), num(voice, aim_of(voice->pool, board)));
    say_also(voice, tr("Each row is a trip: its hops, then how far it ends from 0."));
}

static void say_joined_trips(struct voice *voice, const char *label, const dayan_board *board) {
    const dayan_row row = dayan_board_changed_row(board);
    const bool is_past = row == DAYAN_UPPER;
    mpz_srcptr times = dayan_board_times(board);
    mpz_srcptr hops = hops_of(board, row);
    const char *before = num(voice, dayan_board_before(board, DAYAN_RIGHT));
    const char *other = num(voice, miss_of(board, acting_row(row)));
    if (is_one(times))
        say(voice, PURPOSE_PICTURE, label,
            is_past ? tr("Go %s past 0, then make the trip that falls %s short.")
                    : tr("Stop %s short of 0, then make the trip that goes %s past."),
            before, other);
    else
        say(voice, PURPOSE_PICTURE, label,
            is_past ? plural(times, "Go %s past 0, then make %s trip that falls %s short.",
                             "Go %s past 0, then make %s trips that each fall %s short.")
                    : plural(times, "Stop %s short of 0, then make %s trip that goes %s past.",
                             "Stop %s short of 0, then make %s trips that each go %s past."),
            before, num(voice, times), other);
    say_also(voice,
             is_past ? plural(hops, "Together they end %s past, after %s hop.",
                              "Together they end %s past, after %s hops.")
                     : plural(hops, "Together they end %s short, after %s hop.",
                              "Together they end %s short, after %s hops."),
             num(voice, miss_of(board, row)), num(voice, hops));
}

static void say_move(struct voice *voice, const dayan_board *board) {
    const dayan_row row = dayan_board_changed_row(board);
    const char *label = tr("On the ring.");
    if (mpz_sgn(hops_of(board, DAYAN_LOWER)) == 0)
        say(voice, PURPOSE_PICTURE, label,
            tr("Whole turns change nothing: %s past 0 is the same place as %s past."),
            num(voice, dayan_board_before(board, DAYAN_RIGHT)), num(voice, miss_of(board, row)));
    else if (is_one(hops_of(board, row)))
        say(voice, PURPOSE_PICTURE, label,
            tr("The hop that ends %s past 0 is also %s short of a full turn."),
            num(voice, miss_of(board, acting_row(row))), num(voice, miss_of(board, row)));
    else
        say_joined_trips(voice, label, board);
}

static void say_ending(struct voice *voice, const dayan_board *board) {
    struct pool *pool = voice->pool;
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    mpz_srcptr aim = aim_of(pool, board);
    if (!mpz_divisible_p(aim, gcd))
        say_also(voice, tr("Hops land only on multiples of %s, and so never on %s."),
                 num(voice, gcd), num(voice, aim));
    else if (equal(aim, gcd) && dayan_board_at_end(board, DAYAN_BACK))
        say_also(voice, tr("The first hop does it."));
    else if (equal(aim, gcd))
        say_also(voice, dayan_board_changed_row(board) == DAYAN_UPPER
                            ? tr("That is the aim.")
                            : tr("It is the upper row's trip that ends on the aim."));
    else if (mpz_cmp(aim, gcd) > 0)
        say_also(voice,
                 plural(divided(pool, aim, gcd),
                        "The upper row's trip moves on by %s, so %s such trip lands on %s.",
                        "The upper row's trip moves on by %s, so %s such trips land on %s."),
                 num(voice, gcd), num(voice, divided(pool, aim, gcd)), num(voice, aim));
    mpz_srcptr round_trip = plus(pool, hops_of(board, DAYAN_UPPER), hops_of(board, DAYAN_LOWER));
    if (mpz_divisible_p(aim, gcd) && !is_one(gcd) && mpz_sgn(hops_of(board, DAYAN_LOWER)))
        say_also(voice,
                 plural(round_trip, "Both trips together come back to 0, after %s hop.",
                        "Both trips together come back to 0, after %s hops."),
                 num(voice, round_trip));
}

static void say_ring(struct voice *voice, const struct working *working) {
    const dayan_board *board = working_board(working);
    if (dayan_board_at_end(board, DAYAN_BACK))
        say_start(voice, board);
    else
        say_move(voice, board);
    if (dayan_board_at_end(board, DAYAN_FORWARD))
        say_ending(voice, board);
    else if (dayan_board_move(board) != DAYAN_NO_MOVE &&
             dayan_board_changed_row(board) == DAYAN_UPPER &&
             equal(miss_of(board, DAYAN_UPPER), problem_number(board, DAYAN_GIVEN_C)))
        say_also(voice,
                 tr("That is the aim already. The board goes on, as its end serves any aim."));
}

const struct picture ring_picture = {.title = N_("Ring"),
                                     .draw = draw,
                                     .say = say_ring,
                                     .promise = N_("Each board will have its ring.")};
