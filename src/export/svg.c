#include "export/svg.h"

#include "explain/rods.h"

#include <string.h>

const char SVG_STYLE[] =
    "svg{fill:none;stroke:currentColor;stroke-linecap:round}\n"
    ".rods{display:block;margin-left:auto;height:1.5rem;stroke-width:.8}\n"
    ".picture{stroke-width:.15;max-width:100%;font:1.8px sans-serif;overflow:visible}\n"
    ".picture text,.solid{fill:currentColor;stroke:none}.slab{fill:#ccc}.thick{stroke-width:.5}\n"
    ".faint{color:#777}.upper{color:#0a6db5}.lower{color:#b84a00}.goal{color:#17722a}\n";

static const char *const classes[INK_COUNT] = {"faint", "plain", "upper", "lower", "goal", "plain"};

/* In two halves, since one SVG arc cannot be a whole circle. */
static void put_arc(FILE *file, const struct shape *arc) {
    for (int half = 0; half <= 2; half++) {
        const struct point at = point_on(arc->at, arc->radius, arc->start + arc->sweep * half / 2);
        if (half)
            fprintf(file, "A%.2f %.2f 0 0 1 %.2f %.2f", arc->radius, arc->radius, at.x, at.y);
        else
            fprintf(file, "M%.2f %.2f", at.x, at.y);
    }
}

static void put_outline(FILE *file, const struct shape *shape) {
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
        put_arc(file, shape);
    else if (shape->form == SHAPE_MARK)
        fprintf(file, "M%.2f %.2f%s", at.x, at.y, marks[shape->ink]);
    else if (shape->form == SHAPE_BOX || shape->form == SHAPE_SLAB)
        fprintf(file, "M%.2f %.2fH%.2fV%.2fH%.2fz", at.x, at.y, to.x, to.y, at.x);
    else
        fprintf(file, "M%.2f %.2fL%.2f %.2f", at.x, at.y, to.x, to.y);
}

static const char *manner_of(const struct shape *shape) {
    if (shape->form == SHAPE_SLAB)
        return " slab";
    if (shape->form == SHAPE_MARK && shape->ink != INK_GOAL)
        return " solid";
    return is_thick(shape) ? " thick" : "";
}

void svg_put_drawing(struct sheet *sheet, const struct drawing *drawing,
                     void put_text(struct sheet *, const char *)) {
    static const char *const anchors[] = {"start", "middle", "end"};
    const double pixels_per_unit = 6.5;
    const double baseline = 0.6;
    FILE *file = sheet->job->file;
    fprintf(file,
            "<svg class=\"picture\" width=\"%.0f\" viewBox=\"0 0 %d %d\" aria-hidden=\"true\">\n",
            drawing->width * pixels_per_unit, drawing->width, drawing->height);
    for (size_t i = 0; i < drawing->count; i++) {
        const struct shape *shape = &drawing->shapes[i];
        if (shape->form == SHAPE_LABEL) {
            fprintf(file, "<text class=\"%s\" x=\"%.2f\" y=\"%.2f\" text-anchor=\"%s\">",
                    classes[shape->ink], shape->at.x, shape->at.y + baseline,
                    anchors[shape->anchor]);
            put_text(sheet, shape->text);
            fputs("</text>\n", file);
        } else {
            fprintf(file, "<path class=\"%s%s\" d=\"", classes[shape->ink], manner_of(shape));
            put_outline(file, shape);
            fputs("\"/>\n", file);
        }
    }
    fputs("</svg>", file);
}

void svg_put_rods(FILE *file, const char *digits, size_t places) {
    enum { PITCH = ROD_GRID + 3, RADIUS = ROD_GRID / 2 };
    const size_t count = strlen(digits);
    fprintf(file, "<svg class=\"rods\" viewBox=\"-1 -1 %zu %d\" aria-hidden=\"true\"><path d=\"",
            PITCH * places - 2, ROD_GRID + 1);
    for (size_t i = 0; i < count; i++) {
        const int left = PITCH * (int)(places - count + i);
        const struct numeral numeral = rod_numeral(digits[i] - '0', count - 1 - i);
        if (numeral.count == 0)
            fprintf(file, "M%d %da3 3 0 1 0 6 0a3 3 0 1 0 -6 0", left + 1, RADIUS);
        for (const struct rod *rod = numeral.rods; rod < numeral.rods + numeral.count; rod++)
            fprintf(file, "M%d %dL%d %d", left + rod->x0, rod->y0, left + rod->x1, rod->y1);
    }
    fputs("\"/></svg>", file);
}
