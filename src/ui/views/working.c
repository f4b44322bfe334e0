/* The board or the table, with its pictures and its sentences. */
#include "explain/kind.h"
#include "ui/draw/bars.h"
#include "ui/draw/board.h"
#include "ui/draw/caption.h"
#include "ui/draw/table.h"
#include "ui/layout.h"
#include "ui/mode.h"
#include "ui/taps.h"

enum { FEWEST_ROWS_WITH_TIMELINE = 6, LARGEST_BANNER_SCALE = 3 };

/* The answer, for the back of the room. */
static void draw_banner(struct frame *frame, struct pane pane) {
    const struct working *working = &frame->app->working;
    const struct result result = working->kind->result(frame->pool, working);
    mpz_srcptr answer = result.first;
    if (!answer || mpz_sgn(answer) < 0 || result.second || !revealed(frame->app).entry ||
        !working_at_end(working, DAYAN_FORWARD))
        return;
    struct voice voice = frame_voice(frame, ALL_DIGITS);
    const char *lead = phrase(&voice, "%s =  ", result.name ? result.name : unknown(&voice));
    for (int scale = LARGEST_BANNER_SCALE; scale > 0; scale--) {
        const int width = pane_measure(pane, lead) + digits_width(scale, (int)digit_count(answer));
        const int top = (pane.height - digits_height(scale)) / 2;
        if (width >= pane.width || top < 1 || (pane.canvas->ascii && scale % 2))
            continue;
        pane = pane_part(pane, (pane.width - width) / 2, 0, width, pane.height);
        pane_put(pane, 0, top + digits_height(scale) / 2, STYLE_RESULT, lead);
        draw_digits(pane, top, scale, STYLE_RESULT, num(&voice, answer));
        return;
    }
}

void draw_working(struct frame *frame, struct pane pane) {
    const struct layout layout = layout_of(frame->app);
    draw_header(frame, pane_part(pane, 0, 0, pane.width, 1));
    pane = pane_part(pane, 0, 1, pane.width, pane.height);

    const struct pane stage = pane_area(pane, layout.stage);
    if (stage.height && working_board(&frame->app->working)) {
        draw_board(frame, stage, layout.board);
        pane_target(pane_part(stage, stage.width / 2, 0, stage.width, stage.height), tap_key,
                    PRESS_PAGE_DOWN);
    } else if (stage.height) {
        draw_table(frame, stage);
    }
    for (const struct side_place *side = layout.sides; side < layout.sides + layout.side_count;
         side++)
        side->view->draw(frame, pane_area(pane, side->area));
    if (layout.side_count == 0 || stage.height == 0)
        frame_offer(frame, ACTION_PICTURE);

    const struct pane below = pane_area(pane, layout.caption);
    if (draw_caption(frame, below) > 0 && below.height >= FEWEST_ROWS_WITH_TIMELINE)
        draw_timeline(frame, pane_part(below, 0, below.height - 1, below.width, 1));
    draw_banner(frame, pane_area(pane, layout.banner));
}

static void check_reply(struct app *app) {
    practice_reply(&app->practice, &app->working, buffer_text(&app->entry.text));
    editor_clear(&app->entry);
    app_follow_table(app);
}

const struct view working_view = {.draw = draw_working, .confirm = check_reply};
