/* The board or the table, with its pictures and its sentences. */
#include "tui/draw/draw.h"

#include "tui/canvas/shapes.h"

enum { FEWEST_ROWS_WITH_TIMELINE = 6 };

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
                       const struct layout *layout, bool awaits_banner) {
    const struct area *side = layout->sides;
    if (working.beside)
        (working.beside == BESIDE_WHY ? draw_proof
                                      : draw_lines_of_working)(frame, pane_area(pane, *side++));
    for (size_t nth = 0; side < layout->sides + layout->side_count; nth++) {
        const struct pane box = pane_area(pane, *side++);
        struct drawing drawing = view_picture(frame->pool, frame->app, nth, room_of(box));
        if (awaits_banner && working.has_short_answer)
            drawing.count -= drawing.legend_count;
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

    const struct pane below = pane_part(pane, 0, layout.caption.y, pane.width, pane.height);
    if (layout.what_if.height)
        draw_what_if(frame, pane_area(pane, layout.what_if), caption.indent);
    if (draw_caption(frame, pane_area(pane, layout.caption), &caption, screen) > 0 &&
        below.height >= FEWEST_ROWS_WITH_TIMELINE)
        draw_timeline(frame, pane_part(below, 0, below.height - 1, below.width, 1));
    const struct answer_view answer =
        working.has_short_answer ? view_answer(frame->pool, frame->app) : (struct answer_view){0};
    const bool awaits_banner = working.shows_answer && !working.is_moving &&
                               !draw_banner(below, answer, (struct area){0}, 2);

    const bool is_picture_due = layout.alternates && is_screen_about_picture(&caption, screen);
    const bool shows_stage = layout.stage.height && !is_picture_due;
    const bool shows_sides = layout.side_count && (is_picture_due || !layout.alternates);
    if (shows_stage)
        draw_stage(frame, pane_area(pane, layout.stage), working, layout.board);
    if (shows_sides)
        draw_sides(frame, pane, working, &layout, awaits_banner);
    if (!shows_stage || !shows_sides)
        frame_offer(frame, ACTION_NEXT_PICTURE);

    const struct area board =
        working.stage == STAGE_BOARD && shows_stage ? layout.stage : (struct area){0};
    if (awaits_banner &&
        !draw_banner(pane_part(pane, 0, 0, pane.width, layout.what_if.y), answer, board, 1) &&
        !draw_banner(below, answer, (struct area){0}, 1))
        canvas_restyle(pane.canvas, frame->answer, STYLE_SELECTED);
}
