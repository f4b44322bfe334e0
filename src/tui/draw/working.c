/* The board or the table, with its pictures and its sentences. */
#include "tui/draw/draw.h"

#include "tui/canvas/shapes.h"

#include <string.h>

enum { FEWEST_ROWS_WITH_TIMELINE = 6, LARGEST_BANNER_SCALE = 3 };

static void draw_banner(struct frame *frame, struct pane pane) {
    const struct answer_view answer = view_answer(frame->pool, frame->app, (size_t)pane.width);
    if (!answer.digits)
        return;
    const char *lead = pool_format(frame->pool, "%s =  ", answer.name);
    for (int scale = LARGEST_BANNER_SCALE; scale > 0; scale--) {
        const int width =
            pane_measure(pane, lead) + digits_width(scale, (int)strlen(answer.digits));
        const int top = (pane.height - digits_height(scale)) / 2;
        if (width >= pane.width || top < 1 || (pane.canvas->ascii && scale % 2))
            continue;
        pane = pane_part(pane, (pane.width - width) / 2, 0, width, pane.height);
        pane_put(pane, 0, top + digits_height(scale) / 2, STYLE_RESULT, lead);
        draw_digits(pane, top, scale, STYLE_RESULT, answer.digits);
        return;
    }
}

static void draw_stage(struct frame *frame, struct pane pane, struct working_view working,
                       struct board_size size) {
    if (working.stage == STAGE_TABLE)
        draw_table(frame, pane, working);
    else if (working.stage == STAGE_LINES)
        draw_lines_of_working(frame, pane);
    else
        draw_board(frame, pane, size);
}

static void draw_sides(struct frame *frame, struct pane pane, struct working_view working,
                       const struct layout *layout) {
    const struct area *side = layout->sides;
    if (working.beside)
        (working.beside == BESIDE_WHY ? draw_proof
                                      : draw_lines_of_working)(frame, pane_area(pane, *side++));
    for (size_t nth = 0; side < layout->sides + layout->side_count; nth++) {
        const struct pane box = pane_area(pane, *side++);
        const struct drawing drawing = view_picture(frame->pool, frame->app, nth, room_of(box));
        draw_shapes(box, &drawing);
    }
}

void draw_working(struct frame *frame, struct pane pane) {
    const struct working_view working = view_working(frame->app);
    const struct layout layout = layout_of(working, frame->window->size);
    const struct caption caption =
        frame->window->caption.screens
            ? frame->window->caption
            : caption_of(frame->pool, frame->app, &layout, pane.canvas->ascii);
    const int screen = caption.has_field ? 0 : screen_showing(frame->window);
    draw_header(frame, pane_part(pane, 0, 0, pane.width, 1));
    pane = pane_part(pane, 0, 1, pane.width, pane.height);

    const bool is_picture_due = layout.alternates && is_screen_about_picture(&caption, screen);
    const bool shows_stage = layout.stage.height && !is_picture_due;
    const bool shows_sides = layout.side_count && (is_picture_due || !layout.alternates);
    if (shows_stage)
        draw_stage(frame, pane_area(pane, layout.stage), working, layout.board);
    if (shows_sides)
        draw_sides(frame, pane, working, &layout);
    if (!shows_stage || !shows_sides)
        frame_offer(frame, ACTION_NEXT_PICTURE);

    const struct pane below = pane_area(pane, layout.caption);
    if (draw_caption(frame, below, &caption, screen) > 0 &&
        below.height >= FEWEST_ROWS_WITH_TIMELINE)
        draw_timeline(frame, pane_part(below, 0, below.height - 1, below.width, 1));
    if (layout.banner.width)
        draw_banner(frame, pane_area(pane, layout.banner));
}
