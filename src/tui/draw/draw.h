/* The parts of a screen. Each has a file in this folder. */
#pragma once

#include "tui/canvas/canvas.h"
#include "tui/layout/board_size.h"
#include "tui/layout/caption.h"
#include "tui/window.h"

/* What every part is drawn with. */
struct frame {
    const struct window *window;
    const struct app *app;
    struct pool *pool;
    struct area answer; /* on the canvas: the lines that give it, once they are drawn */
    /* For the footer: */
    uint64_t needed_actions; /* a bit for each action to offer just now */
    bool is_cut;             /* whether digits or sentences were left out */
};

static inline void frame_offer(struct frame *frame, enum action action) {
    frame->needed_actions |= UINT64_C(1) << action;
}

/* Whole screens, but for the footer. */
void draw_working(struct frame *frame, struct pane pane);
void draw_story(struct frame *frame, struct pane pane);
void draw_text(struct frame *frame, struct pane pane);
void draw_list(struct frame *frame, struct pane pane);
void draw_draft(struct frame *frame, struct pane pane);
void draw_notebook(struct frame *frame, struct pane pane);

void draw_header(struct frame *frame, struct pane pane);
void draw_footer(struct frame *frame, struct pane pane);
/* Sets a column of this width in the middle of the pane. Returns the pane for its body. */
struct pane draw_title(struct frame *frame, struct pane pane, int width, const char *title,
                       const char *aside);
/* The pane has the board's size. */
void draw_board(struct frame *frame, struct pane pane, struct board_size size);
void draw_table(struct frame *frame, struct pane pane, struct working_view working);
void draw_proof(struct frame *frame, struct pane pane);
void draw_lines_of_working(struct frame *frame, struct pane pane);
/* Returns the rows that it leaves free at the foot of the pane. */
int draw_caption(struct frame *frame, struct pane pane, const struct caption *caption, int screen);
/* Keeps off an area of the pane, even where that is blank. False if there is no answer, or no room.
 */
bool draw_banner(struct pane pane, struct answer_view answer, struct area kept, int least_scale);
void draw_what_if(struct frame *frame, struct pane pane, int indent);
void draw_timeline(struct frame *frame, struct pane pane);

enum { FIELD_INDENT = 2 }; /* for the pointer before it */

/* Scrolls to keep the cursor in the pane. A caret under the text points at any fault.
 * Returns the rows used. */
int draw_field(struct pane pane, struct field_view field);
