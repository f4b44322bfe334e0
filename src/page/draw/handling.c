/* The row under the board: the ways to handle it, or the numbers of a "what if". */
#include "page/draw/draw.h"

#include "page/draw/button.h"
#include "view/working/what_if.h"

enum { NUMBERS_IN_SIGHT = 3 }; /* on a phone */

static void draw_numbers(const struct frame *frame, struct what_if_view view) {
    const struct html html = frame->html;
    html_put(html,
             "<div class='handling what-if' role='group' aria-label='%s'><div class='givens'>",
             tr("What if?"));
    for (const struct what_if_piece *piece = view.pieces; piece < view.pieces + view.count;
         piece++) {
        html_put(html, "<span%s>%s</span>", piece->is_picked ? " data-reveal" : "", piece->before);
        if (*piece->digits)
            draw_command_button(frame,
                                (struct button){piece->digits, .state = piece->is_picked
                                                                            ? SWITCHED_ON
                                                                            : SWITCHED_OFF},
                                piece->command);
    }
    html_put(html, "<span>%s</span></div>", view.after);
    if (view.count > NUMBERS_IN_SIGHT)
        draw_command_button(
            frame, (struct button){tr("The next number"), .icon = ICON_NEXT, .hides_label = true},
            command_to(ACTION_WHAT_IF));
    draw_command_button(
        frame, (struct button){tr("One less"), "main", .icon = ICON_MINUS, .hides_label = true},
        (struct command){ACTION_VARY, BACK});
    draw_command_button(
        frame, (struct button){tr("One more"), "main", .icon = ICON_PLUS, .hides_label = true},
        (struct command){ACTION_VARY, FORWARD});
    html_put(html, "<p class='acting' data-spoken>%s</p></div>", view.outcome.full);
}

static void draw_tool(const struct frame *frame, const char *label, enum action action) {
    if (frame_offer(frame, action))
        draw_command_button(frame,
                            (struct button){label, .key = key_for(frame->pool, command_to(action))},
                            command_to(action));
}

void draw_handling(const struct frame *frame) {
    enum { LEAST_WIDTH = 48 }; /* it holds the numbers on either side, so that all can be reached */
    const struct what_if_view view = view_what_if(frame->pool, frame->app, LEAST_WIDTH);
    if (view.count) {
        draw_numbers(frame, view);
    } else if (frame_offer(frame, ACTION_WHAT_IF)) {
        html_put(frame->html, "<div class='handling'>");
        if (view_working(frame->app).stage == STAGE_BOARD)
            draw_tool(frame, tr("Move by hand"), ACTION_BY_HAND);
        draw_tool(frame, tr("What if?"), ACTION_WHAT_IF);
        html_put(frame->html, "</div>");
    }
}
