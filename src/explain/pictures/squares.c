/* Euclid's algorithm. The right column is a rectangle, and each subtraction cuts a square off it.
 *
 * Squares go from the left and from the top, so lengths are measured back from the bottom right
 * corner, which never moves. Their unit is the longer side of what is left. */
#include "explain/board/animation.h"
#include "explain/pictures/picture.h"
#include "text/unicode.h"

#include <math.h>

enum { MOST_SQUARES = 64 };

struct size {
    double width, height;
};

struct cut {
    dayan_row row; /* whose number its side is */
    const char *side;
    struct size before; /* the rectangle that it was cut from */
};

/* The cuts that led to a board, the latest first. */
struct history {
    struct size rest; /* what they leave */
    struct cut cuts[MOST_SQUARES];
    int count;
    int in_move; /* how many of them the latest move made */
};

static struct size rectangle_before(const struct history *history, int cuts) {
    return cuts ? history->cuts[cuts - 1].before : history->rest;
}

static void recall_cuts(struct history *history, struct narration *narration,
                        const dayan_board *now) {
    mpz_srcptr height = dayan_board_cell(now, DAYAN_UPPER, DAYAN_RIGHT);
    mpz_srcptr width = dayan_board_cell(now, DAYAN_LOWER, DAYAN_RIGHT);
    mpz_srcptr unit = larger_number(width, height);
    struct size size = {ratio(width, unit), ratio(height, unit)};
    *history =
        (struct history){.rest = size, .in_move = capped(dayan_board_times(now), MOST_SQUARES)};
    dayan_board *board = dayan_board_copy(now);
    dayan_board_set_pace(board, DAYAN_PACE_DIVIDE);
    do {
        const dayan_row row = acting_row(dayan_board_changed_row(board));
        const char *side = num(narration, dayan_board_cell(board, row, DAYAN_RIGHT));
        for (long i = 0;
             mpz_cmp_si(dayan_board_times(board), i) > 0 && history->count < MOST_SQUARES; i++) {
            const double sum = size.width + size.height;
            size = row == DAYAN_UPPER ? (struct size){sum, size.height}
                                      : (struct size){size.width, sum};
            history->cuts[history->count++] = (struct cut){row, side, size};
        }
        /* Anything a hundred times as large is out of sight. */
    } while (fmin(size.width, size.height) < 100 &&
             dayan_board_step(board, DAYAN_BACK, DAYAN_ONE_STOP));
    dayan_board_destroy(board);
}

static double scale_to_fit(struct size room, struct size size) {
    return fmin(room.width / size.width, room.height / size.height);
}

/* What is in view once all but the latest `undone` cuts are made: the rest of that move, and as
 * much more as leaves the thinner side visible or costs next to nothing. */
static struct size view_of(const struct history *history, struct size room, int undone, int shown) {
    const struct size rest = rectangle_before(history, undone);
    const double visible = 0.9 / fmin(rest.width, rest.height);
    const double least = fmin(visible, 0.75 * scale_to_fit(room, rectangle_before(history, shown)));
    while (shown < history->count &&
           scale_to_fit(room, rectangle_before(history, shown + 1)) > least)
        shown++;
    return rectangle_before(history, shown);
}

struct camera {
    struct point corner;
    double scale;
};

static struct point point_in_view(struct camera camera, double back, double up) {
    return (struct point){camera.corner.x - back * camera.scale,
                          camera.corner.y - up * camera.scale};
}

static struct camera camera_for(const struct drawing *drawing, const struct history *history,
                                struct size room) {
    const struct size old =
        view_of(history, room, history->in_move, smaller(history->in_move + 1, history->count));
    const struct size next = view_of(history, room, 0, history->in_move);
    const double zoom = eased(drawing->progress, RIGHT_COLUMN_DONE, 1);
    const double old_scale = scale_to_fit(room, old);
    const double new_scale = scale_to_fit(room, next);
    return (struct camera){
        {(room.width + between(next.width * new_scale, old.width * old_scale, 1 - zoom)) / 2 + 0.25,
         (room.height + between(next.height * new_scale, old.height * old_scale, 1 - zoom)) / 2 +
             0.25},
        new_scale * pow(old_scale / new_scale, 1 - zoom)};
}

static void add_cut(struct drawing *drawing, struct camera camera, const struct history *history,
                    int index) {
    const struct cut *cut = &history->cuts[index];
    const struct size after = rectangle_before(history, index);
    const struct point from = point_in_view(camera, cut->before.width, cut->before.height);
    const struct point to = cut->row == DAYAN_UPPER ? point_in_view(camera, after.width, 0)
                                                    : point_in_view(camera, 0, after.height);
    if (fmin(from.x, from.y) < 0)
        return;
    enum ink ink = INK_FAINT;
    if (index < history->in_move)
        ink = cut->row == DAYAN_UPPER ? INK_UPPER : INK_LOWER;
    add_span(drawing, SHAPE_BOX, ink, from, to);
    if (to.x - from.x > fmax(text_width(cut->side), LINE_HEIGHT) + 1.9)
        add_label(drawing, ink, (struct point){(from.x + to.x) / 2, (from.y + to.y) / 2},
                  ANCHOR_MIDDLE, cut->side);
}

/* How many cuts of the move are still to be made, keeping time with the board. */
static int cuts_to_come(const struct drawing *drawing, const dayan_board *board) {
    struct pool *pool = drawing->narration->pool;
    const struct column_in_motion motion =
        column_in_motion(pool, board, DAYAN_RIGHT, drawing->progress);
    return motion.shows_result
               ? 0
               : capped(minus(pool, dayan_board_times(board), motion.made), MOST_SQUARES);
}

/* A side of what is left while the latest `undone` cuts are still to be made. */
static const char *side_text(struct narration *narration, const dayan_board *board, dayan_row row,
                             int undone) {
    mpz_srcptr uncut =
        multiplied(narration->pool, dayan_board_cell(board, acting_row(row), DAYAN_RIGHT),
                   from_long(narration->pool, row == dayan_board_changed_row(board) ? undone : 0));
    return num(narration, plus(narration->pool, dayan_board_cell(board, row, DAYAN_RIGHT), uncut));
}

static void draw(struct drawing *drawing, const struct working *working) {
    struct narration *narration = drawing->narration;
    const dayan_board *board = working_board(working);
    struct history history;
    recall_cuts(&history, narration, board);
    const int margin = 2 + text_width(num(narration, problem_number(board, DAYAN_BOARD_A)));
    const struct size room = {fmax(1, drawing->width - margin),
                              fmax(1, drawing->height - 2 * LINE_HEIGHT)};
    const struct camera camera = camera_for(drawing, &history, room);

    const int undone = cuts_to_come(drawing, board);
    for (int index = history.count - 1; index >= undone; index--)
        add_cut(drawing, camera, &history, index);
    const struct size rest = rectangle_before(&history, undone);
    const struct point far = point_in_view(camera, rest.width, rest.height);
    add_span(drawing, SHAPE_SLAB, INK_PLAIN, far, camera.corner);

    add_label(drawing, INK_UPPER,
              (struct point){camera.corner.x + 1.5, (far.y + camera.corner.y) / 2}, ANCHOR_START,
              side_text(narration, board, DAYAN_UPPER, undone));
    add_label(drawing, INK_LOWER,
              (struct point){(far.x + camera.corner.x) / 2, camera.corner.y + LINE_HEIGHT},
              ANCHOR_MIDDLE, side_text(narration, board, DAYAN_LOWER, undone));
}

static void say_squares(struct narration *narration, const struct working *working) {
    const dayan_board *board = working_board(working);
    const char *label = tr("As squares.");
    const char *height = num(narration, dayan_board_cell(board, DAYAN_UPPER, DAYAN_RIGHT));
    const char *width = num(narration, dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT));
    const char *side = dayan_board_changed_row(board) == DAYAN_LOWER ? height : width;
    mpz_srcptr times = dayan_board_times(board);
    if (dayan_board_at_end(board, DAYAN_BACK))
        say(narration, PURPOSE_PICTURE, label,
            tr("The right column is a rectangle, %s high and %s wide. As it shrinks, the picture "
               "closes in on it."),
            height, width);
    else if (is_one(times))
        say(narration, PURPOSE_PICTURE, label,
            tr("Cut off a square of side %s. What is left is %s by %s."), side, height, width);
    else
        say(narration, PURPOSE_PICTURE, label,
            plural(times, "Cut off %s square of side %s. What is left is %s by %s.",
                   "Cut off %s squares of side %s. What is left is %s by %s."),
            num(narration, times), side, height, width);
    if (dayan_board_at_end(board, DAYAN_FORWARD))
        say_also(
            narration,
            tr("A cut neither loses nor gains a number that divides both sides. So the greatest "
               "that divides the first two sides is %s."),
            height);
}

const struct picture squares_picture = {.title = N_("Squares"),
                                        .draw = draw,
                                        .say = say_squares,
                                        .promise = N_("Each board will have its squares.")};
