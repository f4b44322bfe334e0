/* What a working is made of, for a front end to share its room out; and its pictures. */
#pragma once

#include "explain/shapes/drawing.h"
#include "state/command.h"
#include "view/view.h"

struct working_view {
    enum stage { STAGE_BOARD, STAGE_LINES, STAGE_TABLE } stage;
    size_t board_digits;            /* the most that any cell will ever hold */
    size_t table_rows, table_focus; /* the row to keep in view */
    enum words_beside { BESIDE_NOTHING, BESIDE_WHY, BESIDE_LINES } beside; /* before any picture */
    size_t picture_count;
    bool has_what_if, is_moving;
    bool shows_answer, has_short_answer; /* as view_answer gives it */
    /* Who wants the first picture seen. A problem does if its story or its kind names one. */
    enum demand { DEMAND_NONE, DEMAND_OF_PROBLEM, DEMAND_OF_USER } demand;
};

struct working_view view_working(const struct app *app);

/* The room for a drawing, in its own units. */
struct drawing_room {
    int width, height;
    int cut_width; /* of the sign that stands for digits left out */
};

/* `nth` is under the picture count. */
struct drawing view_picture(struct pool *pool, const struct app *app, size_t nth,
                            struct drawing_room room);

/* The first picture, for whoever cannot see its drawing. */
const char *view_picture_words(struct pool *pool, const struct app *app,
                               const struct drawing *drawing);

/* The ways of seeing the working: a board's pictures, why it works, and the other method. */
struct sides_view {
    struct side_view {
        const char *title;
        bool is_showing;
        struct command command;
    } * all;
    size_t count;
};

struct sides_view view_sides(struct pool *pool, const struct app *app);

/* For the back of the room. The digits are NULL unless the working has ended in one short number
 * that is not negative. */
struct answer_view {
    const char *name, *digits;
};

struct answer_view view_answer(struct pool *pool, const struct app *app);
/* The same, wherever the working has got to. */
struct working;
struct answer_view short_answer(struct pool *pool, const struct working *working);
