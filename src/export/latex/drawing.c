#include "export/latex/drawing.h"

#include "explain/shapes/rods.h"
#include "export/latex/text.h"

#include <math.h>
#include <string.h>

const char LATEX_INKS[] =
    "\\usepackage{color}\n"
    "\\definecolor{faint}{gray}{0.45}\\definecolor{plain}{gray}{0}\n"
    "\\definecolor{upper}{rgb}{0.04,0.43,0.71}\\definecolor{lower}{rgb}{0.72,0.29,0}\n"
    "\\definecolor{goal}{rgb}{0.09,0.45,0.16}\n";

/* TeX sets a curve dot by dot, and a page holds only so many. */
static void put_curve(FILE *file, struct point from, struct point by, struct point to, bool thick) {
    const double dots = hypot(to.x - from.x, to.y - from.y) * (thick ? 5 : 10) + 1;
    fprintf(file, "\\qbezier[%.0f](%.2f,%.2f)(%.2f,%.2f)(%.2f,%.2f)%%\n", dots, from.x, -from.y,
            by.x, -by.y, to.x, -to.y);
}

static void put_arc(FILE *file, const struct shape *arc) {
    enum { PIECES_IN_A_TURN = 8 };
    const int pieces = (int)ceil(arc->sweep * PIECES_IN_A_TURN);
    for (int piece = 0; piece < pieces; piece++) {
        const double sweep = arc->sweep / pieces;
        const double start = arc->start + piece * sweep;
        put_curve(file, point_on(arc->at, arc->radius, start),
                  point_on(arc->at, arc->radius / cos(M_PI * sweep), start + sweep / 2),
                  point_on(arc->at, arc->radius, start + sweep), is_thick(arc));
    }
}

static void put_shape(struct handout *handout, const struct shape *shape) {
    static const char *const marks[INK_COUNT] = {
        "",          "$\\cdot$", "\\large$\\bullet$", "\\rule{5pt}{5pt}", "\\Large$\\diamond$",
        "$\\bullet$"};
    static const char *const anchors[] = {"[l]", "", "[r]"};
    FILE *file = handout->job->file;
    const struct point at = shape->at;
    const struct point to = shape->to;
    switch (shape->form) {
    case SHAPE_LINE:
        put_curve(file, at, (struct point){(at.x + to.x) / 2, (at.y + to.y) / 2}, to, false);
        break;
    case SHAPE_BAR:
        fprintf(file, "\\put(%.2f,%.2f){\\line(1,0){%.2f}}", fmin(at.x, to.x), -at.y,
                fabs(to.x - at.x));
        break;
    case SHAPE_BOX:
        fprintf(file, "\\put(%.2f,%.2f){\\framebox(%.2f,%.2f){}}", at.x, -to.y, to.x - at.x,
                to.y - at.y);
        break;
    case SHAPE_SLAB:
        fprintf(file,
                "\\put(%.2f,%.2f){\\color[gray]{0.7}\\rule{%.2f\\unitlength}{%.2f\\unitlength}}",
                at.x, -to.y, to.x - at.x, to.y - at.y);
        break;
    case SHAPE_ARC:
        put_arc(file, shape);
        break;
    case SHAPE_MARK:
        fprintf(file, "\\put(%.2f,%.2f){\\makebox(0,0){%s}}", at.x, -at.y, marks[shape->ink]);
        break;
    case SHAPE_LABEL:
        fprintf(file, "\\put(%.2f,%.2f){\\makebox(0,0)%s{\\strut ", at.x, -at.y,
                anchors[shape->anchor]);
        latex_put(handout->job, &handout->pool, shape->text);
        fputs("}}", file);
        break;
    }
}

void latex_put_drawing(struct handout *handout, const struct drawing *drawing) {
    static const char *const colours[INK_COUNT] = {"faint", "plain", "upper",
                                                   "lower", "goal",  "plain"};
    FILE *file = handout->job->file;
    fprintf(file, "{\\setlength{\\unitlength}{4.4pt}\\scriptsize\\begin{picture}(%d,%d)(0,-%d)%%\n",
            drawing->width, drawing->height, drawing->height);
    for (size_t i = 0; i < drawing->count; i++) {
        const struct shape *shape = &drawing->shapes[i];
        fprintf(file, "\\color{%s}\\linethickness{%spt}", colours[shape->ink],
                is_thick(shape) ? "1.6" : "0.6");
        put_shape(handout, shape);
        fputs("%\n", file);
    }
    fputs("\\end{picture}}", file);
}

void latex_put_rods(FILE *file, const char *digits, size_t length) {
    enum { PITCH = ROD_GRID + 3, TOP = ROD_GRID - 1 };
    fprintf(file, "\\begin{picture}(%zu,%d)\\thicklines", PITCH * length - 4, TOP + 3);
    for (const char *digit = digits; *digit; digit++) {
        const size_t power = strlen(digit + 1);
        const int left = PITCH * (int)(length - 1 - power);
        const struct numeral numeral = rod_numeral(*digit - '0', power);
        if (numeral.count == 0)
            fprintf(file, "\\put(%d,%d){\\circle{7}}", left + TOP / 2, TOP / 2);
        for (const struct rod *rod = numeral.rods; rod < numeral.rods + numeral.count; rod++)
            fprintf(file, "\\put(%d,%d){\\line(%s){%d}}", left + rod->x0, TOP - rod->y1,
                    rod->y0 == rod->y1 ? "1,0" : "0,1", rod->x1 - rod->x0 + rod->y1 - rod->y0);
    }
    fputs("\\end{picture}", file);
}
