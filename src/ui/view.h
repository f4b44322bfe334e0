/* A view fills the screen, or stands beside the board. Each is a file in ui/views, and its row in
 * the table of keys opens it. */
#ifndef DAYAN_UI_VIEW_H
#define DAYAN_UI_VIEW_H

#include "ui/draw/frame.h"
#include "ui/page.h"

/* Only `draw` must be given. */
struct view {
    void (*draw)(struct frame *frame, struct pane pane);

    /* Beside the board, or under the table: */
    int side_width;                /* the columns that it needs; 0 for any other view */
    const char *name;              /* for --picture */
    const char *promise;           /* said when it is chosen with no board in sight */
    const struct picture *diagram; /* if it is made of shapes */

    /* Filling the screen: */
    unsigned context;                                        /* of the keys that it takes */
    void (*write)(struct page *page, const struct app *app); /* for a view that is a page of text */
    void (*say)(struct voice *voice, const struct app *app); /* in place of the usual remarks */
    void (*scroll)(struct app *app, dayan_direction direction, size_t distance);
    struct editor *(*edit)(struct app *app, bool changes); /* NULL for the app's entry */
    void (*confirm)(struct app *app);
    void (*close)(struct app *app);
};

extern const struct picture ring_picture, squares_picture, boards_picture, dials_picture;
extern const struct view working_view, story_view, help_view, whole_view, lessons_view,
    new_problem_view, go_to_view, history_view, proof_view, ring_view, squares_view, dials_view;

/* The side views of a board that one key goes through. The first is the default. */
enum { PICTURE_COUNT = 3 };
extern const struct view *const pictures[PICTURE_COUNT];
const struct view *next_picture(const struct view *picture);

/* The drawing that several views share. */
void draw_working(struct frame *frame, struct pane pane);
void draw_page(struct frame *frame, struct pane pane);
/* Sets a column of this width in the middle of the pane. Returns the pane for its body. */
struct pane draw_title(struct frame *frame, struct pane pane, int width, const char *title,
                       const char *aside);

#endif
