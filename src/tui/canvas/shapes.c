#include "tui/canvas/shapes.h"

#include <math.h>

enum { DOTS_PER_UNIT = 2 };

static void put_dot(struct pane pane, struct point at, enum style style, char ascii) {
    pane_dot(pane, (int)floor(at.x * DOTS_PER_UNIT), (int)floor(at.y * DOTS_PER_UNIT), style,
             ascii);
}

static char ascii_stroke(double across, double down) {
    if (fabs(down) < fabs(across) / 2)
        return '-';
    if (fabs(across) < fabs(down) / 2)
        return '|';
    return signbit(across * down) ? '/' : '\\';
}

static void draw_line(struct pane pane, struct point from, struct point to, enum style style) {
    const int dots = (int)(DOTS_PER_UNIT * fmax(fabs(to.x - from.x), fabs(to.y - from.y))) + 1;
    const char ascii = ascii_stroke(to.x - from.x, to.y - from.y);
    for (int dot = 0; dot <= dots; dot++) {
        const double part = (double)dot / dots;
        put_dot(pane, (struct point){between(from.x, to.x, part), between(from.y, to.y, part)},
                style, ascii);
    }
}

static void draw_box(struct pane pane, struct point from, struct point to, enum style style) {
    const struct point corners[] = {from, {to.x, from.y}, to, {from.x, to.y}};
    draw_line(pane, corners[0], corners[3], style);
    draw_line(pane, corners[1], corners[2], style);
    draw_line(pane, corners[0], corners[1], style);
    draw_line(pane, corners[3], corners[2], style);
}

static void draw_slab(struct pane pane, struct point from, struct point to, enum style style) {
    for (int y = (int)(from.y * DOTS_PER_UNIT); y <= (int)(to.y * DOTS_PER_UNIT); y++) {
        for (int x = (int)(from.x * DOTS_PER_UNIT); x <= (int)(to.x * DOTS_PER_UNIT); x++)
            pane_dot(pane, x, y, style, '%');
    }
}

static void draw_arc(struct pane pane, const struct shape *arc, enum style style) {
    const int dots = (int)ceil(arc->sweep * 2 * M_PI * arc->radius * 2 * DOTS_PER_UNIT);
    for (int dot = 0; dot < dots; dot++) {
        const double turns = arc->start + arc->sweep * (dot + 0.5) / dots;
        put_dot(pane, point_on(arc->at, arc->radius, turns), style, is_thick(arc) ? '*' : '.');
        if (is_thick(arc) && !pane.canvas->ascii)
            put_dot(pane, point_on(arc->at, arc->radius - 1.0 / DOTS_PER_UNIT, turns), style, '*');
    }
}

/* A label is kept whole by nudging it into the pane. */
static void draw_label(struct pane pane, const struct shape *label, enum style style) {
    const int width = pane_measure(pane, label->text);
    const int x = (int)floor(label->at.x - width * (int)label->anchor / 2.0 + 0.5);
    pane_put(pane, larger(0, smaller(x, pane.width - width)), (int)floor(label->at.y / LINE_HEIGHT),
             style, label->text);
}

void draw_shape(struct pane pane, const struct shape *shape, enum style style) {
    static const enum glyph marks[INK_COUNT] = {GLYPH_LANDING,    GLYPH_LANDING,   GLYPH_UPPER_MARK,
                                                GLYPH_LOWER_MARK, GLYPH_GOAL_MARK, GLYPH_LANDING};
    const int row = (int)floor(shape->at.y / LINE_HEIGHT);
    pane.clips = true;
    switch (shape->form) {
    case SHAPE_LINE:
        draw_line(pane, shape->at, shape->to, style);
        break;
    case SHAPE_BAR:
        for (int x = (int)fmin(shape->at.x, shape->to.x); x <= (int)fmax(shape->at.x, shape->to.x);
             x++)
            pane_put(pane, x, row, style, pane_glyph(pane, GLYPH_TRAVELLED));
        break;
    case SHAPE_BOX:
        draw_box(pane, shape->at, shape->to, style);
        break;
    case SHAPE_SLAB:
        draw_slab(pane, shape->at, shape->to, style);
        break;
    case SHAPE_ARC:
        draw_arc(pane, shape, style);
        break;
    case SHAPE_MARK:
        pane_put(pane, (int)floor(shape->at.x), row, style, pane_glyph(pane, marks[shape->ink]));
        break;
    case SHAPE_LABEL:
        draw_label(pane, shape, style);
        break;
    }
}

struct drawing_room room_of(struct pane pane) {
    return (struct drawing_room){pane.width, pane.height * LINE_HEIGHT, pane_measure(pane, "…")};
}

void draw_shapes(struct pane pane, const struct drawing *drawing) {
    static const enum style styles[INK_COUNT] = {STYLE_QUIET, STYLE_PLAIN,  STYLE_UPPER,
                                                 STYLE_LOWER, STYLE_RESULT, STYLE_STRONG};
    for (size_t i = 0; i < drawing->count; i++)
        draw_shape(pane, &drawing->shapes[i], styles[drawing->shapes[i].ink]);
}
