#include "markup/svg.h"

static const char *const classes[INK_COUNT] = {"faint", "plain", "upper", "lower", "goal", "plain"};

/* In two halves, since one SVG arc cannot be a whole circle. */
static void put_arc(struct html html, const struct shape *arc) {
    for (int half = 0; half <= 2; half++) {
        const struct point at = point_on(arc->at, arc->radius, arc->start + arc->sweep * half / 2);
        if (half)
            html_put(html, "A%f %f 0 0 1 %f %f", arc->radius, arc->radius, at.x, at.y);
        else
            html_put(html, "M%f %f", at.x, at.y);
    }
}

static void put_outline(struct html html, const struct shape *shape) {
    static const char *const marks[INK_COUNT] = {
        [INK_FAINT] = "",
        [INK_PLAIN] = "m-.3 0a.3 .3 0 1 0 .6 0a.3 .3 0 1 0 -.6 0",
        [INK_UPPER] = "m-.7 0a.7 .7 0 1 0 1.4 0a.7 .7 0 1 0 -1.4 0",
        [INK_LOWER] = "m-.6 -.6h1.2v1.2h-1.2z",
        [INK_GOAL] = "m-.8 0l.8 -.8l.8 .8l-.8 .8z",
        [INK_STRONG] = "m-.5 0a.5 .5 0 1 0 1 0a.5 .5 0 1 0 -1 0"};
    const struct point at = shape->at;
    const struct point to = shape->to;
    if (shape->form == SHAPE_ARC)
        put_arc(html, shape);
    else if (shape->form == SHAPE_MARK)
        html_put(html, "M%f %f%s", at.x, at.y, marks[shape->ink]);
    else if (shape->form == SHAPE_BOX || shape->form == SHAPE_SLAB)
        html_put(html, "M%f %fH%fV%fH%fz", at.x, at.y, to.x, to.y, at.x);
    else
        html_put(html, "M%f %fL%f %f", at.x, at.y, to.x, to.y);
}

static const char *manner_of(const struct shape *shape) {
    if (shape->form == SHAPE_SLAB)
        return " slab";
    if (shape->form == SHAPE_MARK && shape->ink != INK_GOAL)
        return " solid";
    return is_thick(shape) ? " thick" : "";
}

/* A label is placed by its group, so that a browser can move it without setting it again. */
static void put_shape(struct html html, const struct shape *shape) {
    static const char *const anchors[] = {"start", "middle", "end"};
    const double baseline = 0.6;
    if (shape->form == SHAPE_LABEL) {
        html_put(
            html,
            "<g transform='translate(%f %f)'><text class='%s' text-anchor='%s'>%s</text></g>\n",
            shape->at.x, shape->at.y + baseline, classes[shape->ink], anchors[shape->anchor],
            shape->text);
        return;
    }
    html_put(html, "<path class='%s%s' d='", classes[shape->ink], manner_of(shape));
    put_outline(html, shape);
    html_put(html, "'/>\n");
}

void svg_put_drawing(struct html html, const struct drawing *drawing) {
    const double pixels_per_unit = 6.5;
    html_put(html, "<svg class='picture' width='%d' viewBox='0 0 %d %d' ",
             (int)(drawing->width * pixels_per_unit), drawing->width, drawing->height);
    if (drawing->description)
        html_put(html, "role='img' aria-label='%s'>\n", drawing->description);
    else
        html_put(html, "aria-hidden='true'>\n");
    for (size_t i = 0; i < drawing->count; i++)
        put_shape(html, &drawing->shapes[i]);
    html_put(html, "</svg>");
}

void svg_trace_rods(struct html html, int left, struct numeral numeral) {
    for (const struct rod *rod = numeral.rods; rod < numeral.rods + numeral.count; rod++)
        html_put(html, "M%d %dL%d %d", left + rod->x0, rod->y0, left + rod->x1, rod->y1);
}

void svg_trace_zero(struct html html, int left) {
    html_put(html, "M%d %da3 3 0 1 0 6 0a3 3 0 1 0 -6 0", left + 1, ROD_GRID / 2);
}
