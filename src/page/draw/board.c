/* The counting board, as one figure that scales to its box. */
#include "page/draw/draw.h"

#include "text/unicode.h"
#include "view/working/board.h"

#include <math.h>
#include <string.h>

/* In the figure's own units. Within a cell they count from its top left. */
enum {
    NARROW_CELL = 64,
    WIDE_CELL = 84,
    WIDE_STAGE = 56, /* in the units of a drawing */
    CELL_HEIGHT = 33,
    RIM = 6,
    RODS_TOP = 6,
    BASELINE = 28,
    LONGEST_IN_RODS = 8,
    MOST_WHOLE_DIGITS = 20,
};
static const double LARGEST_RODS = 1.45, LARGEST_DIGITS = 10, ANNOTATION_SIZE = 4.8,
                    SMALLEST_ANNOTATION = 3.6;

/* The sizes that suit a problem's longest number. They hold for all of its boards. */
struct look {
    int cell_width;
    double right, line_width; /* of what a cell holds */
    double rod_scale;         /* 0 if the numbers are too long for rods */
    double digit_size;
};

static struct look look_of(const struct frame *frame) {
    enum { PADDING = 5, MOST_INDENT = 14 };
    const size_t digits = view_working(frame->app).board_digits;
    const int cell_width = frame->page->room.stage_width < WIDE_STAGE ? NARROW_CELL : WIDE_CELL;
    const double room = cell_width - 2 * PADDING;
    const size_t shown = fewer(digits, MOST_WHOLE_DIGITS);
    const double scale =
        digits <= LONGEST_IN_RODS ? fmin(LARGEST_RODS, room / rods_span(digits)) : 0;
    /* A short number in a wide cell stands nearer its middle. */
    const double indent = scale > 0 && cell_width == WIDE_CELL
                              ? fmin(MOST_INDENT, (room - scale * rods_span(digits)) / 2)
                              : 0;
    return (struct look){cell_width, cell_width - PADDING - indent, room - indent, scale,
                         fmin(LARGEST_DIGITS, room / (0.68 * (double)shown))};
}

/* The browser's font is not known, so this allows for a wide one. */
static double width_of(const char *text, double size) {
    return 0.58 * size * text_width(text);
}

struct fitted {
    const char *text; /* NULL if it does not fit */
    double size;
};

/* The fuller form that can be read in the room, as large as it can be. */
static struct fitted fit(struct text_forms forms, double room) {
    const char *const choices[] = {forms.full, forms.brief};
    for (size_t i = 0; i < 2; i++) {
        if (choices[i] && *choices[i] && width_of(choices[i], SMALLEST_ANNOTATION) <= room)
            return (struct fitted){choices[i],
                                   fmin(ANNOTATION_SIZE, room / width_of(choices[i], 1))};
    }
    return (struct fitted){0};
}

static void draw_text(struct html html, const char *class, struct point at, struct fitted fitted) {
    if (fitted.text)
        html_put(html, "<text class='%s' x='%f' y='%f' font-size='%f'>%s</text>", class, at.x, at.y,
                 fitted.size, fitted.text);
}

static void draw_cell(const struct frame *frame, const struct cell_view *cell, int top,
                      struct look look) {
    const struct html html = frame->html;
    const double right = look.right;
    const struct number_view number = cell->number;
    const char *digits = number.digits;
    const struct text_forms sum = cell->awaits_result ? (struct text_forms){0} : cell->annotation;
    const bool is_lit = cell->annotation.full || cell->style == STYLE_RESULT;
    html_put(html,
             "<g class='%s'><rect class='%s' x='1.2' y='%f' width='%f' height='%f' rx='1.5'/>",
             class_of(cell->style), is_lit ? "cell lit" : "cell", top + 1.2, look.cell_width - 2.4,
             CELL_HEIGHT - 2.4);
    if (look.rod_scale > 0) {
        const double room = look.line_width - width_of(digits, look.digit_size);
        const struct fitted annotation = fit(sum, room);
        draw_rods_at(html, number, (struct point){right, top + RODS_TOP}, look.rod_scale);
        html_put(html,
                 "<text x='%f' y='%d' font-size='%f'><tspan class='note' font-size='%f'>%s "
                 "</tspan>%s</text>",
                 right, top + BASELINE, look.digit_size, annotation.size,
                 annotation.text ? annotation.text : "", digits);
    } else {
        const char *length =
            number.length
                ? pool_format(frame->pool, tr_plural(number.length, "%zu digit", "%zu digits"),
                              number.length)
                : NULL;
        draw_text(html, "note", (struct point){right, top + 11}, fit(sum, look.line_width));
        draw_text(html, "", (struct point){right, top + 20},
                  (struct fitted){digits, look.digit_size});
        draw_text(html, "note", (struct point){right, top + 27},
                  (struct fitted){length, SMALLEST_ANNOTATION});
    }
    html_put(html, "</g>");
}

/* A copy glides from the acting number to where the sum will be written. */
static void draw_copy(struct html html, const struct board_view *board,
                      const struct column_view *column, struct look look) {
    const struct copy_view copy = column->copy;
    const int from = board->acting_row * CELL_HEIGHT;
    const int to = CELL_HEIGHT - from;
    const double right = look.right;
    html_put(html, "<g class='copy %s'>", class_of(board->acting_style));
    if (look.rod_scale > 0) {
        const double taken =
            width_of(column->cells[!board->acting_row].number.digits, look.digit_size) + 4;
        const int span = rods_span(strlen(copy.number.digits));
        const double room = look.line_width - taken - width_of(copy.sign, ANNOTATION_SIZE);
        const double landed = fmax(0.3, fmin(0.8, room / span));
        const double scale = between(look.rod_scale, landed, copy.way);
        const struct point corner = {
            right - taken * sqrt(copy.way),
            between(from + RODS_TOP, to + BASELINE - 3.5 - 4 * landed, copy.way)};
        draw_rods_at(html, copy.number, corner, scale);
        html_put(html, "<g transform='translate(%f %f)'><text font-size='%f'>%s</text></g>",
                 corner.x - span * scale - 2, corner.y + 4 * scale + 1.7, ANNOTATION_SIZE,
                 copy.sign);
    } else {
        html_put(html, "<text x='%f' y='%f' font-size='%f'>%s %s</text>", right,
                 between(from + 20, to + 11, copy.way),
                 fmin(look.digit_size, look.line_width / (width_of(copy.sign, 1) +
                                                          width_of(copy.number.digits, 1) + 1)),
                 copy.sign, copy.number.digits);
    }
    html_put(html, "</g>");
}

static void draw_amount(const struct frame *frame, const struct board_view *board,
                        struct text_forms forms, struct look look) {
    const struct fitted amount = fit(forms, look.line_width - 6);
    const char *text = pool_format(frame->pool, "%s %s", board->acting_row ? "↑" : "↓",
                                   amount.text ? amount.text : "");
    const double size = amount.text ? fmin(amount.size, 4.3) : 4.3;
    const double width = width_of(text, size) + 3;
    html_put(
        frame->html, "<g class='amount %s'><rect x='%f' y='%f' width='%f' height='6.2' rx='3.1'/>",
        class_of(board->acting_style), (look.cell_width - width) / 2, CELL_HEIGHT - 3.1, width);
    draw_text(frame->html, "", (struct point){look.cell_width / 2.0, CELL_HEIGHT + 0.35 * size},
              (struct fitted){text, size});
    html_put(frame->html, "</g>");
}

static void draw_on_rim(struct html html, double baseline, struct text_forms forms,
                        struct look look) {
    struct fitted label = fit(forms, look.cell_width - 2);
    label.size = fmin(label.size, 4.2);
    draw_text(html, "on-rim", (struct point){look.cell_width / 2.0, baseline}, label);
}

/* The board is a stack of sheets of one size, so that a frame repaints only the one that changed.
 * A sheet's origin is the top left of its column. */
static void open_sheet(struct html html, const char *name, int column, struct look look) {
    html_put(html, "<svg id='%s-%d' viewBox='%d %d %d %d' preserveAspectRatio='xMinYMid'>", name,
             column, -RIM - column * look.cell_width, -RIM, 2 * (look.cell_width + RIM),
             2 * (CELL_HEIGHT + RIM));
}

static void draw_column(const struct frame *frame, const struct board_view *board, int index,
                        struct look look, const char *after_sheet) {
    const struct column_view *column = &board->columns[index];
    open_sheet(frame->html, "column", index, look);
    draw_cell(frame, &column->cells[0], 0, look);
    draw_cell(frame, &column->cells[1], CELL_HEIGHT, look);
    draw_on_rim(frame->html, -1.5, column->above, look);
    draw_on_rim(frame->html, 2 * CELL_HEIGHT + 4.4, column->below, look);
    html_put(frame->html, "</svg>%s", after_sheet);
    open_sheet(frame->html, "passing", index, look);
    if (column->copy.sign)
        draw_copy(frame->html, board, column, look);
    else if (column->amount.full)
        draw_amount(frame, board, column->amount, look);
    html_put(frame->html, "</svg>%s", after_sheet);
}

/* The board in words, as it will be once it is still. */
static const char *description_of(struct pool *pool, const struct board_view *board) {
    struct buffer words = {0};
    for (size_t row = 0; row < 2; row++) {
        for (size_t column = 0; column < 2; column++) {
            const struct cell_view *cell = &board->columns[column].cells[row];
            buffer_add_item(&words, "; ",
                            pool_format(pool, "%s %s", cell->name, cell->final_digits));
        }
    }
    return pool_adopt(pool, &words);
}

static struct board_view board_of(const struct frame *frame) {
    return view_board(frame->pool, frame->app,
                      (struct cell_room){MOST_WHOLE_DIGITS, MOST_WHOLE_DIGITS});
}

void draw_board_columns(const struct frame *frame) {
    const struct board_view board = board_of(frame);
    const struct look look = look_of(frame);
    for (int column = 0; column < 2; column++) {
        if (column_has_moved(frame->app, column, frame->page->progress_before))
            draw_column(frame, &board, column, look, BETWEEN_PIECES);
    }
}

void draw_counting_board(const struct frame *frame) {
    const struct board_view board = board_of(frame);
    const struct look look = look_of(frame);
    const int width = 2 * look.cell_width;
    const int height = 2 * CELL_HEIGHT;
    html_put(frame->html,
             "<div id='board' class='wooden%s' role='img' aria-label='%s' data-spoken>",
             board.takes_rows ? " in-hand" : "", description_of(frame->pool, &board));
    open_sheet(frame->html, "wood", 0, look);
    html_put(frame->html,
             "<rect class='rim' x='%d' y='%d' width='%d' height='%d' rx='3.5'/>"
             "<rect class='wood' width='%d' height='%d' rx='1'/><rect class='grain' width='%d' "
             "height='%d'/>"
             "<path class='groove' d='M%d 0V%dM0 %dH%d'/>",
             -RIM, -RIM, width + 2 * RIM, height + 2 * RIM, width, height, width, height,
             look.cell_width, height, CELL_HEIGHT, width);
    for (int row = 0; board.takes_rows && row < 2; row++)
        html_put(frame->html,
                 "<rect class='grip %s' y='%f' x='0.6' width='%f' height='%f' rx='1.5' "
                 "data-grip='%d %d'/>",
                 class_of(row ? STYLE_LOWER : STYLE_UPPER), row * CELL_HEIGHT + 0.6, width - 1.2,
                 CELL_HEIGHT - 1.2, (int)command_to_take(row).action,
                 (int)command_to_take(row).value);
    html_put(frame->html, "</svg>");
    for (int column = 0; column < 2; column++)
        draw_column(frame, &board, column, look, "");
    html_put(frame->html, "</div>");
}
