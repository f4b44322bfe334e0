/* The views that are diagrams, and the order of those that stand beside a board. */
#include "explain/picture.h"
#include "text/language.h"
#include "ui/clock.h"
#include "ui/draw/shapes.h"
#include "ui/mode.h"
#include "ui/view.h"

enum { FEWEST_DIGITS = 5, MOST_DIGITS_SHOWN = 9, LABEL_WORDS = 7, SIDE_WIDTH = 25 };

static void draw_diagram(struct frame *frame, struct pane pane, const struct picture *diagram) {
    const int room = pane.width / 2 - LABEL_WORDS - (pane_measure(pane, "…") - 1);
    struct voice voice =
        frame_voice(frame, (size_t)larger(FEWEST_DIGITS, smaller(room, MOST_DIGITS_SHOWN)));
    struct drawing drawing = drawing_of(&voice, pane.width, pane.height * LINE_HEIGHT);
    drawing.progress = motion_progress(frame->app);
    drawing.may_tell = revealed(frame->app).entry;
    drawing.divides_whole = !revealed(frame->app).move;
    drawing.cut_width = pane_measure(pane, "…");
    diagram->draw(&drawing, &frame->app->working);
    draw_shapes(pane, &drawing);
}

static void draw_ring(struct frame *frame, struct pane pane) {
    draw_diagram(frame, pane, &ring_picture);
}

static void draw_squares(struct frame *frame, struct pane pane) {
    draw_diagram(frame, pane, &squares_picture);
}

static void draw_dials(struct frame *frame, struct pane pane) {
    draw_diagram(frame, pane, &dials_picture);
}

static void draw_boards(struct frame *frame, struct pane pane) {
    draw_diagram(frame, pane, &boards_picture);
}

const struct view history_view = {.draw = draw_boards,
                                  .side_width = SIDE_WIDTH,
                                  .name = "boards",
                                  .promise = N_("Each board will have the ones before it."),
                                  .diagram = &boards_picture};
const struct view ring_view = {.draw = draw_ring,
                               .side_width = SIDE_WIDTH,
                               .name = "ring",
                               .promise = N_("Each board will have its ring."),
                               .diagram = &ring_picture};
const struct view squares_view = {.draw = draw_squares,
                                  .side_width = SIDE_WIDTH,
                                  .name = "squares",
                                  .promise = N_("Each board will have its squares."),
                                  .diagram = &squares_picture};
const struct view dials_view = {
    .draw = draw_dials, .side_width = SIDE_WIDTH, .diagram = &dials_picture};

const struct view *const pictures[PICTURE_COUNT] = {&ring_view, &squares_view, &history_view};

const struct view *next_picture(const struct view *drawing) {
    const struct view *next = pictures[0];
    for (size_t index = 1; index < PICTURE_COUNT; index++)
        next = pictures[index - 1] == drawing ? pictures[index] : next;
    return next;
}
